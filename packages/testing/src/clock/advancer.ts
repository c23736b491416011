import { engine, inRootZone, nodeHost, Zone, ZonePromise, type ZoneSpec } from '@tickzone/core';
import { LONG_CHAIN } from '../base/limits';
import { blockedAwaitError } from '../reports/messages';
import { report } from '../reports/misuse';
import { raiseUncaught } from '../errors/uncaught';
import type { Goal, GoalMaker } from './goals';
import { AfterIo } from './after-io';
import { MissedJobWatch } from './missed-jobs';
import { afterPause, inMacrotask, type Hold } from './real-waits';
import { MicrotaskLoopGuard, TimerLoopGuard } from './runaway';
import type { ClockOwner } from './zone-keys';

const NEVER = (): boolean => false;

/** Some runners ignore an unhandled rejection, but none an uncaught exception. */
const NEVER_LOST: ZoneSpec = {
  name: 'advance',
  onHandleError(delegate, _current, target, error) {
    if (delegate.handleError(target, error)) raiseUncaught(error);
    return false;
  },
};

/** An asynchronous advance. It runs in stretches, between which it waits for real work. */
interface Journey {
  readonly hold: Hold;
  /** The virtual time at which it began. */
  readonly start: number;
  goal?: Goal;
  guard?: TimerLoopGuard;
}

/** Moves a clock towards a goal: a timer, then every microtask, and again. */
export class Advancer {
  readonly microtaskGuard = new MicrotaskLoopGuard();
  timerGuard: TimerLoopGuard | undefined = undefined;
  /** How many `advanceAsync` calls are under way. */
  asyncAdvances = 0;
  /** The one of them that is waiting for real work. The others wait for it. */
  paused: Journey | undefined = undefined;
  /** Set by an advance from inside a microtask. */
  missedJobs: MissedJobWatch | undefined = undefined;
  private depth = 0;
  private skipsDrains = false;
  private readonly blocks: (zone: Zone) => boolean;

  constructor(private readonly owner: ClockOwner) {
    this.blocks = (zone) => owner.owns(zone);
  }

  /** Runs every microtask. `caller` is the user's call, which must throw rather than skip a native `await`. */
  drain(caller?: string): void {
    if (this.skipsDrains && caller === undefined) return;
    const { behaviour, errors } = this.owner;
    const complete = engine.drain(caller !== undefined && behaviour.stopsAtAwait ? this.blocks : NEVER);
    if (engine.counts.running === 0) this.microtaskGuard.reset();
    behaviour.errors.afterDrain?.(errors);
    if (!complete) throw blockedAwaitError(caller!);
  }

  /** Returns the virtual milliseconds that passed. Throws whatever tasks threw on the way. */
  advance(caller: string | undefined, makeGoal?: GoalMaker, journey?: Journey): number {
    const { clock, errors } = this.owner;
    const start = clock.elapsed;
    const { timerGuard } = this;
    const { firing, horizon } = clock;
    // One that a callback makes has errors of its own, and a goal of its own that may want any timer.
    const outerErrors = this.depth++ > 0 && errors.count > 0 ? errors.takeThrown() : undefined;
    clock.restoreSetAside();
    try {
      this.drain(caller);
      if (makeGoal !== undefined && !(errors.count > 0 && this.owner.behaviour.errors.stopsAtError)) {
        if (journey) this.travel(journey, (journey.goal ??= makeGoal(clock)), caller);
        else this.reach(makeGoal(clock), caller);
      }
      if (caller !== undefined && this.owner.behaviour.stopsAtAwait && engine.insideMicrotask()) {
        this.missedJobs = new MissedJobWatch(caller, errors, this.blocks);
        this.microtaskGuard.allowUnseenJobs(false);
      }
    } catch (error) {
      errors.report(error);
    }
    this.depth--;
    clock.restoreSetAside();
    this.timerGuard = timerGuard;
    clock.firing = firing;
    clock.horizon = horizon;
    if (!journey && caller !== 'fakeAsync') this.owner.noteSyncAdvance(caller);
    try {
      if (!journey || this.paused !== journey) errors.throwIfAny();
    } finally {
      outerErrors?.forEach((error) => errors.report(error));
    }
    return clock.elapsed - start;
  }

  /** `advance` as other fake timers do it: microtasks wait until it has returned. */
  advanceWithoutDrains(makeGoal: GoalMaker): void {
    const { skipsDrains } = this;
    this.skipsDrains = true;
    try {
      this.advance(undefined, makeGoal);
    } finally {
      this.skipsDrains = skipsDrains;
    }
  }

  // A method of its own, so that the engine's optimised loop is not thrown away on reaching the code after it.
  private reach(goal: Goal, caller: string | undefined): void {
    const guard = this.guardFor(goal);
    this.owner.clock.horizon = goal.runsAllUntil ?? -1;
    while (this.step(goal, guard)) this.drain(caller);
  }

