import { hostTime } from '@tickzone/core';
import type { Advancer } from '../clock/advancer';
import { byDeadlines, byTime, toLastDeadline, type Goal, type GoalMaker } from '../clock/goals';
import type { Behaviour, Waiting } from '../clock/rules';
import type { VirtualClock } from '../clock/virtual-clock';
import type { VirtualTimer } from '../clock/virtual-timer';
import {
  BOOLEAN,
  checkArgument,
  checkOptions,
  COUNT,
  orInfinity,
  TIME,
  toWallTime,
} from '../settings/options';

/** Options of `tick` and `tickAsync`. */
export interface TickOptions {
  /** With `false`, timers that are set during this advance wait for the next one. Default: `true`. */
  processNewMacroTasksSynchronously?: boolean;
}

const TICK_RULES = { processNewMacroTasksSynchronously: BOOLEAN };
const TURNS = orInfinity(COUNT);

/** The number that `clearTimeout` takes. */
function handleIdOf({ task, id }: VirtualTimer): number {
  return Number(task.data?.handleId ?? task.data?.handle ?? id);
}

/** @internal */
export function nextGoal(caller: string, steps: number): GoalMaker {
  if (steps !== 0) checkArgument(caller, 'steps', steps, COUNT);
  return byDeadlines(steps);
}

/** The methods of a `FakeAsyncZoneSpec` that drive its clock. The functions of the same names call these. */
export abstract class ClockControls {
  /** @internal */
  abstract readonly behaviour: Behaviour;
  /** @internal */
  abstract readonly clock: VirtualClock;
  /** @internal */
  abstract readonly advancer: Advancer;
  /** @internal */
  byHand: Waiting['byHand'] = undefined;
  /** @internal Hears of the goal of each advance that the test asks for. */
  onAdvanceByHand: ((goal: Goal) => void) | undefined = undefined;

  /** @internal Notes that the test asks for an advance, with our functions or through another library's timers. */
  askedFor(makeGoal: GoalMaker, through: 'own' | 'foreign' = 'own'): GoalMaker {
    if (this.byHand !== 'foreign') this.byHand = through;
    const listener = this.onAdvanceByHand;
    if (listener === undefined) return makeGoal;
    return (clock) => {
      const goal = makeGoal(clock);
      listener(goal);
      return goal;
    };
  }

  /** @internal `call` is what the user wrote, such as `tick(50)`, for the errors. */
  advanceByHand(call: string, makeGoal: GoalMaker): number {
    return this.advancer.advance(call, this.askedFor(makeGoal));
  }

  /** @internal */
  advanceByHandAsync<T>(caller: string, makeGoal: GoalMaker, result: (passed: number) => T): Promise<T> {
    return this.advancer.advanceAsync(caller, this.askedFor(makeGoal), result);
  }

  /** Drains microtasks, then runs each timer that is due within `ms`. */
  tick(ms?: number, options?: TickOptions): void;
  /** zone.js's form. `onElapsed` hears how much time passed. */
  tick(ms: number, onElapsed: ((ms: number) => void) | null | undefined, options?: TickOptions): void;
  tick(ms = 0, second?: TickOptions | ((ms: number) => void) | null, third?: TickOptions): void {
    const options = typeof second === 'function' ? third : (second ?? third);
    const goal = this.tickGoal('tick', ms, options);
    const passed = this.advanceByHand(`tick(${ms})`, goal);
    if (typeof second === 'function') second(passed);
  }

  /** `tick`, for use after an `await`. */
  tickAsync(ms = 0, options?: TickOptions): Promise<void> {
    return this.advanceByHandAsync('tickAsync', this.tickGoal('tickAsync', ms, options), () => undefined);
  }

  /** Advances to the next `steps` distinct deadlines. */
  tickToNext(steps = 1): void {
    const goal = nextGoal('tickToNext', steps);
    this.advanceByHand(`tickToNext(${steps})`, goal);
  }

  /** With `toLastTimer`, zone.js's form, it goes once to the last deadline that is queued. */
  flush(maxTurns?: number, toLastTimer = false): number {
    return this.advanceByHand(
      'flush',
      toLastTimer ? toLastDeadline(true) : this.flushGoal('flush', maxTurns),
    );
  }

  /** `flush`, for use after an `await`. */
  flushAsync(maxTurns?: number): Promise<number> {
    return this.advanceByHandAsync('flushAsync', this.flushGoal('flushAsync', maxTurns), (passed) => passed);
  }

  /** Runs every microtask. Time stands still. */
  flushMicrotasks(): void {
    this.advancer.advance('flushMicrotasks');
  }

  /** Runs the timers that are pending now, and none that they set. */
  flushOnlyPendingTimers(): number {
    return this.advanceByHand('flushOnlyPendingTimers', toLastDeadline(false));
  }

  /** Cancels the pending intervals. */
  discardPeriodicTasks(): void {
    for (const interval of this.clock.intervals) this.behaviour.timers.discardInterval(this.clock, interval);
  }

  /** Cancels every timer but the host's plumbing, whose owner would wait for it in every later test. */
  discardAllTasks(): void {
    const { clock } = this;
    for (const timer of new Set([...clock.queued(), ...clock.intervals]))
      if (timer.author.kind !== 'plumbing') clock.discard(timer);
  }

  /** Cancels every timer. */
  removeAllTimers(): void {
    this.clock.discardAll();
  }

  /** How many timers are pending, background work included. */
  getTimerCount(): number {
    return this.clock.size;
  }

  /** Moves wall time alone. */
  setSystemTime(time: Date | number | string): void {
    checkArgument('setSystemTime', 'time', time, TIME);
    this.clock.wallNow = toWallTime(time);
  }

  /** What `Date.now()` gives on this clock. */
  getFakeSystemTime(): number {
    return this.clock.wallNow;
  }

  /** Sets the wall time at which the clock began. */
  setFakeBaseSystemTime(time: number): void {
    checkArgument('setFakeBaseSystemTime', 'time', time, TIME);
    this.clock.wallStart = toWallTime(time);
  }

  /** What `Date.now()` gives on real time. */
  getRealSystemTime(): number {
    return hostTime.wallNow();
  }

  /** The ids of the one-shot timers that would be leaks. Assigning a shorter list excuses the rest. */
  get pendingTimers(): number[] {
    return this.owedTimers(false).map(handleIdOf);
  }

  set pendingTimers(ids: number[]) {
    this.excuseAllBut(ids, false);
  }

  /** The same for intervals. */
  get pendingPeriodicTimers(): number[] {
    return this.owedTimers(true).map(handleIdOf);
  }

  set pendingPeriodicTimers(ids: number[]) {
    this.excuseAllBut(ids, true);
  }

  private owedTimers(periodic: boolean): VirtualTimer[] {
    return this.clock.pending().filter((timer) => timer.role === 'normal' && timer.periodic === periodic);
  }

  private excuseAllBut(ids: number[], periodic: boolean): void {
    for (const timer of this.owedTimers(periodic))
      if (!ids.includes(handleIdOf(timer))) timer.role = 'excused';
  }

  private tickGoal(caller: string, ms: number, options?: TickOptions): GoalMaker {
    const length = this.behaviour.timers.tickLength(caller, ms);
    return byTime(length, checkOptions(caller, options, TICK_RULES)?.processNewMacroTasksSynchronously);
  }

  private flushGoal(caller: string, maxTurns?: number): GoalMaker {
    if (maxTurns !== undefined && maxTurns !== 0) checkArgument(caller, 'maxTurns', maxTurns, TURNS);
    return this.behaviour.timers.flush(maxTurns);
  }
}
