import { leakReport } from '../reports/messages';
import { drawTimeline, type TimelineEvent } from '../reports/timeline-chart';
import { frameLines } from '../reports/work-list';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import type { Ledger } from '../scopes/ledger';
import { Scope } from '../scopes/scope';
import { TestScope } from '../scopes/test-scope';
import { requireFakeAsync } from './controls';

/** A virtual timer that has yet to run. */
export interface PendingTask {
  /** The function that set it, such as `setTimeout`. */
  source: string;
  /** The virtual milliseconds that it was set for. */
  delay: number;
  /** Virtual milliseconds until it runs. */
  dueIn: number;
  /** Whether it is an interval. */
  periodic: boolean;
  /** Where it was scheduled, a frame a line, or `''` where no stack was recorded. */
  stack: string;
}

/** The clock of the test, which a plain `afterEach` may look at too. */
function testClock(): FakeAsyncZoneSpec | undefined {
  return currentFakeAsync() ?? TestScope.current()?.fakeAsync;
}

/** The same, for callers that have an answer for a test that never had a clock. */
function testClockIfAny(caller: string): FakeAsyncZoneSpec | undefined {
  return testClock() ?? (TestScope.current() ? undefined : requireFakeAsync(caller));
}

function ledgerOf(spec: FakeAsyncZoneSpec): Ledger {
  const test = TestScope.current();
  return (test?.fakeAsync === spec ? test : Scope.forCall(spec)).ledger;
}

/** The test's virtual timers that have yet to run, soonest first. Background work is left out. */
export function pendingTasks(): PendingTask[] {
  const spec = testClock() ?? requireFakeAsync('pendingTasks');
  const timers = ledgerOf(spec)
    .virtualTimers()
    .filter((timer) => timer.role !== 'background');
  return timers.map((timer) => {
    const { source, dueIn, origin } = spec.clock.describe(timer);
    return {
      source,
      delay: timer.delay,
      dueIn: dueIn!,
      periodic: timer.periodic,
      stack: frameLines(origin).join('\n'),
    };
  });
}

/** Throws the leak report now, if the test has anything to report. */
export function assertNoPendingTasks(): void {
  const spec = testClockIfAny('assertNoPendingTasks');
  const virtual = spec ? ledgerOf(spec).virtualLeaks(spec.settings) : [];
  const test = TestScope.current();
  const real = test?.ledger.realLeaks(test.settings) ?? [];
  if (virtual.length + real.length > 0) throw leakReport(virtual, real);
}

/** The clock's latest events, oldest first. */
export function timeline(): TimelineEvent[] {
  return (testClock() ?? requireFakeAsync('timeline')).clock.timeline.events();
}

/** Draws `events`, or else the test's timeline so far, as a chart with a row for each timer. */
export function formatTimeline(events?: TimelineEvent[]): string {
  if (events) return drawTimeline(events);
  const { clock } = testClock() ?? requireFakeAsync('formatTimeline');
  return drawTimeline(clock.timeline.events(), clock.elapsed);
}

/** Cancels every timer of the test's clock. Does nothing where there is none. */
export function resetFakeAsyncZone(): void {
  testClock()?.removeAllTimers();
}
