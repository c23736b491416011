import type { AnyFunction } from './call';

/** A `beforeEach` or an `afterEach`, as its runner would call it for one test. */
export interface EachHook {
  readonly fn: AnyFunction;
  /** Default: the `this` of the test's body. */
  readonly self?: unknown;
  /** What comes before any `done`. */
  readonly args?: readonly unknown[];
  readonly takesDone?: boolean;
  /** Whether a function that it returns is one more `afterEach`. */
  readonly returnsCleanup?: boolean;
}

/** Each list is in the order in which it runs. */
export interface EachHooks {
  readonly before: readonly EachHook[];
  readonly after: readonly EachHook[];
}

/** What only its runner knows of a test. Few tests are ever asked. */
export interface TestFacts {
  /** The user's function, or the runner's wrapper around that. */
  readonly body: unknown;
  /** An error that was made where the test was declared, if an observer has asked for that. */
  readonly declaredAt: Error | undefined;
  /** The titles of its blocks, the outermost first, and then its own. */
  titles(): string[];
  hooks(): EachHooks;
}

const runningOwnHooks = new WeakSet<object>();

/** Marks a test function that runs its test's `beforeEach` and `afterEach` hooks itself, so that the runner's calls are skipped. */
export function letRunHooks(fn: object): void {
  runningOwnHooks.add(fn);
}

export function runsOwnHooks(fn: unknown): boolean {
  return runningOwnHooks.has(fn as object);
}
