import { hostTime } from '@tickzone/core';
import type { Advancer } from '../clock/advancer';
import { byDeadlines, byTime, toLastDeadline, type GoalMaker } from '../clock/goals';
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

  /** @internal Call when the test advances the clock through another library's timers. */
  noteForeignAdvance(): void {
    this.byHand = 'foreign';
  }

  /** Drains microtasks, then runs each timer that is due within `ms`. */
  tick(ms?: number, options?: TickOptions): void;
  /** zone.js's form. `onElapsed` hears how much time passed. */
  tick(ms: number, onElapsed: ((ms: number) => void) | null | undefined, options?: TickOptions): void;
  tick(ms = 0, second?: TickOptions | ((ms: number) => void) | null, third?: TickOptions): void {
    const options = typeof second === 'function' ? third : (second ?? third);
    const passed = this.advancerByHand().advance('tick', this.tickGoal('tick', ms, options));
    if (typeof second === 'function') second(passed);
  }

  /** `tick`, for use after an `await`. */
  tickAsync(ms = 0, options?: TickOptions): Promise<void> {
    return this.advancerByHand().advanceAsync(
      'tickAsync',
      this.tickGoal('tickAsync', ms, options),
      () => undefined,
    );
  }

  /** Advances to the next `steps` distinct deadlines. */
  tickToNext(steps = 1): void {
    this.advancerByHand().advance('tickToNext', nextGoal('tickToNext', steps));
  }

  /** With `toLastTimer`, zone.js's form, it goes once to the last deadline that is queued. */
  flush(maxTurns?: number, toLastTimer = false): number {
    return this.advancerByHand().advance(
      'flush',
      toLastTimer ? toLastDeadline(true) : this.flushGoal('flush', maxTurns),
    );
  }

  /** `flush`, for use after an `await`. */
  flushAsync(maxTurns?: number): Promise<number> {
    return this.advancerByHand().advanceAsync(
      'flushAsync',
      this.flushGoal('flushAsync', maxTurns),
      (passed) => passed,
    );
  }

  /** Runs every microtask. Time stands still. */
  flushMicrotasks(): void {
    this.advancer.advance('flushMicrotasks');
  }

  /** Runs the timers that are pending now, and none that they set. */
  flushOnlyPendingTimers(): number {
    return this.advancerByHand().advance('flushOnlyPendingTimers', toLastDeadline(false));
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

  /** @internal The loop, for an advance that the test asks for. */
  advancerByHand(): Advancer {
    this.byHand ??= 'own';
    return this.advancer;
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
