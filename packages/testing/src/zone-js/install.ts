import { host, patches, SyncTestZoneSpec, uncaught, Zone } from '@tickzone/core';
import { discardPeriodicTasks, flush, flushMicrotasks, requireFakeAsync, tick } from '../api/controls';
import { fakeAsync } from '../api/fake-async';
import { waitForAsync } from '../api/wait-for-async';
import { legacyTimers } from '../libraries/jest-legacy-timers';
import { outerRealm } from '../libraries/outer-realm';
import { setUpJest } from '../runners/jest/adapter';
import { runningDefaults, usePolicy } from '../settings/configure';
import { AsyncTestZoneSpec } from '../specs/async-test-spec';
import { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { ProxyZoneSpec, withProxyZone } from '../specs/proxy-spec';
import { conventions } from '../test/conventions';
import { ignoresRealErrors, ZONE_JS_CONVENTIONS, ZONE_JS_POLICY } from './conventions';
import { LENIENT_ERRORS } from './lenient';
import { logUncaught, SILENCE_KEY, takeMicrotaskError } from './uncaught';

/** zone.js's constructor takes a name where ours takes options. */
class FakeAsyncTestZoneSpec extends FakeAsyncZoneSpec {
  override readonly name: string;

  constructor(namePrefix = '') {
    super();
    this.name = `fakeAsyncTestZone for ${namePrefix}`;
  }

  static assertInZone(): void {
    requireFakeAsync('assertInZone');
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof FakeAsyncZoneSpec;
  }
}

function takeRejection(reason: unknown, zone: Zone): boolean {
  if (!ignoresRealErrors()) return false;
  logUncaught(reason, zone);
  return true;
}

/**
 * zone.js wraps this method. V8 then names an object `[object Object]` in its messages, not
 * `#<Object>`, and suites match on those messages.
 */
function wrapObjectToString(): void {
  const original = Object.prototype.toString;
  const { toString } = {
    toString(this: unknown): string {
      return original.call(this);
    },
  };
  patches.property(Object.prototype, 'toString', { value: toString, writable: true });
}

let isStandingIn = false;

/** Switches to zone.js's defaults, and puts the harness where Angular looks for it. */
export function standInForZoneJs(): void {
  if (isStandingIn) return;
  isStandingIn = true;
  usePolicy(ZONE_JS_POLICY);
  Object.assign(conventions, ZONE_JS_CONVENTIONS);
  // zone.js runs the body all the same, and Jest's legacy queue keeps the timers that it sets.
  legacyTimers.areRefused = () => runningDefaults().strictFlush;
  // It never sees the timers that jsdom sets for itself. As tasks they would start change detection.
  outerRealm.sharesTimers = false;
  LENIENT_ERRORS.takeRealError = takeMicrotaskError;
  uncaught.divertRejections(takeRejection);
  Zone.__load_patch('toString', wrapObjectToString);
  Object.assign(Zone, {
    ProxyZoneSpec,
    AsyncTestZoneSpec,
    SyncTestZoneSpec,
    FakeAsyncTestZoneSpec,
    [Zone.__symbol__('asyncTest')]: waitForAsync,
    [Zone.__symbol__('fakeAsyncTest')]: {
      fakeAsync,
      tick,
      flush,
      flushMicrotasks,
      discardPeriodicTasks,
      withProxyZone,
      // Angular calls this around every test. A test clears up for itself, after its verdict.
      resetFakeAsyncZone: () => {},
    },
  });
  if (!host.jest.isSandbox) return;
  // Suites that fail on console output count on zone.js's silence in Jest.
  Object.assign(Zone, { [SILENCE_KEY]: true, patchJestObject: () => {} });
  setUpJest();
}
