import { misuse } from '../reports/misuse';
import { sourceText } from '../reports/source-text';
import { relayDone, type Done } from './done';
import { catchingEscapes } from './escapes';
import { activeRunner, type Invocation, type Runner } from './runner';
import type { TestScope } from './test-scope';
import { waitsUntil, type Waits } from './waits';

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

/** One call of a function that `fakeAsync`, `waitForAsync` or `explore` has wrapped. */
export interface Call {
  /** The test that the call is part of, where a set-up file is loaded. */
  readonly test: TestScope | undefined;
  /** The runner, if it made the call, as a test's body or hook. */
  readonly runner: Runner | undefined;
  readonly args: readonly unknown[];
  readonly waits?: Waits;
  /** The real milliseconds that the runner allows, where that is known. */
  timeLimit(): number | undefined;
  /** Whether the body is known to return a promise. */
  readonly isAsync: boolean;
  /** `false` only where the function's text shows that it returns nothing. It spares a report's bookkeeping, and no more. */
  mayReturnPromise(): boolean;
  /** Calls the user's function. One that takes `done` gives a promise. */
  body(): unknown;
}

const NO_INVOCATION: Invocation = { self: undefined, args: [] };

function kindOf(fn: AnyFunction): string | undefined {
  return (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
}

function mayReturnValue(fn: AnyFunction): boolean {
  const text = sourceText(fn);
  return !text.endsWith('}') || /\breturn\b|\[native code]/.test(text);
}

/** Describes the call of `fn` that is being made, and hands it to `run`. */
export function dispatchCall(
  run: (call: Call) => unknown,
  { test, runner }: Pick<Call, 'test' | 'runner'>,
  fn: AnyFunction,
  invocation: Invocation,
): unknown {
  if (runner && kindOf(fn)?.endsWith('GeneratorFunction'))
    throw misuse(
      'The test or hook is a generator function, so its code would never run. Use an async function.',
    );
  const { self, args } = invocation;
  const hasTimedOut = test ? undefined : runner?.timeoutSign?.(invocation);
  const call: Call = {
    test,
    runner,
    args,
    waits: hasTimedOut ? waitsUntil(hasTimedOut) : test,
    timeLimit: () =>
      runner
        ? runner.timeLimit?.(invocation)
        : test
          ? test.timeLimit
          : activeRunner()?.timeLimit?.(NO_INVOCATION),
    isAsync: kindOf(fn) === 'AsyncFunction',
    mayReturnPromise: () => mayReturnValue(fn),
    body: () => fn.apply(self, args),
  };
  const takesDone =
    args.length === fn.length && typeof args.at(-1) === 'function' && runner?.passesDone?.(invocation);
  const start = (described: Call): unknown => {
    const work = (): unknown => catchingEscapes(() => run(described), test?.escapes);
    return runner?.call ? runner.call(work) : work();
  };
  if (!takesDone) return start(call);
  return relayDone(args.at(-1) as Done, (untilDone) => {
    const body = (): Promise<void> => untilDone((done) => fn.apply(self, args.with(-1, done)));
    return start({ ...call, isAsync: true, body }) as Promise<void>;
  });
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

// Not a WeakSet: adding to one is a good part of what a short test costs.
export const IS_TEST_FUNCTION = Symbol('tickzone.testFunction');

/** Whether `fakeAsync`, `waitForAsync` or `explore` made `fn`. */
export function isTestFunction(fn: object): boolean {
  return IS_TEST_FUNCTION in fn;
}
