// The two ways in which zone.js's `waitForAsync` depends on globals.
import { inRootZone, patches, Zone } from '@tickzone/core';
import { rootPromise } from '../clock/real-waits';
import type { AsyncTestZoneSpec } from '../specs/async-test-spec';
import type { Call } from '../scopes/call';
import { zoneFlag } from './flags';

interface JasmineDone {
  (error?: unknown): void;
  fail?(error: unknown): void;
}

const waitingForThen = new WeakSet<AsyncTestZoneSpec>();
let watchesThen = false;

/** It slows every `then` down, so only a suite that sets the flag gets it. */
function watchThen(): void {
  watchesThen = true;
  patches.method(Promise.prototype, 'then', (then) => {
    return function (this: unknown, ...handlers) {
      const derived = then.apply(this, handlers);
      const spec: AsyncTestZoneSpec = Zone.current.get('AsyncTestZoneSpec');
      if (waitingForThen.has(spec))
        spec.waitFor(
          rootPromise((settled) => {
            const release = (): void => settled(undefined);
            then.call(this, release, release);
          }),
        );
      return derived;
    };
  });
}

/** With zone.js's flag, each `then` that is called under `spec` holds it until the promise settles. */
export function waitForThenIfAsked(spec: AsyncTestZoneSpec): void {
  if (zoneFlag('supportWaitUnResolvedChainedPromise') !== true) return;
  if (!watchesThen) watchThen();
  waitingForThen.add(spec);
}

/** Where a global `jasmine` exists, a caller that passes `done` hears of the end through that, and gets no promise. */
export function reportToDone(ended: Promise<void>, { args, runner }: Call): Promise<void> | undefined {
  const done = args[0] as JasmineDone | undefined;
  // What a runner passes is a row of data: the function's length asks for no `done`.
  if (runner || typeof done !== 'function' || !Reflect.get(globalThis, 'jasmine')) return ended;
  const fail = (error: unknown): void =>
    (done.fail ?? done)(error instanceof Object ? error : new Error(String(error)));
  inRootZone(() => ended.then(() => done(), fail));
  return undefined;
}
