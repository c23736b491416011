// What `fakeAsync`, `waitForAsync` and `explore` share: each returns a function that a runner or the user calls.
import { inJest, inRootZone } from '@tickzone/core';
import { isCalledByRunner } from '../reports/frames';
import { misuse } from '../reports/misuse';
import { sourceText } from '../reports/source-text';
import { TestScope, type Waits } from '../scope/test-scope';
import { standsInForZoneJs } from '../settings/configure';
import { currentFakeAsync } from '../specs/zone-keys';
import { inMacrotask, isThenable, rootPromise } from './real-waits';
import { waitsUntilTimeout } from './runner-timeout';

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;
type Done = (error?: unknown) => void;

export interface Call {
  /** The test that the call is part of, where a set-up file is loaded. */
  readonly scope: TestScope | undefined;
  readonly waits?: Waits;
  /** Whether the runner made the call, as a test's body or hook. */
  readonly byRunner: boolean;
  /** Whether the body is known to return a promise. */
  readonly isAsync: boolean;
  /** `false` only where the function's text shows that it returns nothing. */
  mayReturnPromise(): boolean;
  /** Calls the user's function. One that takes `done` gives a promise. */
  body(): unknown;
}

function kindOf(fn: AnyFunction): string | undefined {
  return (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
}

function mayReturnValue(fn: AnyFunction): boolean {
  const text = sourceText(fn);
  return !text.endsWith('}') || /\breturn\b|\[native code]/.test(text);
}

/** Tells `done` from a row of `.each` or Vitest's context, which may be functions too. */
function endsWithDone(fn: AnyFunction, self: unknown, args: unknown[]): boolean {
  const last = args.at(-1);
  if (typeof last !== 'function' || args.length !== fn.length) return false;
  const isMocha = typeof (self as { timeout?: unknown } | undefined)?.timeout === 'function';
  const isNodeTest = typeof (args[0] as { diagnostic?: unknown } | undefined)?.diagnostic === 'function';
  return last.name === 'done' || isMocha || isNodeTest;
}

/** Turns a body that calls `done` into one that returns a promise, and reports that promise's end to `done`. */
function runWithDone(
  run: (call: Call) => unknown,
  call: Call,
  invoke: (done: Done) => unknown,
  done: Done,
): void {
  const body = (): Promise<void> => {
    let settle!: Done;
    const called = rootPromise<void>(
      (resolve, reject) => (settle = (error) => (error ? reject(error) : resolve())),
    );
    let calls = 0;
    const returned = invoke((error) => {
      if (++calls > 1) throw new Error('Expected done to be called once, but it was called multiple times.');
      settle(error);
    });
    if (!isThenable(returned)) return called;
    return inRootZone(() => Promise.all([returned, called]).then(() => undefined));
  };
  const result = run({ ...call, isAsync: true, body }) as Promise<void>;
  inRootZone(() =>
    result.then(
      () => done(),
      (error: unknown) => done(error || new Error(`Thrown: ${String(error)}`)),
    ),
  );
}

/** Describes the call of `fn` that is being made, and hands it to `run`. */
export function dispatchCall(
  run: (call: Call) => unknown,
  { scope, byRunner }: Pick<Call, 'scope' | 'byRunner'>,
  fn: AnyFunction,
  self: unknown,
  args: unknown[],
): unknown {
  if (byRunner && kindOf(fn)?.endsWith('GeneratorFunction'))
    throw misuse(
      'The test or hook is a generator function, so its code would never run. Use an async function.',
    );
  const waits = scope ?? (byRunner ? waitsUntilTimeout(self, args) : undefined);
  const call: Call = {
    scope,
    waits,
    byRunner,
    isAsync: kindOf(fn) === 'AsyncFunction',
    mayReturnPromise: () => mayReturnValue(fn),
    body: () => fn.apply(self, args),
  };
  if (!byRunner || !endsWithDone(fn, self, args)) return run(call);
  return runWithDone(run, call, (done) => fn.apply(self, [...args.slice(0, -1), done]), args.at(-1) as Done);
}

let relayed: AnyFunction | undefined;

/** Passes on the runner's call of a step that has no scope. The stack would show it as a call by hand. */
export function relayFromRunner(fn: AnyFunction, self: unknown, args: unknown[]): unknown {
  relayed = fn;
  try {
    return fn.apply(self, args);
  } finally {
    relayed = undefined;
  }
}

/** Returns a function that stands for `fn` towards the runner, and passes each call to `run`. */
export function testFunction(fn: AnyFunction, run: (call: Call) => unknown): AnyFunction {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const scope = TestScope.current();
    // Reading the stack is slow. Every runner but Jest passes a context, so most calls by hand skip it.
    const mayBeRunner = inJest || this !== undefined || args.length > 0;
    const byRunner = scope
      ? scope.isStep(wrapper)
      : relayed === wrapper || (mayBeRunner && isCalledByRunner(wrapper));
    relayed = undefined;
    if (byRunner && scope && !scope.isEntering && !currentFakeAsync()) {
      // Vitest has awaited a hook's fixtures, so this is a microtask.
      return inMacrotask(() => scope.enter(wrapper, this, args, false));
    }
    return dispatchCall(run, { scope, byRunner }, fn, this, args);
  }
  // Runners read the length to pass `done`, and Vitest reads the source for fixtures. zone.js passes neither on.
  if (fn.length > 0 && !standsInForZoneJs()) Object.defineProperty(wrapper, 'length', { value: fn.length });
  wrapper.toString = () => fn.toString();
  return wrapper;
}

const keepingOwnTime = new WeakSet<object>();

/** Marks a test function that `useFakeAsync` must not put on the test's clock. */
export function keepOffTestClock<F extends object>(fn: F): F {
  keepingOwnTime.add(fn);
  return fn;
}

export function keepsOwnTime(fn: object): boolean {
  return keepingOwnTime.has(fn);
}
