// The one place where the switches among the settings are read. Each picks a named behaviour.
import type { Task } from '@tickzone/core';
import { profile } from '../base/profile';
import {
  BY_HAND,
  EVERY_ERROR_FAILS,
  FOLLOWING,
  HOST_TIMERS,
  JUMPING,
  JUMPING_WITH_WARNING,
  UNTIL_TICK,
  type Behaviour,
  type ErrorPolicy,
  type Pace,
  type TimerRules,
} from '../clock/rules';
import type { Settings } from '../settings/policy';

/** What the switches pick when they are off. They come from the floor that knows zone.js. */
export interface LenientBehaviours {
  timers: TimerRules;
  errors: ErrorPolicy;
  refuseRealWork(task: Task): void;
  /** For a body that is flushed once and then left alone. With `realPace`, timers take their delay in real time. */
  pace(realPace: boolean): Pace;
}

declare module '../base/profile' {
  interface Profile {
    readonly lenient: LenientBehaviours;
  }
}

export function behaviourOf(settings: Settings): Behaviour {
  const { autoAdvance, flush, realIo, strictAwait, strictErrors, strictFlush } = settings;
  const { lenient } = profile();
  const timers = strictFlush ? HOST_TIMERS : lenient.timers;
  return {
    timers,
    errors: strictErrors ? EVERY_ERROR_FAILS : lenient.errors,
    stopsAtAwait: strictAwait,
    afterBody: flush ? timers.finalFlush : undefined,
    admitRealWork: realIo ? undefined : lenient.refuseRealWork,
    paceFor(isAsyncFunction) {
      if (autoAdvance === undefined) return JUMPING_WITH_WARNING;
      if (autoAdvance === 'followTimers') return FOLLOWING;
      if (autoAdvance) return autoAdvance === true ? JUMPING : UNTIL_TICK;
      return strictFlush ? BY_HAND : lenient.pace(isAsyncFunction && flush);
    },
  };
}
