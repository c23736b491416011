import { isUpkeep } from '../clock/ownership';
import type { VirtualTimer } from '../clock/virtual-timer';
import { addNote } from '../reports/errors';
import { leakReport } from '../reports/messages';
import { drawTimeline } from '../reports/timeline-chart';
import type { Work } from '../reports/work-list';
import type { Settings } from '../settings/policy';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';

const UPKEEP_ROUNDS = 100;

/** The timers that would be leaks if the test ended now. */
export function leakedTimers({ clock }: FakeAsyncZoneSpec): Work[] {
  const leaked = clock.pending().filter((timer) => timer.role === 'owed' && !isUpkeep(timer));
  return leaked.map((timer) => clock.describe(timer));
}

/** A scheduler asks for one turn at a time. If that were cancelled, it would wait for it in every later test. */
export function runDueUpkeep({ clock, advancer }: FakeAsyncZoneSpec): void {
  const isDue = (timer: VirtualTimer): boolean =>
    timer.due <= clock.elapsed && !timer.periodic && isUpkeep(timer);
  for (let round = 0; round < UPKEEP_ROUNDS && (clock.next()?.due ?? Infinity) <= clock.elapsed; round++) {
    const timer = clock.pending().find(isDue);
    if (!timer) return;
    clock.fire(timer);
    advancer.drain();
  }
}

/** Applies the `leaks` option. Returns the report if it is to fail the test. */
export function judgeLeaks(settings: Settings, virtual: () => Work[], real: Work[] = []): Error[] {
  const mode = settings.leaks ?? (settings.flush && real.length === 0 ? 'ignore' : 'fail');
  if (mode === 'ignore') return [];
  const timers = virtual();
  if (timers.length + real.length === 0) return [];
  const report = leakReport(timers, real);
  if (mode === 'fail') return [report];
  console.warn(report.message);
  return [];
}

export function appendTimeline({ clock, settings }: FakeAsyncZoneSpec, errors: unknown[]): void {
  if (!settings.timeline || errors.length === 0) return;
  addNote(errors.at(-1), drawTimeline(clock.timeline.events(), clock.elapsed));
}

/**
 * Ends a clock, in one order: drain, collect errors, look for leaks, cancel what is left.
 * `realLeaks` join the report. With `null` there is none: a body that was cut short has listed its timers.
 */
export function closeClock(spec: FakeAsyncZoneSpec, earlier: unknown[], realLeaks: Work[] | null): unknown[] {
  if (spec.clock.size > 0) runDueUpkeep(spec);
  const errors = [...earlier, ...spec.errors.takeAll()];
  if (realLeaks && spec.clock.size + realLeaks.length > 0) {
    const [leaks] = judgeLeaks(spec.settings, () => leakedTimers(spec), realLeaks);
    // A timer that never ran often explains a failed assertion, which has to stay the error that is thrown.
    if (leaks && earlier.length > 0) addNote(earlier[0], leaks.message);
    else if (leaks) errors.push(leaks);
  }
  appendTimeline(spec, errors);
  spec.close();
  return errors;
}
