import { engine, inRootZone, Snapshot } from '@tickzone/core';
import { composeProfile, profile } from '../base/profile';
import { inMacrotask } from '../clock/real-waits';
import { misuse } from '../reports/misuse';
import type { AsyncTestZoneSpec } from '../specs/async-test-spec';
import type { AnyFunction, Call } from './call';
import { ScopeZone } from './scope-zone';
import type { TestScope } from './test-scope';

/** How tests and their runner meet, where no option decides. `tickzone/compat` has zone.js's in place of ours. */
export interface Conventions {
  /** Whether a call has all that happens under the test's proxy, and not only what it starts itself. */
  takesWholeTest(call: Call): boolean;
  /** The `length` of a test function that stands for `fn`. Runners read it to pass `done`. */
  lengthFor(fn: AnyFunction): number;
  zoneFor(test: TestScope): ScopeZone;
  /** Calls back where the engine can be drained, for the next step of a test. */
  nextStep(callback: () => void): void;
  /** What runs in place of the hook or body `fn`. */
  stepFor(fn: AnyFunction, isBody: boolean): AnyFunction;
  /** Hears of each `waitForAsync` before its body runs. */
  beforeWait?(spec: AsyncTestZoneSpec): void;
  /** What the caller of a `waitForAsync` function gets. */
  resultOfWait(ended: Promise<void>, call: Call): Promise<void> | undefined;
  /** What a test that ends before a `waitForAsync` that it called by hand is told. */
  reportLeftBehind(report: Error): Error[];
  /** The error for a function that needs a clock, and has none. */
  outsideClock(cause: string, advice: string): Error;
  /** Without `strictErrors`: whether an error of real work stops here, and does not go to the host. */
  dropsRealError?(error: unknown): boolean;
}

declare module '../base/profile' {
  interface Profile {
    readonly conventions: Conventions;
    /** Whether an entry that has `tick` has loaded. Until then only a test that is put on a clock can advance one. */
    readonly offersTick: boolean;
  }
}

export const OWN_CONVENTIONS: Conventions = {
  takesWholeTest: ({ test, runner }) => test !== undefined && runner !== undefined,
  lengthFor: (fn) => fn.length,
  zoneFor: (test) => new ScopeZone(test),
  // As without us, the event loop does not turn.
  nextStep: engine.beforeEventLoop,
  stepFor: (fn) => fn,
  resultOfWait: (ended) => ended,
  reportLeftBehind: (report) => [report],
  outsideClock: (cause, advice) => misuse(`${cause}: ${advice}`),
};

export function offerTick(): void {
  composeProfile({ offersTick: true });
}

/** Returns a function, to be called in the root zone, that calls back with the `AsyncLocalStorage` stores of this moment. */
export function withStores(callback: () => void): () => void {
  const stores = Snapshot && inRootZone(() => new Snapshot!());
  return stores ? () => stores.runInAsyncScope(callback) : callback;
}

/** Calls back where the engine can be drained, in the root zone, and with the caller's stores. */
export function nextStep(callback: () => void): void {
  profile().conventions.nextStep(withStores(callback));
}

/** Runners call tests from a microtask, where the engine cannot be drained. This calls `work` from where it can. */
export function inNextStep<T>(work: () => T | PromiseLike<T>): Promise<T> {
  return inMacrotask(work, nextStep);
}
