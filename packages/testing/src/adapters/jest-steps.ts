// Wraps one of Jest's test or hook functions so that it starts on a fresh macrotask, inside a scope.
// Jest looks at the function's length, kind and result, so the wrapper keeps each meaning.
import { describeValue } from '../reports/misuse';
import { inMacrotask, isThenable, nextStep, rootPromise } from '../run/real-waits';
import { relayFromRunner, type AnyFunction } from '../run/test-function';
import type { TestScope } from '../scope/test-scope';

type Done = (reason?: unknown) => void;

/** Decides on each call which scope the step runs in. `run` gives the promise of the step's end. */
export type StepRunner = (run: (scope: TestScope) => Promise<unknown>) => Promise<unknown> | undefined;

function enterWithDone(
  scope: TestScope,
  fn: AnyFunction,
  self: unknown,
  isBody: boolean,
  jestDone: Done,
): Promise<void> {
  return rootPromise((resolve, reject) => {
    let calls = 0;
    // `endsWithDone` knows it by this name.
    const done: Done = (reason) => {
      if (++calls === 1) return void inMacrotask(() => (reason ? reject(reason) : resolve()), nextStep);
      if (scope.ended) return jestDone(reason);
      const error = new Error('Expected done to be called once, but it was called multiple times.');
      reject(error);
      throw error;
    };
    const returned = scope.enter(fn, self, [done], isBody);
    if (returned === undefined) return;
    throw new Error(
      "Test functions cannot both take a 'done' callback and return something. " +
        `Either use a 'done' callback, or return a promise.\nReturned value: ${describeValue(returned)}`,
    );
  });
}

function enterPlain(scope: TestScope, fn: AnyFunction, self: unknown, isBody: boolean): unknown {
  const returned = scope.enter(fn, self, [], isBody);
  if (isThenable(returned)) return returned;
  if (!isBody || returned === undefined) return undefined;
  throw new Error(
    `test functions can only return Promise or undefined.\nReturned value: ${describeValue(returned)}`,
  );
}

/** Jest awaits what a generator function yields. */
function asAsyncFunction(generatorFunction: AnyFunction): AnyFunction {
  return async function (this: unknown) {
    const steps = generatorFunction.call(this) as Generator<unknown, unknown, unknown>;
    for (let step = steps.next(); !step.done;) {
      let value: unknown;
      try {
        value = await (Array.isArray(step.value) ? Promise.all(step.value) : step.value);
      } catch (error) {
        step = steps.throw(error);
        continue;
      }
      step = steps.next(value);
    }
  };
}

export function wrapStep(original: AnyFunction, isBody: boolean, runStep: StepRunner): AnyFunction {
  const isGenerator = Object.prototype.toString.call(original) === '[object GeneratorFunction]';
  const fn = isGenerator ? asAsyncFunction(original) : original;
  if (fn.length === 0) {
    return function (this: unknown) {
      return (
        runStep((scope) => inMacrotask(() => enterPlain(scope, fn, this, isBody), nextStep)) ??
        relayFromRunner(fn, this, [])
      );
    };
  }
  return function (this: unknown, done: unknown) {
    const jestDone = done as Done;
    const ended = runStep((scope) =>
      inMacrotask(() => enterWithDone(scope, fn, this, isBody, jestDone), nextStep),
    );
    if (!ended) return relayFromRunner(fn, this, [done]);
    ended.then(
      () => jestDone(),
      (error: unknown) => jestDone(error || new Error(`thrown: ${describeValue(error)}`)),
    );
    return undefined;
  };
}
