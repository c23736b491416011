import { nodeHost } from '../host/node';
import { disguise } from '../host/patch-table';
import { context } from '../zone/context';
import { constructorOf, isObject, making, NativePromise } from './intrinsics';
import { Shadow, type Settle } from './shadow';
import { waitWatch, type WaitListener } from './wait-watch';

const nativeResolve = NativePromise.resolve;
const isRealPromise = nodeHost?.builtin('util').types.isPromise ?? ((): boolean => true);
let capturedResolve: Settle | undefined;
let capturedReject: Settle | undefined;

function capture(resolve: Settle, reject: Settle): void {
  making.own = false;
  capturedResolve = resolve;
  capturedReject = reject;
}

function createShadowed(newTarget: object): Shadow {
  making.own = true;
  const promise =
    newTarget === ZonePromise
      ? new NativePromise(capture)
      : (Reflect.construct(NativePromise, [capture], newTarget as PromiseConstructor) as Promise<unknown>);
  const shadow = new Shadow(context.zone, false).follow(promise);
  shadow.connect(capturedResolve!, capturedReject!);
  capturedResolve = capturedReject = undefined;
  return shadow;
}

function announce(shadow: Shadow, listener: WaitListener): void {
  if (shadow.status === 'pending') listener('new Promise', () => shadow.status === 'pending');
}

/** The global `Promise`. What it makes is a native promise, with a shadow that records its state. */
export const ZonePromise = function (executor: unknown): Promise<unknown> {
  if (!new.target) throw new TypeError("Promise constructor cannot be invoked without 'new'");
  if (typeof executor !== 'function') return new NativePromise(executor as never);
  const shadow = createShadowed(new.target);
  shadow.callResolver(executor, undefined);
  if (waitWatch.listener) announce(shadow, waitWatch.listener);
  return shadow.promise;
} as unknown as PromiseConstructor;

/** Whether `value` is a real promise made by the engine's constructor, and no proxy or look-alike. */
function isPlainPromise(value: object): boolean {
  return value instanceof NativePromise && constructorOf(value) === NativePromise && isRealPromise(value);
}

/** `Promise.resolve`, with `constructor` for its `this`. */
export function promiseResolve(constructor: unknown, value: unknown): Promise<unknown> {
  if (constructor !== ZonePromise) return nativeResolve.call(constructor, value);
  if (!isObject(value)) {
    making.own = true;
    const shadow = new Shadow(context.zone, false).follow(nativeResolve.call(NativePromise, value));
    making.own = false;
    shadow.settle('fulfilled', value);
    return shadow.promise;
  }
  if (isPlainPromise(value)) return value as Promise<unknown>;
  const shadow = createShadowed(ZonePromise);
  shadow.resolve(value);
  return shadow.promise;
}

// The other statics are generic: called on `ZonePromise`, they build on it. That covers future ones too.
Object.defineProperties(ZonePromise, Object.getOwnPropertyDescriptors(NativePromise));
const statics = {
  resolve(this: unknown, value: unknown) {
    return promiseResolve(this, value);
  },
};
ZonePromise.resolve = disguise(statics.resolve, nativeResolve) as PromiseConstructor['resolve'];
