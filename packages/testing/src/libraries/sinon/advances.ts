// A foreign clock's ways of advancing, as goals for ours.
import {
  byTime,
  inOneJump,
  toLastDeadline,
  toNextFrame,
  untilNoneIsLeft,
  type GoalMaker,
} from '../../clock/goals';
import { report } from '../../reports/misuse';
import { frameLines, headline } from '../../reports/work-list';
import { checkArgument, DURATION } from '../../settings/options';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { usersTimers } from '../foreign/plain-steps';
import type { ForeignClock } from './foreign-clock';
import { timersOf } from './sinon-clock';

const MINUTES_AND_SECONDS = /^(?:[0-5]\d:){0,2}[0-5]?\d$/;

/** They also take 'hh:mm:ss' and a `Temporal.Duration`. */
function toMs(amount: unknown): number {
  const duration = amount as { total?(options: object): number } | null | undefined;
  const ms =
    typeof amount === 'string' && MINUTES_AND_SECONDS.test(amount)
      ? amount.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0) * 1000
      : (duration?.total?.({ unit: 'millisecond' }) ?? amount ?? 0);
  checkArgument('advanceTimersByTime', 'ms', ms, DURATION);
  return ms as number;
}

export function countTimers(foreign: ForeignClock, spec: FakeAsyncZoneSpec): number {
  return usersTimers(spec).length + timersOf(foreign.clock).length;
}

function untilNoneIsLeftOnEither(foreign: ForeignClock): GoalMaker {
  return (clock) => {
    const goal = untilNoneIsLeft(() => timersOf(foreign.clock).length > 0)(clock);
    let runs = 0;
    return {
      ...goal,
      next() {
        const timer = goal.next();
        if (!timer || ++runs <= foreign.clock.loopLimit) return timer;
        const work = clock.describe(timer);
        throw report(
          `Aborting after running ${foreign.clock.loopLimit} timers, assuming an infinite loop!`,
          [`  ${headline([work])}`, ...frameLines(work.origin)].join('\n'),
        );
      },
    };
  };
}

const oneTimer: GoalMaker = (clock) => {
  let runs = 0;
  return { next: () => (runs++ === 0 ? clock.next() : undefined) };
};

/** By the name of their method. Some have a twin whose name ends in `Async`. */
export const ADVANCES: Record<string, (foreign: ForeignClock, amount: unknown) => GoalMaker> = {
  tick: (_, amount) => byTime(toMs(amount)),
  jump: (_, amount) => inOneJump(toMs(amount)),
  next: () => oneTimer,
  runAll: untilNoneIsLeftOnEither,
  runToLast: () => toLastDeadline(true),
  runToFrame: () => toNextFrame,
};
