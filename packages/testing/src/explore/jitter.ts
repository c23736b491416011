import { nodeHost, TimerTask } from '@tickzone/core';
import type { VirtualTimer } from '../clock/virtual-timer';
import type { Schedule } from './schedule';

/** Sorts the callbacks of a frame between its first one and whatever was set next. */
const FRAME_ORDER_STEP = 2 ** -24;

/** Knows which earlier timers a new one may not overtake. */
interface OrderRule {
  /** Takes in a timer that would fire at `due`, and returns when it may. */
  place(delay: number, due: number): number;
}

/** Node has a queue for each delay. When it is behind, it empties one queue before it looks at the next. */
class NodeOrder implements OrderRule {
  private readonly lastDue = new Map<number, number>();

  place(delay: number, due: number): number {
    // To Node, 0 means 1.
    const placed = Math.max(due, this.lastDue.get(delay) ?? 0, delay === 1 ? (this.lastDue.get(0) ?? 0) : 0);
    this.lastDue.set(delay, placed);
    return placed;
  }
}

/** HTML makes a timer wait for each earlier one whose delay is no longer. */
class HtmlOrder implements OrderRule {
  /** Rises in both fields, so the last step at or below a delay holds the time to wait for. */
  private readonly steps: { delay: number; due: number }[] = [];

  place(delay: number, due: number): number {
    const { steps } = this;
    let start = 0;
    for (let limit = steps.length; start < limit;) {
      const middle = (start + limit) >> 1;
      if (steps[middle]!.delay <= delay) start = middle + 1;
      else limit = middle;
    }
    const below = steps[start - 1];
    if (below && below.due >= due) return below.due;
    let end = start;
    while (end < steps.length && steps[end]!.due <= due) end++;
    if (below?.delay === delay) start--;
    steps.splice(start, end - start, { delay, due });
    return due;
  }
}

/**
 * Makes the timers of one run late, by at most `most` ms each, in the orders that the platform allows.
 * Immediates are left alone: Node runs them on the loop's next pass, before any timer that comes due later.
 */
export class Jitter {
  // Code that is tested under a DOM is meant for a browser, whichever timers the environment has.
  private readonly timers = nodeHost && !('document' in globalThis) ? new NodeOrder() : new HtmlOrder();
  private lastIdleDue = 0;
  private lastFrame: VirtualTimer | undefined = undefined;

  constructor(
    private readonly schedule: Schedule,
    private readonly most: number,
  ) {}

  postpone(timer: VirtualTimer): void {
    const { task, delay } = timer;
    if (!(task instanceof TimerTask)) return;
    if (task.source === 'requestAnimationFrame') {
      this.postponeFrame(timer);
    } else if (task.source === 'requestIdleCallback') {
      timer.due = this.lastIdleDue = Math.max(this.lastIdleDue, this.drawDue(timer, 'idle'));
    } else if (task.kind.delayed) {
      timer.due = this.timers.place(delay, this.drawDue(timer, `timer ${delay}`));
    }
  }

  private postponeFrame(timer: VirtualTimer): void {
    const { lastFrame } = this;
    this.lastFrame = timer;
    if (lastFrame && lastFrame.due >= timer.due) {
      timer.due = lastFrame.due;
      timer.place = lastFrame.order + FRAME_ORDER_STEP;
    } else {
      timer.due = this.drawDue(timer, 'frame');
    }
  }

  private drawDue(timer: VirtualTimer, label: string): number {
    const choice = this.schedule.choose({ label, earliest: timer.due, span: this.most });
    choice.timer = timer;
    return timer.due + Math.min(choice.extra, this.most);
  }
}
