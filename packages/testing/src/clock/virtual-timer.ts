import type { AsyncContext, Task } from '@tickzone/core';
import { USER, type Author } from '../authors/author';
import type { Origin } from '../reports/origin';

/** Another library's fake clock, as the timers that were set through it see it. */
export interface Holder {
  /** `holding` means that its time stands still but for advances. Once it is `off`, its timers are gone. */
  state(): 'holding' | 'moving' | 'off';
}

/**
 * What a pending timer means for the test. A `normal` one keeps `flush` and waits going, and may be a leak if left.
 * An `excused` one does the same, but is never a leak, since nobody can clear it. A `background` one does neither.
 */
export type TimerRole = 'normal' | 'excused' | 'background';

export const NOT_QUEUED = -1;

export class VirtualTimer {
  due = 0;
  heapIndex = NOT_QUEUED;
  /** The clock's count of armings when this one was last armed. */
  armedAs = 0;
  /** How many timers in a row led to this one. */
  generation = 0;
  /** The stack that reports show. It may be missing, or cut short. */
  origin: Origin | undefined = undefined;
  /** Its whole stack, whatever the option `stacks` says. Set wherever its fate may depend on its author. */
  evidence: Origin | undefined = undefined;
  // Few timers have the fields that are only declared, and a test may hold a million.
  declare asyncContext?: AsyncContext;
  /** Set where Tickzone has moved the timer to this clock, so that its stack does not show who set it. */
  declare firstAuthor?: Author;
  /** Whether it was pending when an async body ended. */
  declare followsAsyncBody?: boolean;
  /** Set under `autoAdvance: 'followTimers'`, if the timer was set through another library's fake timers. */
  declare holder?: Holder;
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

  get author(): Author {
    return this.firstAuthor ?? this.evidence?.author ?? USER;
  }

  get periodic(): boolean {
    return this.task.data?.isPeriodic === true;
  }
}
