// Runs Vitest's hooks and tests as the steps of a `TestScope`. One that may tick starts where the engine can be drained.
import { inRootZone, nodeHost } from '@tickzone/core';
import { inMacrotask, isThenable, rootPromise } from '../../clock/real-waits';
import { moveNotesToMessage, separateErrors } from '../../reports/errors';
import { hideOwnFrames } from '../../reports/misuse';
import type { AnyFunction } from '../../scopes/call';
import { nextStep } from '../../scopes/conventions';
import type { TestScope } from '../../scopes/test-scope';
import { isTimeout, type VitestTest } from './internals';
import { mapFramesInMessage } from './source-lines';

/** Vitest takes a list of errors, and gives each its own diff and code frame. */
export async function throwForVitest(...errors: unknown[]): Promise<never> {
  const separate = errors.flatMap(separateErrors).map(moveNotesToMessage);
  if (!nodeHost) await Promise.all(separate.map(mapFramesInMessage));
  throw separate.length === 1 ? separate[0] : separate;
}

/** Makes `wrapper` pass for `fn`. Vitest keeps timeouts and fixture names under symbols, and reads a function's source for fixtures. */
export function disguised(wrapper: AnyFunction, fn: AnyFunction): AnyFunction {
  const symbols = Object.getOwnPropertySymbols(fn);
  for (const key of symbols) Object.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(fn, key)!);
  wrapper.toString = () => fn.toString();
  return wrapper;
}

/** A browser's engine can be drained from nowhere, so there a step has nothing to wait for. */
function startStep(callback: () => void): void {
  if (nodeHost) nextStep(callback);
  else inRootZone(callback);
}

/** For a step that cannot tick. Vitest gets its result as it is. */
export function enterAtOnce(scope: TestScope, fn: AnyFunction, args: unknown[], isBody = false): unknown {
  return scope.enter(fn, { self: undefined, args }, isBody);
}

/** A `before` hook may return a function, which Vitest calls at teardown. This gives Vitest what `wrap` makes of it. */
export function withCleanup(result: unknown, wrap: (cleanup: AnyFunction) => AnyFunction): unknown {
  if (isThenable(result)) return result.then((value) => withCleanup(value, wrap));
  return typeof result === 'function' ? wrap(result as AnyFunction) : result;
}

/** Starts the user's own function as a step, where the engine can be drained. */
export function enterBare(
  scope: TestScope,
  fn: AnyFunction,
  args: unknown[],
  isBody = false,
): Promise<unknown> {
  return inMacrotask(() => scope.enter(fn, { self: undefined, args }, isBody), startStep);
}

/**
 * The same for a function that Vitest has wrapped in its timeout. When that strikes, Vitest gets the error, but the step
 * stays pending on our side, so that the verdict can say what it was waiting for.
 */
export function enterStep(
  scope: TestScope,
  fn: AnyFunction,
  args: unknown[],
  isBody = false,
): Promise<unknown> {
  return rootPromise((resolve, reject) => {
    const leaveOpenOnTimeout = (error: unknown): Promise<never> => {
      if (!isTimeout(error)) throw error;
      reject(error);
      return rootPromise(() => {});
    };
    const step = (): unknown => {
      const result = fn(...args);
      return isThenable(result) ? result.then(undefined, leaveOpenOnTimeout) : result;
    };
    enterBare(scope, step, [], isBody).then(resolve, reject);
  });
}

/** One try of a test. */
export class Attempt {
  private lastHook: Promise<unknown> | undefined = undefined;
  /** What the test's `beforeEach` hooks have returned, until it has run. */
  readonly cleanups: AnyFunction[] = [];
  private fixturesStep: { end(): void; ended: Promise<unknown> } | undefined = undefined;

  constructor(
    private readonly test: VitestTest,
    readonly scope: TestScope,
  ) {}

  /** A test that may tick runs one step at a time, even with `sequence.hooks: 'parallel'`. */
  runHook(hook: AnyFunction, args: unknown[]): unknown {
    if (!this.scope.mayTick) return enterAtOnce(this.scope, hook, args);
    const run = (): Promise<unknown> => enterStep(this.scope, hook, args).catch(throwForVitest);
    return (this.lastHook = this.lastHook ? this.lastHook.then(run, run) : run());
  }

  /** Returns whether `cleanup` was still to run. `explore` may have run it early. */
  takeCleanup(cleanup: AnyFunction): boolean {
    const index = this.cleanups.indexOf(cleanup);
    return index >= 0 && this.cleanups.splice(index, 1).length > 0;
  }

  /** For the function that a `beforeEach` returned. */
  runCleanup(cleanup: AnyFunction): unknown {
    if (!this.takeCleanup(cleanup)) return undefined;
    if (!this.scope.mayTick) return enterAtOnce(this.scope, cleanup, []);
    return enterBare(this.scope, cleanup, []).catch(throwForVitest);
  }

  /** Vitest's function for a test awaits its fixtures, which is one step, and then calls `runBody`. */
  runWithFixtures(testFn: AnyFunction): Promise<unknown> {
    let end!: () => void;
    let whole: Promise<unknown> | undefined;
    const reachedBody = rootPromise<void>((resolve) => (end = resolve));
    const setUp = (): unknown => Promise.race([reachedBody, (whole = testFn() as Promise<unknown>)]);
    const ended = enterStep(this.scope, setUp, []);
    this.fixturesStep = { end, ended };
    return ended.then(() => whole);
  }

  runBody(body: AnyFunction, args: unknown[]): unknown {
    if (!this.scope.mayTick) return enterAtOnce(this.scope, body, args, true);
    const run = (): Promise<unknown> => enterBare(this.scope, body, args, true);
    if (!this.fixturesStep) return run();
    const { end, ended } = this.fixturesStep;
    end();
    return inRootZone(() => ended.then(run));
  }

  async giveVerdict(): Promise<void> {
    const { state, pending, errors: recorded } = this.test.result!;
    // `expect.soft` records its errors without throwing them.
    recorded?.forEach(hideOwnFrames);
    const errors = await this.scope.finish(state === 'skip' || pending === true);
    this.scope.noteResult([...(recorded ?? []), ...errors]);
    if (errors.length > 0) await throwForVitest(...errors);
  }
}
