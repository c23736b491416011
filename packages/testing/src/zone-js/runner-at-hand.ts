// zone.js/testing finds the runner by itself. Each part has a `__Zone_disable_<runner>` flag.
import { host, patches, Zone } from '@tickzone/core';
import { setUpJasmine } from '../runners/jasmine/adapter';
import { inJasmine } from '../runners/jasmine/arrival';
import { setUpJest } from '../runners/jest/adapter';
import { inMocha, setUpMocha } from '../runners/mocha/adapter';
import { setUpVitest } from '../runners/vitest/adapter';
import { inVitest, TestRunner } from '../runners/vitest/internals';
import { keepZonesInTestBed } from './angular/test-bed';
import { patchJestObject } from './jest-object';
import { SILENCE_KEY } from './uncaught';

function join(runner: string, setUp: () => void): void {
  if (!Reflect.get(globalThis, `__Zone_disable_${runner}`)) setUp();
}

function joinJest(): void {
  // Suites that fail on console output count on zone.js's silence in Jest.
  Object.assign(Zone, { [SILENCE_KEY]: true, patchJestObject });
  setUpJest();
}

function joinMochaIfLoaded(): void {
  if (inMocha()) join('mocha', setUpMocha);
}

/** Karma's page loads the polyfills first, then the framework and the specs, and then says that it has loaded. */
function onKarmaLoaded(listener: () => void): void {
  const { __karma__: karma } = globalThis as { __karma__?: object };
  if (!karma) return;
  patches.method(karma, 'loaded', (loaded) => {
    return function (this: unknown, ...args) {
      listener();
      return loaded.apply(this, args);
    };
  });
}

export function setUpRunnerAtHand(): void {
  if (host.jest.isSandbox) return join('jest', joinJest);
  // Before Vitest 4.1 only its own set-up file can reach the tests. Without that, each `fakeAsync` stands alone.
  if (inVitest) return TestRunner && join('vitest', setUpVitest);
  joinMochaIfLoaded();
  if (inJasmine()) join('jasmine', setUpJasmine);
  onKarmaLoaded(() => {
    joinMochaIfLoaded();
    keepZonesInTestBed();
  });
}
