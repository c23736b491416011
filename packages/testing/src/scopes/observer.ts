import type { TimerTask } from '@tickzone/core';
import type { Work } from '../reports/work-list';
import type { AnyFunction } from './call';
import type { Scope } from './scope';
import type { TestScope } from './test-scope';

/** Hears what the checks find. While there is one, they fail no test and cancel no real timer. */
export interface TestObserver {
  begin(test: TestScope): void;
  /** A step has returned `result`. */
  entered?(test: TestScope, step: AnyFunction, result: unknown): void;
  /** The last step has ended, and the verdict is to come. */
  finishing?(test: TestScope): void;
  realTimerRan(scope: Scope, task: TimerTask): void;
  /** The timers that would be reported, for a test or for a shared clock. With no set-up file there is no scope. */
  leaked(scope: Scope | undefined, timers: Work[]): void;
  /** An error or a rejection in real work, which is left to the runner. */
  erred(test: TestScope, error: unknown): void;
  end(test: TestScope): void;
}

declare module '../base/profile' {
  interface Profile {
    readonly observer: TestObserver | undefined;
  }
}
