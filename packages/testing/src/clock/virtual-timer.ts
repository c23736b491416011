import type { AsyncContext, Task } from '@tickzone/core';
import type { Origin } from '../reports/origin';
import type { Setter } from './ownership';

/**
 * What a pending timer means for the test. An `owed` one keeps `flush` and waits going, and is a leak
 * if left. A `weak` one, which cannot be cleared, is no leak. A `background` one only runs on the clock.
 */
export type TimerRole = 'owed' | 'weak' | 'background';

export const NOT_QUEUED = -1;

export class VirtualTimer {
  due = 0;
  heapIndex = NOT_QUEUED;
  /** The clock's count of armings when this one was last armed. */
  armedAs = 0;
  /** How many timers in a row led to this one. */
  generation = 0;
  origin: Origin | undefined = undefined;
  // Few timers have the fields that are only declared, and a test may hold a million.
  declare asyncContext?: AsyncContext;
  /** Set where it is known not to be the user's own code. */
  declare setter?: Setter;
  /** For a timer with no delay: how many of those in a row led to it. */
  declare zeroRounds?: number;
  /** The arming at which a long chain of zero delays made it 1 ms late. */
  declare slowedAs?: number;

  constructor(
    readonly task: Task,
    readonly id: number,
    readonly delay: number,
    public role: TimerRole,
  ) {}

  /** Set where the timer was moved to another place among equal deadlines. */
  declare place?: number;

  /** Breaks ties between equal deadlines. */
  get order(): number {
    return this.place ?? this.armedAs;
  }

  get periodic(): boolean {
    return this.task.data?.isPeriodic === true;
  }
}
