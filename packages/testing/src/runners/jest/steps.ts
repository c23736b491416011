// Wraps one of Jest's test or hook functions so that it starts on a fresh macrotask, inside its test.
// Jest looks at the function's length, kind and result, so the wrapper keeps each meaning.
import { isThenable } from '../../clock/real-waits';
import { describeValue } from '../../reports/misuse';
import type { AnyFunction } from '../../scopes/call';
import { inNextStep } from '../../scopes/conventions';
import { relayDone, type Done } from '../../scopes/done';
import type { Invocation } from '../../scopes/runner';
import { relayFromRunner } from '../../scopes/test-function';
import type { TestScope } from '../../scopes/test-scope';
import { asAsyncFunction } from '../generators';

/** Runs a step as part of its test. `step` gives the promise of the step's end. */
export type StepRunner = (step: (test: TestScope) => Promise<unknown>) => Promise<unknown>;

function enterWithDone(test: TestScope, fn: AnyFunction, invocation: Invocation, isBody: boolean): void {
  const returned = test.enter(fn, invocation, isBody);
  if (returned === undefined) return;
  throw new Error(
    "Test functions cannot both take a 'done' callback and return something. " +
      `Either use a 'done' callback, or return a promise.\nReturned value: ${describeValue(returned)}`,
  );
}

function enterPlain(test: TestScope, fn: AnyFunction, invocation: Invocation, isBody: boolean): unknown {
  const returned = test.enter(fn, invocation, isBody);
  if (isThenable(returned)) return returned;
  if (!isBody || returned === undefined) return undefined;
  throw new Error(
    `test functions can only return Promise or undefined.\nReturned value: ${describeValue(returned)}`,
  );
}

/** The function that Jest would make of the user's. */
export function asJestCalls(fn: AnyFunction): AnyFunction {
  return Object.prototype.toString.call(fn) === '[object GeneratorFunction]' ? asAsyncFunction(fn) : fn;
}

/** `findRunner` decides on each call which test the step belongs to, if any. */
export function wrapStep(
  fn: AnyFunction,
  isBody: boolean,
  findRunner: () => StepRunner | undefined,
): AnyFunction {
  if (fn.length === 0) {
    return function (this: unknown) {
      const [run, invocation] = [findRunner(), { self: this, args: [] }];
      if (!run) return relayFromRunner(fn, invocation);
      return run((test) => inNextStep(() => enterPlain(test, fn, invocation, isBody)));
    };
  }
  return function (this: unknown, jestsDone: unknown) {
    const run = findRunner();
    if (!run) return relayFromRunner(fn, { self: this, args: [jestsDone] });
    return relayDone(jestsDone as Done, (untilDone) =>
      run((test) =>
        inNextStep(() => untilDone((done) => enterWithDone(test, fn, { self: this, args: [done] }, isBody)))
          // The code that called `done` may have more to do.
          .finally(() => inNextStep(() => {})),
      ),
    );
  };
}
