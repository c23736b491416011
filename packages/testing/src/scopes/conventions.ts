import { engine } from '@tickzone/core';
import { misuse } from '../reports/misuse';
import type { AsyncTestZoneSpec } from '../specs/async-test-spec';
import type { AnyFunction, Call } from './call';
import type { TestRun } from './test-run';
import { TestZone } from './test-zone';

/** How tests and their runner meet, where no option decides. A stand-in for another harness replaces some of these. */
export const conventions = {
  /** Whether a call has all that happens under the test's proxy, and not only what it starts itself. */
  takesWholeTest: ({ test, runner }: Call): boolean => test !== undefined && runner !== undefined,
  /** The `length` of a test function that stands for `fn`. Runners read it to pass `done`. */
  lengthFor: (fn: AnyFunction): number => fn.length,
  zoneFor: (test: TestRun): TestZone => new TestZone(test),
  /** Calls back where the engine can be drained, for the next step of a test. As without us, the event loop does not turn. */
  nextStep: (callback: () => void): void => engine.beforeEventLoop(callback),
  /** What runs in place of the hook or body `fn`. */
  stepFor: ((fn) => fn) as (fn: AnyFunction, isBody: boolean) => AnyFunction,
  /** Hears of each `waitForAsync` before its body runs. */
  beforeWait: undefined as ((spec: AsyncTestZoneSpec) => void) | undefined,
  /** What the caller of a `waitForAsync` function gets. */
  resultOfWait: ((ended) => ended) as (ended: Promise<void>, call: Call) => Promise<void> | undefined,
  /** What a test that ends before a `waitForAsync` that it called by hand is told. */
  reportLeftBehind: (report: Error): Error[] => [report],
  /** The error for a function that needs a clock, and has none. */
  outsideClock: (cause: string, advice: string): Error => misuse(`${cause}: ${advice}`),
};
