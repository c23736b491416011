import { nodeHost, TimerTask } from '@tickzone/core';
import type { VirtualTimer } from '../../clock/virtual-timer';
import type { Recorder } from './recorder';
import type { Choice, Question } from './schedule';
import type { Moment, Wait } from '../model/trace';

/** Sorts the callbacks of a frame between its first one and whatever was set next. */
const FRAME_ORDER_STEP = 2 ** -24;

/** When a timer is due. */
export interface Placing {
  readonly at: Moment;
  readonly behind?: Wait | undefined;
  /** Called with the timer's wait once that exists, so that later timers can be kept behind it. */
  remember?(wait: Wait): void;
}

/** The latest timer of a queue. It may have been cancelled, and then still holds the others back. */
interface Leader {
  readonly wait: Wait;
  readonly delay: number;
  readonly due: number;
}

/** The timers that a new one may not overtake. Only those with a delay above `shortest` can be in its way. */
type OrderRule = (latest: Map<number, Leader>, delay: number, shortest: number) => Leader[];

/** Node has a queue for each delay. When it is behind, it empties one queue before it looks at the next. */
const nodeOrder: OrderRule = (latest, delay) =>
  // To Node, 0 means 1.
  [latest.get(delay), delay === 1 ? latest.get(0) : undefined].filter((leader) => leader !== undefined);

/** HTML makes a timer wait for each earlier one whose delay is no longer. */
const htmlOrder: OrderRule = (latest, delay, shortest) => {
  const leaders: Leader[] = [];
  for (const leader of latest.values()) {
    if (leader.wait.place !== Infinity) latest.delete(leader.delay);
    else if (leader.delay <= delay && leader.delay > shortest) {
      // They come in the order in which they were set, and this one is itself behind those that are no longer.
      while (leaders.length > 0 && leaders.at(-1)!.delay <= leader.delay) leaders.pop();
      leaders.push(leader);
    }
  }
  return leaders;
};

/**
 * Makes the timers of one run late, by at most `most` ms each, in the orders that the platform allows.
 * Immediates are left alone: Node runs them on the loop's next pass, before any timer that comes due later.
 */
export class Jitter {
  // Code that is tested under a DOM is meant for a browser, whichever timers the environment has.
  private readonly rule = nodeHost && !('document' in globalThis) ? nodeOrder : htmlOrder;
  /** By delay. */
  private readonly timers = new Map<number, Leader>();
  private readonly idleCallbacks = new Map<number, Leader>();
  private lastFrame: Leader | undefined = undefined;

  constructor(
    private readonly recorder: Recorder,
    private readonly most: number,
    private readonly choose: (question: Question) => Choice,
  ) {}

  /** `onTime` is the moment of the timer's present deadline. Returns nothing for a timer that is never late. */
  postpone(timer: VirtualTimer, onTime: Moment, name: number): Placing | undefined {
    const { task, delay } = timer;
    if (!(task instanceof TimerTask)) return undefined;
    if (task.source === 'requestAnimationFrame') return this.postponeFrame(timer, onTime, name);
    if (task.source === 'requestIdleCallback')
      return this.queue(timer, onTime, name, 'idle', this.idleCallbacks);
    return task.kind.delayed ? this.queue(timer, onTime, name, `timer ${delay}`, this.timers) : undefined;
  }

  private queue(
    timer: VirtualTimer,
    onTime: Moment,
    name: number,
    label: string,
    latest: Map<number, Leader>,
  ): Placing {
    const { recorder, most } = this;
    const { delay } = timer;
    const { now } = recorder;
    // A timer's delay counts from now, except for an interval whose callback has advanced the clock.
    const countsFromNow = onTime.variable === now.variable && onTime.offset === now.offset + delay;
    const leaders = this.rule(latest, delay, countsFromNow ? delay - most : -1).filter(
      ({ wait }) => wait.place === Infinity,
    );
    // If jitter alone could put this timer behind its leaders, holding it back is only a lower bound on its lateness.
    // Otherwise it takes a comparison, which the search has to try both ways.
    const canReachLeaders =
      countsFromNow &&
      Number.isInteger(most) &&
      leaders.every(({ wait }) => Number.isInteger(wait.at.offset - onTime.offset));

    let at = this.draw(timer, onTime, name, label);
    for (const { wait, due } of leaders) {
      timer.due = Math.max(timer.due, due);
      if (canReachLeaders) recorder.holdBack(at, wait.at);
      else at = recorder.later(wait.at, at);
    }
    const remember = (wait: Wait): void => {
      latest.delete(delay);
      latest.set(delay, { wait, delay, due: timer.due });
    };
    return { at, behind: leaders.at(-1)?.wait, remember };
  }

  private postponeFrame(timer: VirtualTimer, onTime: Moment, name: number): Placing {
    const { lastFrame } = this;
    const remember = (wait: Wait): void => void (this.lastFrame = { wait, delay: 0, due: timer.due });
    if (!lastFrame || !this.recorder.isBefore(onTime, lastFrame.wait.at, true))
      return { at: this.draw(timer, onTime, name, 'frame'), remember };
    timer.due = lastFrame.due;
    timer.place = lastFrame.wait.rank + FRAME_ORDER_STEP;
    return { at: lastFrame.wait.at, behind: lastFrame.wait, remember };
  }

  private draw(timer: VirtualTimer, onTime: Moment, name: number, label: string): Moment {
    const choice = this.choose({ label, name, earliest: timer.due, span: this.most });
    choice.timer = timer;
    timer.due += Math.min(choice.extra, this.most);
    return this.recorder.vary(onTime, this.most, choice.extra, name, label);
  }
}
