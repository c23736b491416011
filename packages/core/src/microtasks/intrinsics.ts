import type { Shadow } from './shadow';
import { tracksOnDemand } from './tracking';

/** The engine's own constructor, even where a polyfill has taken the global. */
export const NativePromise = (async () => {})().constructor as PromiseConstructor;
export const nativeThen = NativePromise.prototype.then;

if (Object.isFrozen(NativePromise) || Object.isFrozen(NativePromise.prototype)) {
  throw new Error(
    "Tickzone has to patch Promise, but JavaScript's built-ins are frozen. " +
      'Run the tests without --frozen-intrinsics, or load Tickzone before whatever freezes them.',
  );
}

/** Tells the promise hooks that the promise being made is Tickzone's, and that they can ignore it. */
export const making = { own: false };

/** Tells a browser's watch on `await` that the read of `constructor` under way is Tickzone's. */
export const peeking = { own: false };

export function constructorOf(promise: object): unknown {
  peeking.own = true;
  try {
    return promise.constructor;
  } finally {
    peeking.own = false;
  }
}

const resolved = NativePromise.resolve();

/** Queues `job` on the engine, unseen by every zone. It must not throw. */
export function queueEngineJob(job: () => void): void {
  making.own = true;
  const promise = nativeThen.call(resolved, job);
  making.own = false;
  // The promise hooks take a job whose promise has no stamp for one of the user's, from before they went on.
  if (tracksOnDemand) Stamp.add(promise, SETTLED_UNSEEN);
}

/** The stamp of a promise that has no shadow, and of which nothing is known but that it has settled. */
export const SETTLED_UNSEEN = 0;
type Stamped = Shadow | typeof SETTLED_UNSEEN;

/** Returning `target` makes it the `this` of a subclass, which then adds its private fields to it. */
class Receiver {
  constructor(target: object) {
    return target;
  }
}

/** Keeps a promise's shadow, our record of its state, in a private field: invisible, fine on frozen promises, and faster than a WeakMap. */
export class Stamp extends Receiver {
  #value: Stamped;

  private constructor(promise: object, value: Stamped) {
    super(promise);
    this.#value = value;
  }

  static read(promise: object): Stamped | undefined {
    return #value in promise ? promise.#value : undefined;
  }

  /** For a promise that is known to have no stamp. */
  static add(promise: object, value: Stamped): void {
    new Stamp(promise, value);
  }

  static write(promise: object, value: Stamped): void {
    if (#value in promise) promise.#value = value;
    else new Stamp(promise, value);
  }
}

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}
