// How zone.js behaves, wherever a switch of `configure` can ask for that.
import { engine, type Task } from '@tickzone/core';
import { ZONE_JS_FLUSH_LIMIT } from '../base/limits';
import { toLastDeadline, untilFlushed, type GoalMaker } from '../clock/goals';
import type { ErrorPolicy, Pace, TimerRules } from '../clock/rules';
import { FRAME_MS, type FakeableMacroTask } from '../clock/task-kinds';
import { addNote } from '../reports/errors';
import { misuse, report } from '../reports/misuse';
import { runningDefaults } from '../settings/configure';
import { checkArgument, DURATION, orInfinity } from '../settings/options';
import type { LenientBehaviours } from '../specs/behaviour';
import { HeldMicrotask } from '../specs/fake-async-spec';
import { zoneFlag } from './flags';
import { wrapAsZoneJsDoes } from './uncaught';

const ANY_DURATION = orInfinity(DURATION);

/** Suites compare the whole message of the limit's error, so the list of timers becomes a note. */
function withOneSentenceError(makeGoal: GoalMaker): GoalMaker {
  return (clock) => {
    const goal = makeGoal(clock);
    return {
      next() {
        try {
          return goal.next();
        } catch (error) {
          const [sentence, ...details] = (error as Error).message.split('\n\n');
          const short = report(sentence!);
          addNote(short, details.join('\n\n'));
          throw short;
        }
      },
    };
  };
}

const timers: TimerRules = {
  // It keeps a delay's fraction, and has no 32-bit limit.
  delayOf: (task) => Math.max(0, Number(task.data?.delay) || 0),
  frameDelay: () => FRAME_MS,
  frameRole: () => 'background',
  tickLength(caller, ms) {
    // Suites use tick(Infinity) to run everything, and tick(null) for tick().
    checkArgument(caller, 'ms', ms ?? 0, ANY_DURATION);
    return ms ?? 0;
  },
  flush: (maxTurns) => withOneSentenceError(untilFlushed(maxTurns ?? ZONE_JS_FLUSH_LIMIT, false)),
  finalFlush: toLastDeadline(true),
  discardInterval: (clock, interval) => clock.windDown(interval),
};

export const LENIENT_ERRORS: ErrorPolicy = {
  // It runs no more timers after an error, but its time still reaches the goal.
  stopsAtError: true,
  afterStop: (clock, goal) => clock.moveTo(goal.end ?? 0),
  afterDrain: (errors) => errors.reportRejections(wrapAsZoneJsDoes),
  reachesDispatcher: (listener) => listener.source.includes('.addListener:'),
  // An interval ends with its first error.
  afterTimerError: (clock, timer) => void clock.intervals.delete(timer),
  leavesRealErrors: true,
};

function refuseRealWork({ source, data }: Task): void {
  // zone.js does not see these unless a plug-in is loaded, so suites that use them pass there.
  if (source === 'fetch' || source.startsWith('Response.') || source === 'HTMLCanvasElement.toBlob') return;
  if (source !== 'XMLHttpRequest.send')
    throw misuse(`Unknown macroTask scheduled in fake async test: ${source}`);
  throw misuse(`Cannot make XHRs from within a fake async test. Request URL: ${String(data?.url)}`);
}

function pace(realPace: boolean): Pace {
  return {
    // It flushes as soon as the body first waits, and its suites count on that.
    begin: (wrapUp) => wrapUp(),
    // A native await leaves its zone, so what the body waits for after that takes real time.
    mayRun: (dueIn, wait) => realPace && wait.idleMs >= dueIn,
  };
}

/** Users list more macrotasks to fake in this global. */
export function declaredAsFakeable(source: string): FakeableMacroTask | undefined {
  const declared = zoneFlag('FakeAsyncTestMacroTask');
  return Array.isArray(declared)
    ? (declared as FakeableMacroTask[]).find((entry) => entry.source === source)
    : undefined;
}

/** What the switches pick, with or without `tickzone/compat`. */
export const LENIENT_BEHAVIOURS: LenientBehaviours = { timers, errors: LENIENT_ERRORS, refuseRealWork, pace };

/** Carries out the option `earlyDrain`. */
export function drainEarlyIfAsked(): void {
  engine.drainAfterOutermostTask(
    () => runningDefaults().earlyDrain,
    (task) => task.claim instanceof HeldMicrotask,
  );
}
