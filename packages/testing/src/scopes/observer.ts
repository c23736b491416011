import type { TimerTask } from '@tickzone/core';
import type { Work } from '../reports/work-list';
import type { AnyFunction } from './call';
import type { TestRun } from './test-run';

/** Hears what the checks find. While there is one, they fail no test and cancel no real timer. */
export interface TestObserver {
  begin(test: TestRun): void;
  /** A step has returned `result`. */
  entered?(test: TestRun, step: AnyFunction, result: unknown): void;
  /** The last step has ended, and the verdict is to come. */
  finishing?(test: TestRun): void;
  realTimerRan(test: TestRun, task: TimerTask): void;
  /** The timers that would be reported. A clock with no set-up file has no test. */
  leaked(test: TestRun | undefined, timers: Work[]): void;
  /** An error or a rejection in real work, which is left to the runner. */
  erred(test: TestRun, error: unknown): void;
  end(test: TestRun): void;
}

let observer: TestObserver | undefined;

export function observeTests(given: TestObserver): void {
  observer = given;
}

export function currentObserver(): TestObserver | undefined {
  return observer;
}