  /** `reach`, until real work is in the way. */
  private travel(journey: Journey, goal: Goal, caller: string | undefined): void {
    const guard = (journey.guard ??= this.guardFor(goal));
    this.owner.clock.horizon = goal.runsAllUntil ?? -1;
    while (this.stepOrPause(journey, goal, guard)) this.drain(caller);
  }

  /** `step`, unless real work has to be waited for. Timers that are due run at once, since the work may need them. */
  private stepOrPause(journey: Journey, goal: Goal, guard: TimerLoopGuard): boolean {
    const { hold } = journey;
    if (!hold.mayHold) return this.step(goal, guard);
    const { clock } = this.owner;
    const next = clock.next();
    // A long chain of zero delays is taken to be polling for the work.
    const isDue =
      next !== undefined &&
      next.due <= clock.elapsed &&
      next.id <= (goal.lastOldId ?? Infinity) &&
      (next.zeroRounds ?? 0) < LONG_CHAIN;
    const jumps = goal.end === undefined ? next !== undefined : goal.end > clock.elapsed;
    if (isDue || !hold.holds(jumps)) {
      if (this.step(goal, guard)) return true;
      // The goal may have had no use for the timer that is due.
      if (!isDue || !hold.holds(false)) return false;
    }
    this.paused = journey;
    return false;
  }

  /** `advance` from a fresh macrotask, where native `await` can run. It waits for the real work that it sets off. */
  advanceAsync<T>(caller: string, makeGoal: GoalMaker, result: (passed: number) => T): Promise<T> {
    const { owner } = this;
    let journey: Journey | undefined;
    const finished = (): void => {
      this.asyncAdvances--;
      this.leaveToHost();
    };
    const goOn = (): T | Promise<T> => {
      if (owner.closed) {
        // The runner has given up on a test whose advance had begun, and has said so.
        if (journey) return new ZonePromise<T>(() => {});
        throw report(`${caller}() was still pending when its test ended. To let it run, await the call.`);
      }
      if (this.paused && this.paused !== journey) return inMacrotask(goOn, afterPause);
      this.paused = owner.clock.afterIo = undefined;
      journey ??= { hold: owner.holdFor(caller), start: owner.clock.elapsed };
      if (!engine.canDrain())
        return this.travelByMacrotasks(journey, makeGoal).finally(finished).then(result);
      try {
        this.advance(caller, makeGoal, journey);
      } finally {
        if (this.paused === journey) this.leaveToHost();
        else finished();
      }
      return this.paused ? inMacrotask(goOn, afterPause) : result(owner.clock.elapsed - journey.start);
    };
    this.asyncAdvances++;
    const advanced = inMacrotask(goOn);
    // In the test's zone, so that a failure which nobody awaits is an unhandled rejection of the test's.
    return Zone.current
      .fork(NEVER_LOST)
      .run(
        () => new ZonePromise<T>((resolve, reject) => void inRootZone(() => advanced.then(resolve, reject))),
      );
  }

  /** Call when the test begins to wait. Whatever runs once its microtasks have, the host has called. */
  leaveToHost(): void {
    const { clock } = this.owner;
    if (nodeHost)
      engine.queueJob(() =>
        inRootZone(() => nodeHost!.realProcess.nextTick(() => (clock.afterIo ??= new AfterIo()))),
      );
  }

  /** Where the engine cannot be drained, the event loop empties its queue between timers. */
  private async travelByMacrotasks(journey: Journey, makeGoal: GoalMaker): Promise<number> {
    const { clock, errors } = this.owner;
    try {
      const goal = makeGoal(clock);
      const guard = this.guardFor(goal);
      const goOn = (): boolean => {
        if (this.paused === journey) this.paused = undefined;
        return !this.owner.closed && (this.stepOrPause(journey, goal, guard) || this.paused === journey);
      };
      while (await inMacrotask(goOn, this.paused ? afterPause : undefined));
    } catch (error) {
      errors.report(error);
    }
    clock.restoreSetAside();
    errors.throwIfAny();
    return clock.elapsed - journey.start;
  }

  guardFor(goal: Goal, limits: Pick<ClockOwner, 'timeLimit'> = this.owner): TimerLoopGuard {
    return new TimerLoopGuard(this.owner.clock, this.owner.settings.taskLimit, goal.end, limits);
  }

  /** Runs the goal's next timer, or moves to its end. Returns whether there may be more to do. */
  step(goal: Goal, guard: TimerLoopGuard): boolean {
    const { clock, errors, behaviour } = this.owner;
    if (errors.count > 0 && (behaviour.errors.stopsAtError || guard.keepsThrowing(errors.count))) {
      behaviour.errors.afterStop?.(clock, goal);
      return false;
    }
    guard.paceZeroDelays(goal);
    const timer = goal.next();
    if (timer === undefined) {
      clock.watcher?.stepping(goal, undefined);
      if (goal.end !== undefined) clock.moveTo(goal.end);
      return false;
    }
    guard.admit(timer);
    this.timerGuard = guard;
    this.microtaskGuard.reset();
    clock.watcher?.stepping(goal, timer);
    clock.fire(timer);
    return true;
  }
}
