import { TimerTask } from '@tickzone/core';
import { LATENCY } from '../clock/task-kinds';
import type { VirtualTimer } from '../clock/virtual-timer';
import { Decider, type OpenWait } from '../explore/choices/decider';
import { Origin } from '../reports/origin';
import { formatMs } from '../reports/work-list';
import { HUNT } from '../base/limits';
import { LATENCIES, REPLIES, TIMERS, type Schedule } from './records';

/** A wait that was made late. */
export interface LateWait {
  readonly what: string;
  readonly origin: Origin;
}

/**
 * Makes some waits of one test late, as a stalled process would. However late a host is, it runs a timer before any that
 * is set after it with no earlier deadline. A test may count on that, so those timers wait for the late one.
 */
export class Lateness extends Decider {
  readonly replies = [0, Infinity] as const;
  /** How many waits there were, by series. */
  readonly waits: Record<string, number> = {};
  readonly late: LateWait[] = [];
  latencySpan = 0;
  /** By the deadline that a late timer would have had, the one that it has. */
  private readonly postponed = new Map<number, number>();

  constructor(private readonly schedule: Schedule) {
    super();
  }

  lengthOf({ min, max, title, isReply }: OpenWait): number {
    if (max === min) return min;
    if (!isReply) this.latencySpan = Math.max(this.latencySpan, max - min);
    if (!this.isLate(isReply ? REPLIES : LATENCIES)) return min;
    const length = Math.min(min + this.schedule.ms, max);
    const call = `${title === undefined ? '' : `${title}: `}latency(${min}, ${max}) of ${formatMs(length)} ms`;
    this.noteLate(isReply ? `the reply to ${title}` : call);
    return length;
  }

  outcomeOf(): number {
    return 0;
  }

  arming(timer: VirtualTimer): void {
    const { task, delay, due } = timer;
    if (this.schedule.keepsTime || task.source === LATENCY || delay === 0) return;
    const { postponed } = this;
    const { ms } = this.schedule;
    const deadline = Math.ceil(due);
    // Frames keep to their grid.
    if (task instanceof TimerTask && task.kind.delayed && this.isLate(TIMERS + delay)) {
      this.noteLate(`${task.source} ${Number(task.data.delay) || 0} ms`, timer.origin);
      postponed.set(deadline, (timer.due += ms));
    } else if (postponed.size > 0) {
      for (let earlier = deadline; earlier > deadline - ms && timer.due === due; earlier--)
        timer.due = Math.max(due, postponed.get(earlier) ?? 0);
    }
  }

  cancelled(): void {}

  stepping(): void {}

  allowsAdjustment(): boolean {
    return true;
  }

  /** Counts one more wait of `series`. */
  private isLate(series: string): boolean {
    const index = this.waits[series] ?? 0;
    this.waits[series] = index + 1;
    return this.schedule.late.some(
      ({ series: wanted, range }) =>
        (wanted === series || wanted === series[0]) && (!range || (range[0] <= index && index <= range[1])),
    );
  }

  /** A later round of an interval has the `origin` of the first. */
  private noteLate(what: string, origin?: Origin): void {
    if (this.late.length < HUNT.origins) this.late.push({ what, origin: origin ?? new Origin() });
  }
}
