import { engine, Zone, type Untyped } from '@tickzone/core';
import { profile } from '../base/profile';
import { inMacrotask } from '../clock/real-waits';
import { throwIfAny } from '../reports/errors';
import { misuse } from '../reports/misuse';
import { currentPosition, defaultsAt } from '../settings/configure';
import {
  checkArgument,
  checkOptions,
  FAKE_ASYNC_RULES,
  FUNCTION,
  type FakeAsyncOptions,
} from '../settings/options';
import type { Settings } from '../settings/policy';
import { currentFakeAsync, FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { Body } from '../scopes/body';
import type { AnyFunction, Call } from '../scopes/call';
import { Scope } from '../scopes/scope';
import { testFunction } from '../scopes/test-function';
import { TestScope } from '../scopes/test-scope';
import { giveVerdict } from '../scopes/verdict';

/** Runs a body on the clock of `spec`, and gives the verdict when it ends. */
function runOnOwnClock(spec: FakeAsyncZoneSpec, call: Call): unknown {
  if (currentFakeAsync()) throw misuse('fakeAsync() calls can not be nested');
  const [scope, { settings }] = [Scope.forCall(spec), spec];
  return new Body(scope, call, profile().conventions.takesWholeTest(call), (thrown, cutShort) =>
    throwIfAny(giveVerdict(scope, { settings, caller: call, thrown, looksForLeaks: !cutShort }).errors),
  ).run();
}

function run(call: Call, defaults: Settings, options: FakeAsyncOptions | undefined): unknown {
  const { test, runner } = call;
  if (test?.isInBody) test.asksForClock = true;
  if (runner && test?.sharesClock) return test.runOnClock(call, options);
  // Under `tickzone/compat`, a runner's fake timers may have put the step on a clock, not seeing this function inside the runner's wrapper.
  if (runner && test && currentFakeAsync()) return call.body();
  const settings = options ? { ...defaults, ...options } : defaults;
  const start = (): unknown => runOnOwnClock(new FakeAsyncZoneSpec(undefined, settings), call);
  if (!runner || test) return start();

  runner.assertWorking?.();
  if (engine.canDrain()) return start();
  // With no set-up file, the runner calls from a microtask.
  const zone = Zone.current;
  return inMacrotask(() => zone.run(start));
}

/**
 * Returns a function that runs `fn` on a virtual clock, with its `this`, arguments and result.
 *
 * It throws what `fn` or its tasks threw, unhandled rejections, and a report of any timer that is
 * left. If `fn` returns a promise, the clock lasts until that settles, and jumps to the next timer
 * whenever the test is idle.
 */
export function fakeAsync<Body extends (this: Untyped, ...args: Untyped[]) => unknown>(
  fn: Body,
  options?: FakeAsyncOptions,
): Body {
  checkArgument('fakeAsync', 'fn', fn, FUNCTION);
  const checked = checkOptions('fakeAsync', options, FAKE_ASYNC_RULES);
  const position = TestScope.current()?.position ?? currentPosition();
  return testFunction(fn as AnyFunction, (call) => run(call, defaultsAt(position), checked)) as typeof fn;
}
