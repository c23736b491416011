import type { AsyncContext, Task } from '@tickzone/core';
import type { Origin } from '../reports/origin';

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
  declare asyncContext?: AsyncContext;

  constructor(
    readonly task: Task,
    readonly id: number,
    readonly delay: number,
    public role: TimerRole,
  ) {}

  /** Set where jitter has moved the timer to another place among equal deadlines. */
  declare place?: number;

  /** Breaks ties between equal deadlines. */
  get order(): number {
    return this.place ?? this.armedAs;
  }

  get periodic(): boolean {
    return this.task.data?.isPeriodic === true;
  }
}
