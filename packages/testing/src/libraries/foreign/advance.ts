import type { GoalMaker } from '../../clock/goals';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';

/** A synchronous advance through another library's API. A native `await` that cannot run yet is left for later, as they leave it. */
export function advanceForForeignClock(spec: FakeAsyncZoneSpec, goal: GoalMaker): void {
  spec.advancer.advance(undefined, spec.askedFor(goal, 'foreign'));
}
