import { nodeHost, patches } from '@tickzone/core';
import type { TickOptions } from '../specs/clock-controls';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { conventions } from '../scopes/conventions';
import { tellOtherClocks } from '../scopes/other-clocks';

export function requireFakeAsync(caller: string): FakeAsyncZoneSpec {
  const spec = currentFakeAsync();
  if (spec) {
    patches.restore();
    tellOtherClocks('update', spec);
    return spec;
  }
  throw conventions.outsideClock(
    'The code should be running in the fakeAsync zone to call this function',
    `${caller}() was called outside fakeAsync(), or after its test had ended. ` +
      'Wrap the test or hook in fakeAsync(), or call useFakeAsync() in its describe.' +
      (nodeHost
        ? ''
        : ' In a browser, code after a native await has left the zone: compile await away with the plug-in from tickzone/vite.'),
  );
}

/**
 * Drains microtasks, then runs each timer that is due within `ms`, in order of deadline and then
 * creation, draining after each. Throws what tasks threw on the way.
 */
export function tick(ms = 0, options?: TickOptions): void {
  requireFakeAsync('tick').tick(ms, options);
}

/** `tick`, for use after an `await`. */
export function tickAsync(ms = 0, options?: TickOptions): Promise<void> {
  return requireFakeAsync('tickAsync').tickAsync(ms, options);
}

/** Advances to the next `steps` distinct deadlines. */
export function tickToNext(steps = 1): void {
  requireFakeAsync('tickToNext').tickToNext(steps);
}

/**
 * Advances until no one-shot timer or frame is left and each interval has fired at least once.
 * Returns the virtual milliseconds that passed. Throws after `maxTurns` timers, if that is given.
 */
export function flush(maxTurns?: number): number {
  return requireFakeAsync('flush').flush(maxTurns);
}

/** `flush`, for use after an `await`. */
export function flushAsync(maxTurns?: number): Promise<number> {
  return requireFakeAsync('flushAsync').flushAsync(maxTurns);
}

/** Runs promise reactions, native `await`, `queueMicrotask` and `process.nextTick`. Time stands still. */
export function flushMicrotasks(): void {
  requireFakeAsync('flushMicrotasks').flushMicrotasks();
}

/** Cancels the pending intervals. */
export function discardPeriodicTasks(): void {
  requireFakeAsync('discardPeriodicTasks').discardPeriodicTasks();
}

/** Moves wall time alone. Timers and monotonic clocks do not notice. */
export function setSystemTime(time: Date | number | string): void {
  requireFakeAsync('setSystemTime').setSystemTime(time);
}
