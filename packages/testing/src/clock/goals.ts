// The ways of advancing a clock. Each is only a stop condition for the one loop in `Advancer`.
import { flushLimitReport } from '../reports/messages';
import { FRAME_MS } from './task-kinds';
import type { VirtualClock } from './virtual-clock';
import type { VirtualTimer } from './virtual-timer';
import type { Reach } from './watcher';

export interface Goal extends Reach {
  /** The next timer to run, or `undefined` when the goal is met. Asked once for each run. */
  next(): VirtualTimer | undefined;
  /** For a goal with no `end`: whether time may move on for the sake of a long chain of zero delays. */
  hasRoom?(): boolean;
  /** Set where the goal runs every one-shot timer that is due by this time, whenever it was set, background work aside. */
  readonly runsAllUntil?: number;
}

/** Made once pending microtasks have run, because they may set timers. With `mayRun`, the advance passes other timers by. */
export type GoalMaker = (clock: VirtualClock, mayRun?: (timer: VirtualTimer) => boolean) => Goal;

/** Fractions add up to a hair less than their sum, as ten times 0.1 does. This is a tenth of a nanosecond. */
const ROUNDING_MS = 1e-7;

function untilTime(clock: VirtualClock, end: number, runNewTimers: boolean, stopsAt: Goal['stopsAt']): Goal {
  const lastOldId = runNewTimers ? Infinity : clock.armings;
  const reach = end + ROUNDING_MS;
  return {
    end: end === Infinity ? undefined : end,
    stopsAt,
    lastOldId,
    runsAllUntil: runNewTimers ? end : undefined,
    next() {
      for (let timer = clock.next(); timer !== undefined && timer.due <= reach; timer = clock.next()) {
        if (timer.id <= lastOldId) return timer;
        clock.putAside(timer);
      }
      return undefined;
    },
  };
}

export function byTime(ms: number, runNewTimers = true): GoalMaker {
  return (clock) => {
    const end = clock.elapsed + ms;
    const whole = Math.ceil(end);
    return untilTime(clock, whole - end < ROUNDING_MS ? whole : end, runNewTimers, 'length');
  };
}

/** As after a sleep of the machine: whatever fell due on the way runs at the end, once. */
export function inOneJump(ms: number): GoalMaker {
  return (clock) => {
    const goal = byTime(ms)(clock);
    return {
      end: goal.end,
      next() {
        const timer = goal.next();
        if (timer) timer.due = goal.end!;
        return timer;
      },
    };
  };
}

export const toNextFrame: GoalMaker = (clock) => byTime(FRAME_MS - (clock.elapsed % FRAME_MS))(clock);

/** To the last deadline that is queued now. */
export function toLastDeadline(runNewTimers: boolean): GoalMaker {
  return (clock, mayRun = () => true) =>
    untilTime(clock, clock.pending().findLast(mayRun)?.due ?? clock.elapsed, runNewTimers, 'last deadline');
}

export function byDeadlines(steps: number): GoalMaker {
  return (clock) => {
    let stepsLeft = steps;
    let deadline = -Infinity;
    return {
      stopsAt: 'deadlines',
      next() {
        const timer = clock.next();
        if (timer === undefined || timer.due <= deadline) return timer;
        if (stepsLeft-- <= 0) return undefined;
        deadline = Math.max(timer.due, clock.elapsed);
        return timer;
      },
    };
  };
}

/** Tells whether any interval has yet to fire, counting from now. Amortised O(1) a call. */
function watchUnfiredIntervals(clock: VirtualClock): () => boolean {
  const start = clock.armings;
  const isUnfired = (interval: VirtualTimer): boolean =>
    interval.role !== 'background' &&
    clock.intervals.has(interval) &&
    (interval.armedAs <= start || interval.armedAs === interval.id) &&
    interval.task.state !== 'running';
  // A Set's iterator also reaches what is added later.
  const unseen = clock.intervals.values();
  let candidate: VirtualTimer | undefined;
  return () => {
    while (candidate === undefined || !isUnfired(candidate)) {
      candidate = unseen.next().value;
      if (candidate === undefined) return false;
    }
    return true;
  };
}

/** Until no one-shot timer is left and, with `runIntervals`, each interval has fired once. */
export function untilFlushed(maxTurns: number, runIntervals: boolean): GoalMaker {
  return (clock) => {
    const hasUnfiredInterval = runIntervals && watchUnfiredIntervals(clock);
    let turns = 0;
    return {
      hasRoom: () => true,
      runsAllUntil: maxTurns === Infinity ? Infinity : undefined,
      next() {
        if (clock.oneShots === 0 && !(hasUnfiredInterval && hasUnfiredInterval())) return undefined;
        if (++turns <= maxTurns) return clock.next();
        throw flushLimitReport(
          maxTurns,
          clock.pending().map((timer) => clock.describe(timer)),
        );
      },
    };
  };
}

function hasForegroundInterval({ intervals }: VirtualClock): boolean {
  for (const { role } of intervals) if (role !== 'background') return true;
  return false;
}

/** Until only background work is left, so until every interval is cleared. `waitsForMore` may keep it going. */
export function untilNoneIsLeft(waitsForMore = (): boolean => false): GoalMaker {
  return (clock) => ({
    hasRoom: () => true,
    next: () =>
      clock.oneShots > 0 || hasForegroundInterval(clock) || waitsForMore() ? clock.next() : undefined,
  });
}

/** Towards another goal, but it stops where it is once `isCalledOff`. */
export function unless(isCalledOff: () => boolean, makeGoal: GoalMaker): GoalMaker {
  return (clock) => {
    const goal = makeGoal(clock);
    return {
      ...goal,
      runsAllUntil: undefined,
      get end() {
        return isCalledOff() ? undefined : goal.end;
      },
      next: () => (isCalledOff() ? undefined : goal.next()),
    };
  };
}
