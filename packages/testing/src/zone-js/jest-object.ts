import { patches } from '@tickzone/core';
import { requireFakeAsync } from '../api/controls';
import { describeValue, misuse } from '../reports/misuse';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { impliedClock } from './implied-clock';

/** What each of Jest's timer functions does on a virtual clock. */
const ON_CLOCK: Record<string, (spec: FakeAsyncZoneSpec, argument: never) => unknown> = {
  advanceTimersByTime: (spec, ms: number) => spec.tick(ms),
  advanceTimersToNextTimer: (spec, steps: number) => spec.tickToNext(steps),
  runAllTicks: (spec) => spec.flushMicrotasks(),
  runAllTimers: (spec) => void spec.flush(undefined, true),
  runOnlyPendingTimers: (spec) => void spec.flushOnlyPendingTimers(),
  clearAllTimers: (spec) => spec.removeAllTimers(),
  getTimerCount: (spec) => spec.getTimerCount(),
  setSystemTime: (spec, time: number) => spec.setFakeBaseSystemTime(time),
  getRealSystemTime: (spec) => spec.getRealSystemTime(),
};

const patched = new WeakSet<object>();

/**
 * Joins `timers`, the `jest` object or an environment's fake timers, to `fakeAsync`. From `useFakeTimers()` until
 * `useRealTimers()` each hook and test runs in `fakeAsync`, and the timer functions drive its clock.
 * Unless they are `modern`, a hook does not turn Jest's own timers on.
 */
export function patchJestObject(timers: object, modern = false): void {
  if (Object(timers) !== timers)
    throw misuse(
      `Zone.patchJestObject() takes the jest object or its fake timers, not ${describeValue(timers)}.`,
    );
  if (patched.has(timers)) return;
  patched.add(timers);
  patches.method(timers, 'useFakeTimers', (original) => {
    return function (this: unknown, ...args) {
      impliedClock.isOn = true;
      return modern || impliedClock.inBody ? original.apply(this, args) : this;
    };
  });
  patches.method(timers, 'useRealTimers', (original) => {
    return function (this: unknown, ...args) {
      impliedClock.isOn = false;
      return original.apply(this, args);
    };
  });
  for (const [name, onClock] of Object.entries(ON_CLOCK)) {
    patches.method(timers, name, (original) => {
      return function (this: unknown, ...args) {
        return currentFakeAsync()
          ? onClock(requireFakeAsync(name), args[0] as never)
          : original.apply(this, args);
      };
    });
  }
}
