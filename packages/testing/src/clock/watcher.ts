import type { Task } from '@tickzone/core';
import type { VirtualTimer } from './virtual-timer';

/** How a goal depends on time. From this `explore` knows what else an advance could have done. */
export interface Reach {
  /** The time to end at. A goal without one ends at its last timer. */
  readonly end?: number;
  /**
   * Where it stops running timers: a fixed `length` of time after its start, at the `last deadline` that was
   * queued then, between `deadlines`, or `now`. Unset where the time of a timer makes no difference.
   */
  readonly stopsAt?: 'length' | 'last deadline' | 'deadlines' | 'now' | undefined;
  /** It passes over timers with a higher id. */
  readonly lastOldId?: number;
}

/** Follows all that decides the order of a clock's timers. */
export interface ClockWatcher {
  /** The timer, or a round of an interval, is about to be queued. The watcher may move it back in line. */
  arming(timer: VirtualTimer): void;
  cancelled(timer: VirtualTimer): void;
  /** A macrotask of the test's is about to be scheduled on real time. */
  leavingToHost?(task: Task): void;
  /** The user's code reads the time. */
  reading?(): void;
  /** An advance is about to run `timer`, or to stop if there is none. */
  stepping(goal: Reach, timer: VirtualTimer | undefined): void;
  /**
   * Asked just before a timer gets another time or place than its delay and its creation give it.
   * Version 1 replay strings are older than those rules, and run without them.
   */
  allowsAdjustment(): boolean;
}
