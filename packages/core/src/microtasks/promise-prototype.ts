import { context } from '../zone/context';
import type { Callback } from '../zone/types';
import { constructorOf, isObject, NativePromise, nativeThen, Stamp } from './intrinsics';
import { promiseResolve, ZonePromise } from './promise-constructor';
import { react } from './reaction';
import { Shadow, type Settle } from './shadow';
import { tracking } from './tracking';

function speciesOf(promise: object): PromiseConstructor {
  const constructor = constructorOf(promise);
  if (constructor === undefined || constructor === NativePromise) return ZonePromise;
  if (!isObject(constructor)) throw new TypeError('The .constructor property is not an object');
  const species = (constructor as { [Symbol.species]?: PromiseConstructor | null })[Symbol.species];
  return species == null || species === NativePromise ? ZonePromise : species;
}

/** A frozen subclass instance has to be left to the engine. Its handlers keep their zone, but are no tasks. */
function thenOnFrozen(promise: Promise<unknown>, ...handlers: unknown[]): Promise<unknown> {
  const { zone } = context;
  const [onFulfilled, onRejected] = handlers.map((handler) =>
    typeof handler === 'function' ? (value: unknown) => zone.run(handler, undefined, [value]) : undefined,
  );
  Shadow.of(promise).handled = true;
  return nativeThen.call(promise, onFulfilled, onRejected);
}

/** `react`, without the native `then` inside it making a second instance of the subclass. */
function reactWithoutSpecies(
  promise: Promise<unknown>,
  onFulfilled: unknown,
  onRejected: unknown,
): Promise<unknown> {
  const own = Object.getOwnPropertyDescriptor(promise, 'constructor');
  if (!Reflect.defineProperty(promise, 'constructor', { value: undefined, configurable: true })) {
    return thenOnFrozen(promise, onFulfilled, onRejected);
  }
  try {
    return react(promise, onFulfilled, onRejected);
  } finally {
    if (own) Object.defineProperty(promise, 'constructor', own);
    else Reflect.deleteProperty(promise, 'constructor');
  }
}

function thenOnSubclass(
  promise: Promise<unknown>,
  onFulfilled: unknown,
  onRejected: unknown,
): Promise<unknown> {
  const Species = speciesOf(promise);
  if (Species === ZonePromise) return reactWithoutSpecies(promise, onFulfilled, onRejected);

  let resolve: Settle | undefined;
  let reject: Settle | undefined;
  const derived = new Species((...resolvers) => ([resolve, reject] = resolvers));
  if (typeof resolve !== 'function' || typeof reject !== 'function') {
    throw new TypeError('Promise resolve or reject function is not callable');
  }
  const settleThrough = (handler: unknown, otherwise: Settle): Settle => {
    if (typeof handler !== 'function') return (value) => void otherwise(value);
    return (value) => {
      let result: unknown;
      try {
        result = handler(value);
      } catch (error) {
        return void reject!(error);
      }
      resolve!(result);
    };
  };
  reactWithoutSpecies(promise, settleThrough(onFulfilled, resolve), settleThrough(onRejected, reject));
  return derived;
}

/** Most calls of `then` extend the chain of the call before, and looking for a shadow costs as much as the call. */
let lastUnshadowed: unknown;

/**
 * While no zone needs to see promise jobs, whether to leave a `then` to the engine. Two kinds keep their shadow, because a clock that
 * starts later may have to run what follows from them: one that waits for a `new Promise`, and one of a module's set-up.
 */
function needsNoShadow(promise: object): boolean {
  if (promise === lastUnshadowed) return true;
  const shadow = Stamp.read(promise);
  if (shadow) {
    if (shadow.status === 'pending' && !shadow.opaque) return false;
    shadow.handled = true;
  }
  return context.zone !== context.root;
}

/** `catch` needs no patch: the engine's calls `then`. */
export const promiseMethods = {
  then(this: Promise<unknown>, onFulfilled: unknown, onRejected: unknown): Promise<unknown> {
    if (!isObject(this)) return nativeThen.call(this);
    if (!tracking.isOn && needsNoShadow(this))
      return (lastUnshadowed = nativeThen.call(this, onFulfilled as never, onRejected as never));
    if (constructorOf(this) === NativePromise) return react(this, onFulfilled, onRejected);
    return thenOnSubclass(this, onFulfilled, onRejected);
  },

  // The engine's own `finally` waits on a promise whose state we cannot see, so only the engine could finish it.
  finally(this: Promise<unknown>, onFinally: unknown): Promise<unknown> {
    if (!isObject(this)) throw new TypeError('Promise.prototype.finally called on non-object');
    const Species = speciesOf(this);
    if (typeof onFinally !== 'function') return this.then(onFinally as never, onFinally as never);
    const afterCleanup = (resume: Callback): unknown =>
      promiseResolve(Species, onFinally()).then(resume as never);
    return this.then(
      (value) => afterCleanup(() => value),
      (reason) =>
        afterCleanup(() => {
          throw reason;
        }),
    );
  },
};
