// How zone.js behaves where no switch can ask for that.
import { engine, hostTime } from '@tickzone/core';
import type { LibraryTerms } from '../libraries/terms';
import { misuse } from '../reports/misuse';
import { runningDefaults } from '../settings/configure';
import { DEFAULT_POLICY, type Settings } from '../settings/policy';
import { behaviourOf } from '../specs/behaviour';
import type { Conventions } from '../scopes/conventions';
import { ScopeZone } from '../scopes/scope-zone';
import { zoneFlag } from './flags';
import { impliedClock, onImpliedClock } from './implied-clock';
import { LENIENT_ERRORS } from './lenient';
import { takeMicrotaskError } from './uncaught';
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
class FileZone extends ScopeZone {
  override close(): void {
    super.close(null);
  }
}

let fileZone: FileZone | undefined;

/** Whether the running test leaves the errors of real work to nobody. */
export function ignoresRealErrors(): boolean {
  return behaviourOf(runningDefaults()).errors === LENIENT_ERRORS;
}

export const ZONE_JS_CONVENTIONS: Conventions = {
  // Angular's zones are all beneath the test's proxy.
  takesWholeTest: ({ test }) => test !== undefined,
  lengthFor: () => 0,
  zoneFor(test) {
    if (test.kind === 'concurrent' || test.borrowsClock) return new ScopeZone(test);
    return Object.assign((fileZone ??= new FileZone(test)), { scope: test });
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
  dropsRealError: takeMicrotaskError,
};

export function zoneJsLibraryTerms(): LibraryTerms {
  const sharesJasmineClock = zoneFlag('fakeAsyncDisablePatchingClock') !== true;
  const impliesClock = sharesJasmineClock && zoneFlag('fakeAsyncAutoFakeAsyncWhenClockPatched') === true;
  return {
    // zone.js runs the body all the same, and Jest's legacy queue keeps the timers that it sets.
    refusesLegacyTimers: () => runningDefaults().strictFlush,
    // It never sees the timers that jsdom sets for itself. As tasks they would start change detection.
    takesOuterTimers: false,
    // There, a listener of the root zone always runs in the root zone.
    movesImportTimeListeners: false,
    sharesJasmineClock,
    divertJasmineClock: impliesClock ? (isOn) => (impliedClock.isOn = isOn) : undefined,
  };
}
