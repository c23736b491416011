import { SyncTestZoneSpec, uncaught, Zone } from '@tickzone/core';
import { discardPeriodicTasks, flush, flushMicrotasks, requireFakeAsync, tick } from '../api/controls';
import { fakeAsync } from '../api/fake-async';
import { waitForAsync } from '../api/wait-for-async';
import { composeProfile, profile } from '../base/profile';
import { forgetDefaults } from '../settings/configure';
import { AsyncTestZoneSpec } from '../specs/async-test-spec';
import { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { ProxyZoneSpec, withProxyZone } from '../specs/proxy-spec';
import { TestScope } from '../scopes/test-scope';
import { detachPromiseStatics, wrapObjectToString } from './built-ins';
import { ignoresRealErrors, ZONE_JS_CONVENTIONS, ZONE_JS_POLICY, zoneJsLibraryTerms } from './conventions';
import { zoneFlag } from './flags';
import { holdAgainstZoneJs } from './late-imports';
import { setUpRunnerAtHand } from './runner-at-hand';
import { logUncaught, wrapAsZoneJsDoes } from './uncaught';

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

/** Takes the proxy's delegate away, and with it the calling code's clock. */
function resetProxy(): void {
  const proxy = ProxyZoneSpec.get();
  // Angular calls this around every test. A clock that the test's steps share has to last until the verdict.
  if (proxy?.getDelegate() !== TestScope.current()?.fakeAsync) proxy?.resetDelegate();
}

/** Switches to zone.js's defaults, and puts the harness where Angular looks for it. */
export function replaceZoneJs(): void {
  if (profile().conventions === ZONE_JS_CONVENTIONS) return;
  composeProfile({
    defaults: ZONE_JS_POLICY,
    conventions: ZONE_JS_CONVENTIONS,
    libraryTerms: zoneJsLibraryTerms(),
    warns: false,
  });
  forgetDefaults();
  uncaught.divertRejections(takeRejection);
  if (zoneFlag('DISABLE_WRAPPING_UNCAUGHT_PROMISE_REJECTION') === false)
    uncaught.presentRejectionsAs(wrapAsZoneJsDoes);
  Zone.__load_patch('toString', wrapObjectToString);
  detachPromiseStatics();
  holdAgainstZoneJs({ ProxyZoneSpec, AsyncTestZoneSpec, SyncTestZoneSpec, FakeAsyncTestZoneSpec });
  Object.assign(Zone, {
    [Zone.__symbol__('asyncTest')]: waitForAsync,
    [Zone.__symbol__('fakeAsyncTest')]: {
      fakeAsync,
      tick,
      flush,
      flushMicrotasks,
      discardPeriodicTasks,
      withProxyZone,
      resetFakeAsyncZone: resetProxy,
    },
  });
  setUpRunnerAtHand();
}
