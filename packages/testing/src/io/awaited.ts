// `realTime()` is the remedy for work that nothing else shows. Its promise holds time from when somebody waits for it.
// One that nobody waits for may stand for a loop that never ends.
import { Zone, ZonePromise } from '@tickzone/core';
import { isBackground } from '../clock/zone-keys';
import type { IoWatch } from './io-watch';
import { tap } from './observe';
import type { Progress } from './operation';

/** The constructor of the promises whose `then` an `await` goes past. */
const ENGINE_PROMISE: unknown = (async () => {})().constructor;

/** It calls no `then` of its own, which would count as handling a rejection, and would run a lazy query a second time. */
export function holdWhileAwaited(io: IoWatch, promise: PromiseLike<unknown>): void {
  let progress: Progress = 'quiet';
  const passOn = (handler: unknown, fallback: (outcome: unknown) => unknown) => (outcome: unknown) => {
    if (progress === 'out') io.awaitedInRealTime--;
    progress = 'over';
    return typeof handler === 'function' ? handler(outcome) : fallback(outcome);
  };
  tap(promise, 'then', (then, [onValue, onError]) => {
    if (progress === 'quiet' && !isBackground(Zone.current)) {
      progress = 'out';
      io.awaitedInRealTime++;
      io.renew(promise);
    }
    const rethrow = (error: unknown): never => {
      throw error;
    };
    return then.call(
      promise,
      passOn(onValue, (value) => value),
      passOn(onError, rethrow),
    );
  });
  if (promise.constructor === ENGINE_PROMISE)
    Reflect.defineProperty(promise, 'constructor', {
      value: ZonePromise,
      configurable: true,
      writable: true,
    });
  io.addUnsure(promise, 'realTime()', () => progress);
}
