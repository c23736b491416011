import type { TimerTask } from '@tickzone/core';
import type { Work } from '../reports/work-list';
import type { UseFakeAsyncOptions } from '../settings/options';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import type { AnyFunction } from './call';
import type { Scope } from './scope';
import type { TestScope } from './test-scope';

/** Follows each test from outside, as the survey and the hunt do. */
export interface TestObserver {
  /** A call of `useFakeAsync` that holds as if a set-up file had made it, before any other. */
  readonly useFakeAsync?: UseFakeAsyncOptions;
  /** A test is being declared. The result becomes its `declaredAt`. */
  declaring?(): Error;
  begin(test: TestScope): void;
  /** A step is about to run on the test's clock. */
  enteringClock?(test: TestScope, spec: FakeAsyncZoneSpec): void;
  /** A step has returned `result`. */
  entered?(test: TestScope, step: AnyFunction, result: unknown): void;
  /** The last step has ended, and the verdict is to come. */
  finishing?(test: TestScope): void;
  realTimerRan?(scope: Scope, task: TimerTask): void;
  /**
   * The timers that would be reported, for a test or for a shared clock. With no set-up file there is no scope.
   * Where an observer has this, leaks fail no test and no real timer is cancelled.
   */
  leaked?(scope: Scope | undefined, timers: Work[]): void;
  /** An error or a rejection in real work. Where an observer has this, those are left to the runner, and what a leftover timer throws is dropped. */
  erred?(test: TestScope, error: unknown): void;
  end(test: TestScope): void;
  /** The runner has the test's result. `errors` are all that fail it. */
  resulted?(test: TestScope, errors: readonly unknown[]): void;
  /** An error fails a file, since no running test answers for it. It comes from the work of `from`. */
  failedFile?(from: Scope, error: unknown): void;
}

declare module '../base/profile' {
  interface Profile {
    readonly observer: TestObserver | undefined;
  }
}
