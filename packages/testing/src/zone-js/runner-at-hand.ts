// zone.js/testing finds the runner by itself. Each part has a `__Zone_disable_<runner>` flag.
import { host, Zone } from '@tickzone/core';
import { setUpJest } from '../runners/jest/adapter';
import { setUpVitest } from '../runners/vitest/adapter';
import { inVitest, TestRunner } from '../runners/vitest/internals';
import { patchJestObject } from './jest-object';
import { SILENCE_KEY } from './uncaught';

function joinJest(): void {
  // Suites that fail on console output count on zone.js's silence in Jest.
  Object.assign(Zone, { [SILENCE_KEY]: true, patchJestObject });
  setUpJest();
}

export function setUpRunnerAtHand(): void {
  if (host.jest.isSandbox) Zone.__load_patch('jest', joinJest);
  // Before Vitest 4.1 tests are out of reach, and each `fakeAsync` stands alone.
  else if (inVitest && TestRunner) Zone.__load_patch('vitest', setUpVitest);
}
