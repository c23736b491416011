import type { Callback } from '@tickzone/core';
import { TIMELINE_EVENTS } from '../base/limits';
import type { TimelineEvent } from '../reports/timeline-chart';
import { callbackName } from '../reports/work-list';
import type { VirtualTimer } from './virtual-timer';

/** @internal The latest events of a clock, in a ring. Recording allocates nothing once the ring is full. */
export class Timeline {
  private readonly times: number[] = [];
  private readonly kinds: TimelineEvent['event'][] = [];
  private readonly timers: VirtualTimer[] = [];
  private next = 0;

  record(at: number, kind: TimelineEvent['event'], timer: VirtualTimer): void {
    const index = this.next;
    this.times[index] = at;
    this.kinds[index] = kind;
    this.timers[index] = timer;
    this.next = index + 1 < TIMELINE_EVENTS ? index + 1 : 0;
  }

  /** The callbacks that ran lately. */
  callbacksRun(): Callback[] {
    return this.timers.filter((_, index) => this.kinds[index] === 'ran').map(({ task }) => task.callback);
  }

  events(): TimelineEvent[] {
    const { length } = this.timers;
    return Array.from({ length }, (_, offset) => {
      const index = (this.next + offset) % length;
      const { task, id, delay, periodic } = this.timers[index]!;
      const name = callbackName(task.callback);
      return {
        at: this.times[index]!,
        event: this.kinds[index]!,
        source: task.source,
        id,
        delay,
        periodic,
        name,
      };
    });
  }
}
