import { nodeHost, patches, Zone } from '@tickzone/core';
import { profile } from '../base/profile';
import { inOneJump, toLastDeadline, toNextFrame, untilNoneIsLeft, type GoalMaker } from '../clock/goals';
import { FAKE_ASYNC_KEY, isInRealTime } from '../clock/zone-keys';
import { checkArgument, DURATION } from '../settings/options';
import { nextGoal, type TickOptions } from '../specs/clock-controls';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { tellOtherClocks } from '../scopes/other-clocks';
import { Scope } from '../scopes/scope';
import { TestScope } from '../scopes/test-scope';

/** The rest of a sentence, and the remedy. */
function whyThereIsNoClock(): string {
  const { current } = Zone;
  const scope = Scope.of(current);
  if (isInRealTime(current)) return ', in realTime(). Move the call out of that.';
  if (current.get(FAKE_ASYNC_KEY) || (scope instanceof TestScope && scope.ended))
    return ', after its test had ended. Await the work that makes the call.';
  if (!(scope instanceof TestScope)) {
    return (
      ', or after its test had ended. It works only in a test, a beforeEach or an afterEach that is in fakeAsync() ' +
      'or under useFakeAsync(), and not in the body of a describe.'
    );
  }
  if (scope.kind === 'suite') {
    return (
      ", in a beforeAll or an afterAll. Those are off the tests' clocks. " +
      "Move the call to a beforeEach or an afterEach, or give them all one clock with useFakeAsync({ clock: 'shared' })."
    );
  }
  return scope.isOnClock
    ? ', in a step that keeps real time, as one in waitForAsync() does. Take that wrapper off.'
    : '. Wrap the test or hook in fakeAsync(), or call useFakeAsync() in its describe.';
}

export function requireFakeAsync(caller: string): FakeAsyncZoneSpec {
  const spec = currentFakeAsync();
  if (spec) {
    patches.restore();
    tellOtherClocks('update', spec);
    return spec;
  }
  throw profile().conventions.outsideClock(
    'The code should be running in the fakeAsync zone to call this function',
    `${caller}() was called outside fakeAsync()${whyThereIsNoClock()}` +
      (nodeHost
        ? ''
        : ' In a browser, code after a native await has left the zone: compile await away with the plug-in from tickzone/vite.'),
  );
}

function advance(caller: string, goal: GoalMaker, call = caller): number {
  return requireFakeAsync(caller).advanceByHand(call, goal);
}

function advanceAsync<T>(caller: string, goal: GoalMaker, result: (passed: number) => T): Promise<T> {
  return requireFakeAsync(caller).advanceByHandAsync(caller, goal, result);
}

/** Whether the calling code is on a virtual clock. */
export function isFakeAsync(): boolean {
  return currentFakeAsync() !== undefined;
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

/** `tickToNext`, for use after an `await`. */
export function tickToNextAsync(steps = 1): Promise<void> {
  return advanceAsync('tickToNextAsync', nextGoal('tickToNextAsync', steps), () => undefined);
}

/** Advances to the time of the next animation frame, which is the next multiple of 16 ms on the clock. */
export function tickToFrame(): void {
  advance('tickToFrame', toNextFrame);
}

/** `tickToFrame`, for use after an `await`. */
export function tickToFrameAsync(): Promise<void> {
  return advanceAsync('tickToFrameAsync', toNextFrame, () => undefined);
}

/**
 * Advances to the deadline of the last timer that is pending now, as `jest.runOnlyPendingTimers()` does. New timers
 * run only if they are due by then. Returns the virtual milliseconds that passed.
 */
export function tickPending(): number {
  return advance('tickPending', toLastDeadline(true));
}

/** `tickPending`, for use after an `await`. */
export function tickPendingAsync(): Promise<number> {
  return advanceAsync('tickPendingAsync', toLastDeadline(true), (passed) => passed);
}

/**
 * Advances until no timer is left, as `jest.runAllTimers()` does. Unlike `flush`, it runs each interval until that is
 * cleared. Returns the virtual milliseconds that passed.
 */
export function tickAll(): number {
  return advance('tickAll', untilNoneIsLeft());
}

/** `tickAll`, for use after an `await`. */
export function tickAllAsync(): Promise<number> {
  return advanceAsync('tickAllAsync', untilNoneIsLeft(), (passed) => passed);
}

/** Lets `ms` pass as on a machine that sleeps. Each timer that fell due then runs once, and sees the late time. */
export function jump(ms: number): void {
  checkArgument('jump', 'ms', ms, DURATION);
  advance('jump', inOneJump(ms), `jump(${ms})`);
}

/** `jump`, for use after an `await`. */
export function jumpAsync(ms: number): Promise<void> {
  checkArgument('jumpAsync', 'ms', ms, DURATION);
  return advanceAsync('jumpAsync', inOneJump(ms), () => undefined);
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

/** Cancels every timer, interval and frame, as `jest.clearAllTimers()` does. Time and microtasks stay as they are. */
export function discardAllTasks(): void {
  requireFakeAsync('discardAllTasks').discardAllTasks();
}

/** Moves wall time alone. Timers and monotonic clocks do not notice. */
export function setSystemTime(time: Date | number | string): void {
  requireFakeAsync('setSystemTime').setSystemTime(time);
}
