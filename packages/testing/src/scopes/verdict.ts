import type { VirtualTimer } from '../clock/virtual-timer';
import { isAllowed } from '../reports/allowed-leaks';
import { addNote } from '../reports/errors';
import { drawTimeline } from '../reports/timeline-chart';
import type { Work } from '../reports/work-list';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import type { Call } from './call';
import { handOverTurns, runDueUpkeep, runLastTurns } from './last-turns';
import { judgeLeaks, leakedTimers, leakPolicy } from './leaks';

export function appendTimeline({ clock, settings }: FakeAsyncZoneSpec, errors: unknown[]): void {
  if (!settings.timeline || errors.length === 0) return;
  addNote(errors.at(-1), drawTimeline(clock.timeline.events(), clock.elapsed));
}

/**
 * Ends a clock, in one order: collect errors, look for leaks, let libraries have their last turns, cancel what is left.
 * `realLeaks` join the report. With `null` there is none: a body that was cut short has listed its timers.
 */
export function closeClock(
  spec: FakeAsyncZoneSpec,
  earlier: unknown[],
  realLeaks: Work[] | null,
  caller: Pick<Call, 'test' | 'runner'> = { test: undefined, runner: undefined },
): unknown[] {
  const { clock, settings } = spec;
  runDueUpkeep(spec);
  const errors = [...earlier, ...spec.errors.takeAll()];
  if (clock.size > 0 || realLeaks?.length) {
    const policy = leakPolicy(settings, caller, Boolean(realLeaks?.length));
    const findLeaks = (): Work[] => (realLeaks && policy.judge ? leakedTimers(spec) : []);
    let leaks = findLeaks();
    if (clock.turns?.size && spec.behaviour.timers.finishesTurns) {
      const counts = (turn: VirtualTimer): boolean =>
        policy.fails && turn.role !== 'background' && !isAllowed(turn.origin, settings.allowLeaks);
      errors.push(...runLastTurns(spec, counts));
      // They may have set timers of the user's, or may never end.
      if (leaks.length === 0) leaks = findLeaks();
      handOverTurns(spec);
    }
    const report = judgeLeaks(policy, leaks, realLeaks ?? []);
    // A timer that never ran often explains a failed assertion, which has to stay the error that is thrown.
    if (report && earlier.length > 0) addNote(earlier[0], report.message);
    else if (report) errors.push(report);
  }
  appendTimeline(spec, errors);
  spec.close();
  return errors;
}
