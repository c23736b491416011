// Puts the floors together. The set-up files and `tickzone/compat` compose their profiles from this one.
import { host } from '@tickzone/core';
import { composeProfile, type Profile } from './base/profile';
import { stopPollingOnUninstall } from './clock/real-waits';
import { zoneForRefresh } from './clock/zone-keys';
import { honourClaims } from './errors/uncaught';
import { observeSqlite } from './io/promised-calls';
import { patchRandom } from './explore/run/math-random';
import { huntObserver } from './hunt/hunter';
import { watchWholeFileCalls } from './io/requests';
import { LIBRARIES } from './libraries';
import { wouldMisleadAngular } from './libraries/angular';
import { OWN_LIBRARY_TERMS } from './libraries/terms';
import { joinRunner, RUNNER_FEATURES, RUNNERS } from './runners';
import { BUN } from './runtimes/bun';
import { DENO } from './runtimes/deno';
import { OWN_CONVENTIONS } from './scopes/conventions';
import { watchForEscapes } from './scopes/escapes';
import { gatherOtherClocks } from './scopes/other-clocks';
import { DEFAULT_POLICY } from './settings/policy';
import { surveyObserver } from './survey/recorder';
import { patchTimeSources } from './time/install';
import { performanceNow } from './time/performance';
import { declaredAsFakeable, drainEarlyIfAsked, LENIENT_BEHAVIOURS } from './zone-js/lenient';

export function startHarness(): void {
  const libraries = [...RUNNER_FEATURES, BUN, DENO, ...LIBRARIES].filter((library) => library !== undefined);
  composeProfile({
    defaults: DEFAULT_POLICY,
    conventions: OWN_CONVENTIONS,
    offersTick: false,
    libraryTerms: OWN_LIBRARY_TERMS,
    warns: true,
    lenient: LENIENT_BEHAVIOURS,
    fakeableTask: declaredAsFakeable,
    performanceNow,
    hidesZoneJsKey: wouldMisleadAngular,
    siteRules: libraries.flatMap(({ siteRule }) => siteRule ?? []),
    otherClocks: gatherOtherClocks(libraries.flatMap(({ otherClock }) => otherClock ?? [])),
    runners: RUNNERS,
    isRunnersFrame: (frame) => RUNNERS.some(({ isFrame }) => isFrame(frame)),
    runner: undefined,
    placing: undefined,
    observer: surveyObserver() ?? huntObserver(),
  } satisfies Profile);

  stopPollingOnUninstall();
  honourClaims();
  host.refreshTimersIn(zoneForRefresh);
  watchForEscapes();
  patchTimeSources();
  // Now, so that a module that keeps `Math.random` at import gets the patched one.
  patchRandom();
  watchWholeFileCalls();
  observeSqlite();
  drainEarlyIfAsked();
  joinRunner();
  for (const library of libraries) library.install?.();
}
