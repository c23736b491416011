import { divertUnhandledRejections, inJest, SyncTestZoneSpec, Zone } from '@tickzone/core';
import { setUpJest } from '../adapters/jest';
import { discardPeriodicTasks, flush, flushMicrotasks, requireFakeAsync, tick } from '../run/controls';
import { fakeAsync } from '../run/fake-async';
import { waitForAsync } from '../run/wait-for-async';
import { defaultsAt, standsInForZoneJs, useZoneJsPolicy } from '../settings/configure';
import { AsyncTestZoneSpec } from '../specs/async-test-spec';
import { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { ProxyZoneSpec, withProxyZone } from '../specs/proxy-spec';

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

/** zone.js logs a rejection that nobody handles, and lets the test go on. */
function logRejection(reason: unknown, zone: Zone): boolean {
  if (defaultsAt().strictErrors) return false;
  if ((Zone as unknown as Record<string, unknown>)[Zone.__symbol__('ignoreConsoleErrorUncaughtError')])
    return true;
  const message = reason instanceof Error ? reason.message : reason;
  console.error('Unhandled Promise rejection:', message, '; Zone:', zone.name, '; Value:', reason);
  return true;
}

/** Switches to zone.js's defaults, and puts the harness where Angular looks for it. */
export function standInForZoneJs(): void {
  if (standsInForZoneJs()) return;
  useZoneJsPolicy();
  divertUnhandledRejections(logRejection);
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
      // Angular calls this around every test. A test's scope clears up for itself, after its verdict.
      resetFakeAsyncZone: () => {},
    },
  });
  if (inJest) setUpJest();
}
