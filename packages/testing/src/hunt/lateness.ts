import { TimerTask } from '@tickzone/core';
import { LATENCY } from '../clock/task-kinds';
import type { VirtualClock } from '../clock/virtual-clock';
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

/** One setting of a timer, or one round of an interval. */
interface Link {
  readonly order: number;
  readonly setAt: number;
  due: number;
  /** The timer whose callback set it. */
  readonly parent: Link | undefined;
}

/**
 * Whether a host could run `timer` before `late`, which was set earlier and would have been due no later.
 *
 * That takes a pause of `ms` just before `late` was set. What the same callback sets afterwards is put off as much, so
 * only a chain of timers that began before can get ahead. And that chain cannot go on until the pause is over.
 */
function mayOvertake(timer: Link, late: Link, ms: number): boolean {
  let start = timer.parent;
  while (start && start.order >= late.order) start = start.parent;
  if (!start || start === late.parent) return false;
  return timer.due + Math.max(0, late.setAt + ms - start.due) < late.due;
}

/** Makes some waits of one test late, but only in the orders that a stalled process can have. A test may count on the others. */
export class Lateness extends Decider {
  readonly replies = [0, Infinity] as const;
  /** How many waits there were, by series. */
  readonly waits: Record<string, number> = {};
  readonly late: LateWait[] = [];
  latencySpan = 0;
  /** Set before the first timer. */
  clock: VirtualClock | undefined = undefined;
  private readonly links = new WeakMap<VirtualTimer, Link>();
  /** The late timers, by the deadline that they would have had. */
  private readonly postponed = new Map<number, Link[]>();

  /** A test that has been put on a clock since the schedule was made is mended, so its timers stay exact. */
  constructor(
    private readonly schedule: Schedule,
    private readonly test: { readonly asksForClock: boolean },
  ) {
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
    if (this.schedule.keepsTime || this.test.asksForClock) return;
    const { task, delay, due, armedAs } = timer;
    const { firing, elapsed } = this.clock!;
    const link: Link = { order: armedAs, setAt: elapsed, due, parent: firing && this.links.get(firing) };
    this.links.set(timer, link);
    if (task.source === LATENCY || delay === 0) return;
    // Frames keep to their grid.
    if (task instanceof TimerTask && task.kind.delayed && this.isLate(TIMERS + delay)) {
      this.noteLate(`${task.source} ${Number(task.data.delay) || 0} ms`, timer.origin);
      const [deadline, { postponed }] = [Math.ceil(due), this];
      if (!postponed.get(deadline)?.push(link)) postponed.set(deadline, [link]);
      link.due += this.schedule.ms;
    } else {
      link.due = Math.max(due, this.leaderOf(link)?.due ?? 0);
    }
    timer.due = link.due;
  }

  cancelled(): void {}

  stepping(): void {}

  allowsAdjustment(): boolean {
    return true;
  }

  /** The last of the late timers that `timer` has to wait for. */
  private leaderOf(timer: Link): Link | undefined {
    const [{ ms }, last] = [this.schedule, Math.ceil(timer.due)];
    for (let deadline = last; deadline > last - ms && this.postponed.size > 0; deadline--) {
      const leader = this.postponed.get(deadline)?.findLast((late) => !mayOvertake(timer, late, ms));
      if (leader) return leader;
    }
    return undefined;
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
