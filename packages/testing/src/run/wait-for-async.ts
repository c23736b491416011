import type { Untyped } from '@tickzone/core';
import { timeoutReport } from '../reports/messages';
import type { Wait } from '../scope/test-scope';
import { standsInForZoneJs } from '../settings/configure';
import { checkArgument, FUNCTION } from '../settings/options';
import { AsyncTestZoneSpec } from '../specs/async-test-spec';
import { currentFakeAsync } from '../specs/zone-keys';
import { Delegation } from './delegation';
import { realTime } from './off-clock';
import { OpenPromises } from './open-promises';
import { isThenable, rootPromise } from './real-waits';
import { keepOffTestClock, testFunction, type AnyFunction, type Call } from './test-function';

function waitForBody({ scope, waits, byRunner, body }: Call, wholeTest: boolean): Promise<void> {
  let resolve!: () => void;
  let reject!: (error: unknown) => void;
  const ended = rootPromise<void>((...resolvers) => ([resolve, reject] = resolvers));
  const end = (settle: () => void): void => {
    promises.stop();
    delegation.release();
    waits?.endWait(wait);
    settle();
  };
  const spec = new AsyncTestZoneSpec(
    () => end(resolve),
    (error: unknown) => end(() => reject(error)),
  );
  const promises = new OpenPromises((zone) => zone.get('AsyncTestZoneSpec') === spec, false).start();
  const delegation = new Delegation(
    spec,
    wholeTest && scope !== undefined && (byRunner || standsInForZoneJs()),
  );
  const wait: Wait = {
    abandon() {
      const state = { timers: [], realWork: spec.io.pending(), promises: promises.list() };
      promises.stop();
      spec.stop();
      // zone.js lets a test end without waiting for a call that it made by hand.
      if (!byRunner && standsInForZoneJs()) return spec.errors.takeAll();
      return [timeoutReport('waitForAsync', state, byRunner), ...spec.errors.takeAll()];
    },
  };
  waits?.beginWait(wait, () => delegation.release(true));

  try {
    const result = delegation.run(body);
    if (isThenable(result)) spec.waitFor(result);
  } catch (error) {
    spec.fail(error);
  }
  return ended;
}

type Waiting<Body> = Body extends (this: infer This, ...args: infer Args) => unknown
  ? (this: This, ...args: Args) => Promise<void>
  : never;

/**
 * Returns a test function that runs `fn` on real time. It ends once `fn`'s promise and all the work
 * that it started have ended: timers, awaits and real I/O. Any error in that work fails it.
 */
export function waitForAsync<Body extends (this: Untyped, ...args: Untyped[]) => unknown>(
  fn: Body,
): Waiting<Body> {
  checkArgument('waitForAsync', 'fn', fn, FUNCTION);
  const run = (call: Call): Promise<void> =>
    currentFakeAsync() ? realTime(() => waitForBody(call, false)) : waitForBody(call, true);
  return keepOffTestClock(testFunction(fn as AnyFunction, run)) as Waiting<Body>;
}
