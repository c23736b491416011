// What `fakeAsync`, `waitForAsync` and `explore` share: each returns a function that a runner or the user calls.
import { enterTestFile } from '../authors/packages';
import { profile } from '../base/profile';
import { currentFakeAsync } from '../specs/fake-async-spec';
import { dispatchCall, IS_TEST_FUNCTION, keepsOwnTime, type AnyFunction, type Call } from './call';
import { inNextStep } from './conventions';
import { noteClockWanted } from './preparation';
import { expectCall, noteCall } from './file-warnings';
import { activeRunner, runnerCalling, type Invocation, type Runner } from './runner';
import { TestScope } from './test-scope';

let relayed: AnyFunction | undefined;

/** Passes on the runner's call of a step that has no `TestScope`. The stack would show it as a call by hand. */
export function relayFromRunner(fn: AnyFunction, { self, args }: Invocation): unknown {
  relayed = fn;
  try {
    return fn.apply(self, args);
  } finally {
    relayed = undefined;
  }
}

function callerOf(
  fn: AnyFunction,
  test: TestScope | undefined,
  { self, args }: Invocation,
): Runner | undefined {
  if (test) return test.isStep(fn) ? test.runner : undefined;
  if (relayed === fn) return activeRunner();
  // Reading the stack is slow. A runner that has not announced itself passes a context, so most calls by hand skip it.
  return activeRunner() || self !== undefined || args.length > 0 ? runnerCalling(fn) : undefined;
}

/** Returns a function that stands for `fn` towards the runner, and passes each call to `run`. */
export function testFunction(fn: AnyFunction, run: (call: Call) => unknown): AnyFunction {
  const file = TestScope.current() ? undefined : activeRunner()?.testFile?.();
  noteClockWanted();
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const [test, invocation] = [TestScope.current(), { self: this, args }];
    const runner = callerOf(wrapper, test, invocation);
    relayed = undefined;
    if (runner && !test) enterTestFile(file);
    noteCall(wrapper);
    if (runner && keepsOwnTime(wrapper)) test?.leaveClock();
    // A runner that has awaited something on its way into the step calls from a microtask.
    if (runner && test && !test.isEntering && !currentFakeAsync())
      return inNextStep(() => test.enter(wrapper, invocation, false));
    return dispatchCall(run, { test, runner }, fn, invocation);
  }
  const length = profile().conventions.lengthFor(fn);
  if (length > 0) Object.defineProperty(wrapper, 'length', { value: length });
  // A runner may read the source for what to pass.
  wrapper.toString = () => fn.toString();
  // One that a hook makes may be meant for tests that are filtered out.
  if (TestScope.current()?.isInBody ?? activeRunner()?.isRunning?.()) expectCall(wrapper);
  wrapper[IS_TEST_FUNCTION] = true;
  return wrapper;
}
