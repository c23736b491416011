// How zone.js behaves where no switch can ask for that.
import { engine, hostTime } from '@tickzone/core';
import { misuse } from '../reports/misuse';
import { runningDefaults } from '../settings/configure';
import { DEFAULT_POLICY, type Settings } from '../settings/policy';
import { behaviourOf } from '../specs/behaviour';
import type { conventions } from '../scopes/conventions';
import { TestZone } from '../scopes/test-zone';
import { onImpliedClock } from './implied-clock';
import { LENIENT_ERRORS } from './lenient';
import { reportToDone, waitForThenIfAsked } from './wait-for-async';

export const ZONE_JS_POLICY: Settings = {
  ...DEFAULT_POLICY,
  flush: true,
  leaks: undefined,
  autoAdvance: false,
  realTimerLeaks: false,
  sharedClock: false,
  strictAwait: false,
  strictFlush: false,
  strictErrors: false,
  realIo: false,
  earlyDrain: true,
};

/** It has one proxy zone for a whole file, and Angular keeps zones beneath it from test to test. */
class FileZone extends TestZone {
  override close(): void {
    super.close(false);
  }
}

let fileZone: FileZone | undefined;

/** Whether the running test leaves the errors of real work to nobody. */
export function ignoresRealErrors(): boolean {
  return behaviourOf(runningDefaults()).errors === LENIENT_ERRORS;
}

export const ZONE_JS_CONVENTIONS: Partial<typeof conventions> = {
  // Angular's zones are all beneath the test's proxy.
  takesWholeTest: ({ test }) => test !== undefined,
  lengthFor: () => 0,
  zoneFor(test) {
    if (test.kind === 'concurrent') return new TestZone(test);
    return Object.assign((fileZone ??= new FileZone(test)), { test });
  },
  // Jest then runs synchronous steps with no turn of the event loop between them, and suites pass only because
  // the real timers that they leave never fire.
  nextStep: (callback) =>
    ignoresRealErrors() ? engine.beforeEventLoop(callback) : hostTime.nextMacrotask(callback),
  stepFor: onImpliedClock,
  beforeWait: waitForThenIfAsked,
  resultOfWait: reportToDone,
  reportLeftBehind: () => [],
  outsideClock: (cause) => misuse(cause),
};
