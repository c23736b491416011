// zone.js can take a runner's own fake timers being turned on as a request for `fakeAsync` around each later step.
import { fakeAsync } from '../api/fake-async';
import { isTestFunction, type AnyFunction } from '../scopes/call';

export const impliedClock = {
  isOn: false,
  /** Whether the step that began last is a test's body, and no hook. */
  inBody: false,
};

export function onImpliedClock(fn: AnyFunction, isBody: boolean): AnyFunction {
  impliedClock.inBody = isBody;
  return impliedClock.isOn && !isTestFunction(fn) ? fakeAsync(fn) : fn;
}
