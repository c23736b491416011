import { engine, inRootZone, nodeHost, Zone, ZonePromise, type ZoneSpec } from '@tickzone/core';
import { blockedAwaitError } from '../reports/messages';
import { report } from '../reports/misuse';
import { raiseUncaught } from '../errors/uncaught';
import type { Goal, GoalMaker } from './goals';
import { AfterIo } from './after-io';
import { MissedJobWatch } from './missed-jobs';
import { inMacrotask } from './real-waits';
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

/** Moves a clock towards a goal: a timer, then every microtask, and again. */
export class Advancer {
  readonly microtaskGuard = new MicrotaskLoopGuard();
  timerGuard: TimerLoopGuard | undefined = undefined;
  /** How many `advanceAsync` calls are under way. */
  asyncAdvances = 0;
  /** Set by an advance from inside a microtask. */
  missedJobs: MissedJobWatch | undefined = undefined;
  private depth = 0;
  private readonly blocks: (zone: Zone) => boolean;

  constructor(private readonly owner: ClockOwner) {
    this.blocks = (zone) => owner.owns(zone);
  }

  /** Runs every microtask. `caller` is the user's call, which must throw rather than skip a native `await`. */
  drain(caller?: string): void {
    const { behaviour, errors } = this.owner;
    const complete = engine.drain(caller !== undefined && behaviour.stopsAtAwait ? this.blocks : NEVER);
    if (engine.counts.running === 0) this.microtaskGuard.reset();
    behaviour.errors.afterDrain?.(errors);
    if (!complete) throw blockedAwaitError(caller!);
  }

  /** Returns the virtual milliseconds that passed. Throws whatever tasks threw on the way. */
  advance(caller: string | undefined, makeGoal?: GoalMaker): number {
    const { clock, errors } = this.owner;
    const start = clock.elapsed;
    const { timerGuard } = this;
    const { firing, horizon } = clock;
    // One that a callback makes has errors of its own, and a goal of its own that may want any timer.
    const outerErrors = this.depth++ > 0 && errors.count > 0 ? errors.takeThrown() : undefined;
    clock.restoreSetAside();
    try {
      this.drain(caller);
      if (makeGoal !== undefined && !(errors.count > 0 && this.owner.behaviour.errors.stopsAtError))
        this.reach(makeGoal(clock), caller);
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
    try {
      errors.throwIfAny();
    } finally {
      outerErrors?.forEach((error) => errors.report(error));
    }
    return clock.elapsed - start;
  }

  // A method of its own, so that the engine's optimised loop is not thrown away on reaching the code after it.
  private reach(goal: Goal, caller: string | undefined): void {
    const guard = this.guardFor(goal);
    this.owner.clock.horizon = goal.runsAllUntil ?? -1;
    while (this.step(goal, guard)) this.drain(caller);
  }

  /** `advance` from a fresh macrotask, where native `await` can run. */
  advanceAsync<T>(caller: string, makeGoal: GoalMaker, result: (passed: number) => T): Promise<T> {
    this.asyncAdvances++;
    const advanced = inMacrotask(() => {
      const finished = (): void => {
        this.asyncAdvances--;
        this.leaveToHost();
      };
      this.owner.clock.afterIo = undefined;
      if (this.owner.closed) {
        throw report(
          `${caller}() was still pending when its test ended. Make the body async and await the call.`,
        );
      }
      if (!engine.canDrain()) return this.advanceByMacrotasks(makeGoal).finally(finished).then(result);
      try {
        return result(this.advance(caller, makeGoal));
      } finally {
        finished();
      }
    });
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
  private async advanceByMacrotasks(makeGoal: GoalMaker): Promise<number> {
    const { clock, errors } = this.owner;
    const start = clock.elapsed;
    try {
      const goal = makeGoal(clock);
      const guard = this.guardFor(goal);
      while (await inMacrotask(() => !this.owner.closed && this.step(goal, guard)));
    } catch (error) {
      errors.report(error);
    }
    clock.restoreSetAside();
    errors.throwIfAny();
    return clock.elapsed - start;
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
