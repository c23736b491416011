// Advances through another library's API. Under `autoAdvance: 'followTimers'` they do just what they would with no clock.
import type { GoalMaker } from '../../clock/goals';
import type { VirtualTimer } from '../../clock/virtual-timer';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { lengthOf } from '../../verdict/fate';

/** Runs the microtasks that the other library has faked. */
type RunJobs = () => void;

/** Under `'followTimers'`, a timer with no holder stands for a real one, which their clock would not reach. */
export function isTheirs(spec: FakeAsyncZoneSpec, timer: VirtualTimer): boolean {
  return !spec.followsOtherClocks || timer.holder !== undefined;
}

/** Limits a goal to their timers. For the others no time passes. */
function amongTheirs(spec: FakeAsyncZoneSpec, makeGoal: GoalMaker, runJobs?: RunJobs): GoalMaker {
  const mayRun = (timer: VirtualTimer): boolean => isTheirs(spec, timer);
  return (clock) => {
    const [start, goal] = [clock.elapsed, makeGoal(clock, mayRun)];
    const next = (): VirtualTimer | undefined => {
      runJobs?.();
      for (let first = clock.next(); first && !mayRun(first); first = clock.next()) clock.putAside(first);
      const timer = goal.next();
      if (timer) return timer;
      clock.restoreSetAside();
      const end = Math.max(goal.end ?? 0, clock.elapsed);
      // One that was set on the way has its whole delay left.
      for (const other of clock.queued())
        if (!mayRun(other)) clock.postpone(other, end + Math.min(other.due - start, other.delay) - other.due);
      return undefined;
    };
    return { ...goal, next, runsAllUntil: undefined };
  };
}

/** Before each step of a goal, runs the zero delays that stand for real ones, as a turn of the event loop would. */
function withTurns(spec: FakeAsyncZoneSpec, makeGoal: GoalMaker): GoalMaker {
  const isRealZero = (timer: VirtualTimer): boolean =>
    !isTheirs(spec, timer) && !timer.periodic && lengthOf(timer.task) === 'zero';
  return (clock) => {
    const goal = makeGoal(clock);
    let turn: VirtualTimer[] | undefined;
    const next = (): VirtualTimer | undefined => {
      turn = (turn ?? [...(clock.shortTimers ?? [])].filter(isRealZero)).filter((timer) =>
        clock.shortTimers!.has(timer),
      );
      const [timer] = turn;
      if (!timer) {
        turn = undefined;
        return goal.next();
      }
      clock.restoreSetAside();
      // It must not move their time.
      clock.postpone(timer, clock.elapsed - timer.due);
      return timer;
    };
    return { ...goal, next };
  };
}

/** A synchronous advance. A native `await` that cannot run yet is left for later, as they leave it. */
export function advanceForForeignClock(spec: FakeAsyncZoneSpec, goal: GoalMaker, runJobs?: RunJobs): void {
  const asked = spec.askedFor(spec.followsOtherClocks ? amongTheirs(spec, goal, runJobs) : goal, 'foreign');
  if (spec.followsOtherClocks) spec.advancer.advanceWithoutDrains(asked);
  else spec.advancer.advance(undefined, asked);
}

/** The goal of an asynchronous advance. */
export function asyncGoalForForeignClock(
  spec: FakeAsyncZoneSpec,
  goal: GoalMaker,
  runJobs: RunJobs,
): GoalMaker {
  return spec.askedFor(
    spec.followsOtherClocks ? withTurns(spec, amongTheirs(spec, goal, runJobs)) : goal,
    'foreign',
  );
}
