// The behaviours that a clock is given. Tickzone's own are here, and `specs/behaviour.ts` picks among them.
import type { Task } from '@tickzone/core';
import { heldTimerReport, jumpWarning, laterTimerReport, type WaitState } from '../reports/messages';
import { isNewInFile, warn } from '../reports/warnings';
import type { Work } from '../reports/work-list';
import { checkArgument, DURATION } from '../settings/options';
import type { Inbox } from '../errors/inbox';
import { untilFlushed, type Goal, type GoalMaker } from './goals';
import { coerceDelay, FRAME_MS } from './task-kinds';
import type { VirtualClock } from './virtual-clock';
import type { TimerRole, VirtualTimer } from './virtual-timer';

/** When timers are due, and how far a `flush` goes. */
export interface TimerRules {
  /** The delay of a timeout or an interval. */
  delayOf(task: Task): number;
  /** The delay of a frame, and what it means for the test, given the role of other timers of its zone. */
  frameDelay(clock: VirtualClock): number;
  frameRole(role: TimerRole): TimerRole;
  /** Checks what was passed to `tick`, and returns the milliseconds. */
  tickLength(caller: string, ms: number): number;
  flush(maxTurns: number | undefined): GoalMaker;
  /** What the option `flush` runs after a body. */
  readonly finalFlush: GoalMaker;
  discardInterval(clock: VirtualClock, interval: VirtualTimer): void;
  /** Whether a library's short timers run before the clock closes. If not, they are cancelled like the rest. */
  readonly finishesShortTimers?: boolean;
}

export const HOST_TIMERS: TimerRules = {
  delayOf: coerceDelay,
  frameDelay: (clock) => FRAME_MS - (clock.elapsed % FRAME_MS),
  frameRole: (role) => role,
  tickLength(caller, ms) {
    checkArgument(caller, 'ms', ms, DURATION);
    return ms;
  },
  flush: (maxTurns) => untilFlushed(maxTurns ?? Infinity, true),
  finalFlush: untilFlushed(Infinity, true),
  discardInterval: (clock, interval) => clock.discard(interval),
  finishesShortTimers: true,
};

/** What the errors of tasks and promises do to an advance and to a test. */
export interface ErrorPolicy {
  /** Whether an advance runs no more timers after an error. The host would go on. */
  readonly stopsAtError?: boolean;
  afterStop?(clock: VirtualClock, goal: Goal): void;
  afterDrain?(errors: Inbox): void;
  /** Whether a listener's error goes on to whoever dispatched the event. */
  reachesDispatcher(listener: Task): boolean;
  afterTimerError?(clock: VirtualClock, timer: VirtualTimer): void;
  /** Whether the errors of real work are none of the test's business. */
  readonly leavesRealErrors?: boolean;
}

export const EVERY_ERROR_FAILS: ErrorPolicy = {
  reachesDispatcher: () => true,
};

/** What a `Pace` may ask of a body that waits. */
export interface Waiting {
  /** For how much real time the test has been idle. */
  readonly idleMs: number;
  /** Whether the test has advanced the clock itself, and if so, whether ever through another library's timers. */
  readonly byHand: 'own' | 'foreign' | undefined;
}

/** How time moves while an async body waits. */
export interface Pace {
  /** Called when the body first waits. */
  begin?(wrapUp: () => void): void;
  /** Whether a timer that is `dueIn` away may run. */
  mayRun(dueIn: number, wait: Waiting): boolean;
  /** Whether the timers that are set through another library's fake timers wait for an advance. */
  readonly followsOtherClocks?: boolean;
  /** Called before time jumps to a timer of the test's. */
  beforeJump?(describeTimer: () => Work, wait: Waiting): void;
  /** The failure of a wait for a timer that may not run. It comes in a fraction of `stallLimit`. */
  refuseWait?(state: WaitState): Error;
}

export const JUMPING: Pace = { mayRun: () => true };
export const BY_HAND: Pace = { mayRun: () => false };

/** A test that was written for other fake timers counts on time standing still once it has advanced them. */
export const JUMPING_WITH_WARNING: Pace = {
  ...JUMPING,
  beforeJump(describeTimer, wait) {
    if (wait.byHand === 'foreign' && isNewInFile('jump')) warn(jumpWarning(describeTimer()));
  },
};

export const UNTIL_TICK: Pace = {
  mayRun: (dueIn, wait) => dueIn <= 0 || wait.byHand === undefined,
  refuseWait: laterTimerReport,
};

export const FOLLOWING: Pace = { ...JUMPING, followsOtherClocks: true, refuseWait: heldTimerReport };

/** What the switches among the settings come to. */
export interface Behaviour {
  readonly timers: TimerRules;
  readonly errors: ErrorPolicy;
  /** Whether an advance throws rather than go past a native `await` that it cannot run. */
  readonly stopsAtAwait: boolean;
  /** The advance that follows a body, besides a drain. */
  readonly afterBody: GoalMaker | undefined;
  /** Hears of each macrotask that only the host can run, and may refuse it. */
  readonly admitRealWork: ((task: Task) => void) | undefined;
  paceFor(isAsyncFunction: boolean): Pace;
}
