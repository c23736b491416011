// `vi.setSystemTime` without fake timers. Vitest 5 then installs a Sinon clock, which shares our time line. Vitest 4
// puts a subclass of `Date` in the global, and later puts back the `Date` that it saw before we loaded.
import { patches } from '@tickzone/core';
import { currentClock } from '../../clock/zone-keys';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import type { Library } from '../../scopes/library';
import type { OtherClock } from '../../scopes/other-clocks';
import { dateArguments, NativeDate, ZoneDate } from '../../time/date';
import { configuredStartTime, type Vi } from './internals';

const followers = new WeakMap<DateConstructor, DateConstructor>([[NativeDate, ZoneDate]]);

/** `VitestDate`, except that "now" is the clock's for callers on one. */
function followerOf(VitestDate: DateConstructor): DateConstructor {
  const known = followers.get(VitestDate);
  if (known) return known;
  const follower: DateConstructor = new Proxy(VitestDate, {
    construct(_, args, newTarget) {
      const target = newTarget === follower ? VitestDate : newTarget;
      return Reflect.construct(VitestDate, dateArguments(args), target) as Date;
    },
  });
  patches.method(VitestDate, 'now', (now) => () => currentClock()?.wallNow ?? now());
  patches.property(VitestDate.prototype, 'constructor', { value: follower, writable: true });
  followers.set(VitestDate, follower).set(follower, follower);
  return follower;
}

/** Makes a call of Vitest's, and puts the `Date` that it installs on the clock. Returns whether that is Vitest 4's. */
function followingDate(call: () => unknown): boolean {
  const before = globalThis.Date;
  call();
  const after = globalThis.Date;
  if (after === ZoneDate || Object.hasOwn(after, 'clock')) return false;
  if (after !== before) globalThis.Date = followerOf(after);
  return true;
}

export function systemTime(vi: Vi): Library {
  const { setSystemTime, useRealTimers, getMockedSystemTime } = vi;
  /** Whether Vitest fakes the date alone, and by which means. */
  let faked: 'subclass' | 'sinon' | undefined;
  /** For each clock, Vitest's time when the two were last in step. */
  const inStepAt = new WeakMap<FakeAsyncZoneSpec, number>();

  const bringIntoStep = (spec = currentFakeAsync()): void => {
    if (!faked || !spec) return;
    followingDate(() => setSystemTime(spec.clock.wallNow));
    inStepAt.set(spec, spec.clock.wallNow);
  };
  const takeOnTime = (spec: FakeAsyncZoneSpec, keepsOwnStart: boolean): void => {
    const time = getMockedSystemTime()!.getTime();
    if (inStepAt.has(spec) ? inStepAt.get(spec) !== time : !keepsOwnStart) spec.clock.wallNow = time;
    inStepAt.set(spec, time);
  };
  const reset = (): Vi => {
    if (faked === 'subclass') followingDate(useRealTimers);
    else useRealTimers();
    faked = undefined;
    return vi;
  };

  const install = (): void => {
    patches.method(vi, 'setSystemTime', () => (time) => {
      if (vi.isFakeTimers()) return setSystemTime(time);
      faked = followingDate(() => setSystemTime(time)) ? 'subclass' : 'sinon';
      const clock = currentClock();
      if (clock) clock.wallNow = getMockedSystemTime()!.getTime();
      bringIntoStep();
      return vi;
    });
    patches.method(vi, 'useRealTimers', () => reset);
    patches.method(vi, 'getMockedSystemTime', () => () => (bringIntoStep(), getMockedSystemTime()));
    patches.method(vi, 'useFakeTimers', (useFakeTimers) => (config) => {
      if (!faked) return useFakeTimers(config);
      // Or its fake timers would be installed over the original `Date`, and put that back.
      bringIntoStep();
      const now = configuredStartTime() ?? getMockedSystemTime();
      reset();
      return useFakeTimers({ now, ...(config as object) });
    });
    // A set-up file may have set the time before we loaded.
    const isSubclassed = Object.getPrototypeOf(NativeDate) !== Function.prototype;
    if (isSubclassed && !vi.isFakeTimers() && getMockedSystemTime()) faked = 'subclass';
  };
  const otherClock: OtherClock = {
    join(spec) {
      if (faked === 'subclass') takeOnTime(spec, spec.settings.now !== undefined || spec.clock.wallWasSet);
    },
    leave(spec) {
      if (faked === 'subclass') bringIntoStep(spec);
    },
  };
  return { install, otherClock };
}
