// Wraps one of Jest's test or hook functions so that it runs inside its test. Jest looks at the function's length, kind
// and result, so the wrapper keeps each meaning.
import { isThenable } from '../../clock/real-waits';
import { describeValue } from '../../reports/misuse';
import type { AnyFunction } from '../../scopes/call';
import { inNextStep } from '../../scopes/conventions';
import { relayDone, type Done } from '../../scopes/done';
import type { Invocation } from '../../scopes/runner';
import { relayFromRunner } from '../../scopes/test-function';
import type { TestScope } from '../../scopes/test-scope';
import { withLengthOf } from '../with-length';

/** The test that a step belongs to. */
export interface Owner {
  readonly scope: TestScope;
  /** Gets the promise of the step's end, and gives the one that Jest is to wait for. With none, Jest calls the step itself. */
  readonly conclude?: (ended: Promise<unknown>) => Promise<unknown>;
}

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

async function start(scope: TestScope, enter: () => unknown): Promise<unknown> {
  if (!scope.mayTick) return enter();
  // `--detectOpenHandles` knows a test's handles by Jest's frames, which are gone by then, or by a function of this name.
  return inNextStep(function asyncJestTest() {
    return enter();
  });
}

/** `findOwner` decides on each call which test the step belongs to, if any. */
export function wrapStep(fn: AnyFunction, isBody: boolean, findOwner: () => Owner | undefined): AnyFunction {
  return withLengthOf(fn, function (...args) {
    const [owner, invocation] = [findOwner(), { self: this, args }];
    if (!owner) return relayFromRunner(fn, invocation);
    const { scope, conclude } = owner;
    if (!conclude) return scope.enter(fn, invocation, isBody);
    if (fn.length === 0) return conclude(start(scope, () => enterPlain(scope, fn, invocation, isBody)));
    return relayDone(args[0] as Done, (untilDone) =>
      conclude(
        start(scope, () =>
          untilDone((done) => enterWithDone(scope, fn, { self: this, args: [done] }, isBody)),
        )
          // The code that called `done` may have more to do.
          .finally(() => inNextStep(() => {})),
      ),
    );
  });
}
