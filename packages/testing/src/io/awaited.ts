// Some work shows only as a promise. It holds time from when somebody waits for that: a promise that nobody waits for may
// stand for a loop that never ends, or for a log line.
import { Zone, ZonePromise } from '@tickzone/core';
import { isBackground } from '../clock/zone-keys';
import type { IoWatch } from './io-watch';
import { tap } from './observe';
import { forCaller, type Progress } from './operation';

/** An `await` goes past the `then` of a plain promise of its own realm. That may be the runner's realm, and not ours. */
function isPlainInAnyRealm(promise: object): boolean {
  const prototype = Reflect.getPrototypeOf(promise);
  return !!prototype && Reflect.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value === 'Promise';
}

function rethrow(error: unknown): never {
  throw error;
}

/**
 * Tells of each wait for `promise`, and of its end. It calls no `then` of its own, which would count as handling a
 * rejection, and would run a lazy query a second time.
 */
function watchWaits(promise: PromiseLike<unknown>, onWait: () => void, onSettled: () => void): void {
  const after = (handler: unknown, fallback: (outcome: unknown) => unknown) => (outcome: unknown) => {
    onSettled();
    return typeof handler === 'function' ? handler(outcome) : fallback(outcome);
  };
  tap(promise, 'then', (then, [onValue, onError]) => {
    onWait();
    return then.call(
      promise,
      after(onValue, (value) => value),
      after(onError, rethrow),
    );
  });
  if (isPlainInAnyRealm(promise))
    Reflect.defineProperty(promise, 'constructor', {
      value: ZonePromise,
      configurable: true,
      writable: true,
    });
}

/** For the result of `realTime()`, which is the remedy for work that nothing else shows. */
export function holdWhileAwaited(io: IoWatch, promise: PromiseLike<unknown>): void {
  let progress: Progress = 'quiet';
  io.addUnsure(promise, 'realTime()', () => progress);
  const onWait = (): void => {
    if (progress !== 'quiet' || isBackground(Zone.current)) return;
    progress = 'out';
    io.awaitedInRealTime++;
    io.renew(promise);
  };
  watchWaits(promise, onWait, () => {
    if (progress === 'out') io.awaitedInRealTime--;
    progress = 'over';
  });
}

/** For an answer that is sure to come. It holds the time of whichever test waits for it. */
export function holdForWhoeverAwaits(source: string, promise: PromiseLike<unknown>): void {
  let progress: Progress = 'out';
  const operation = { source, endsByItself: true, progress: () => progress };
  watchWaits(
    promise,
    () => forCaller((ledger) => ledger.add(promise, operation)),
    () => (progress = 'over'),
  );
}
