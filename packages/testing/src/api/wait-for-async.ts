import type { Untyped } from '@tickzone/core';
import { profile } from '../base/profile';
import { ABANDONED } from '../clock/left-running';
import { isThenable, rootPromise } from '../clock/real-waits';
import { timeoutReport } from '../reports/messages';
import { checkArgument, FUNCTION } from '../settings/options';
import { AsyncTestZoneSpec } from '../specs/async-test-spec';
import { currentFakeAsync } from '../specs/fake-async-spec';
import { keepOffTestClock, type AnyFunction, type Call } from '../scopes/call';
import { Delegation } from '../scopes/delegation';
import { OpenPromises } from '../scopes/open-promises';
import { testFunction } from '../scopes/test-function';
import type { Wait } from '../scopes/waits';
import { realTime } from './off-clock';

function waitForBody(call: Call, wholeTest: boolean): Promise<void> {
  const { waits, runner, body } = call;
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
  const delegation = new Delegation(spec, wholeTest);
  const wait: Wait = {
    abandon() {
      const state = { timers: [], realWork: spec.io.pending(), promises: promises.list() };
      promises.stop();
      spec.stop();
      const report = timeoutReport('waitForAsync', state, runner !== undefined);
      return [
        ...(runner ? [report] : profile().conventions.reportLeftBehind(report)),
        ...spec.errors.takeAll(),
      ];
    },
  };
  waits?.beginWait(wait, () => delegation.release(ABANDONED));
  profile().conventions.beforeWait?.(spec);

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
  const wait = (call: Call): Promise<void> =>
    currentFakeAsync()
      ? realTime(() => waitForBody(call, false))
      : waitForBody(call, profile().conventions.takesWholeTest(call));
  const run = (call: Call): unknown => profile().conventions.resultOfWait(wait(call), call);
  return keepOffTestClock(testFunction(fn as AnyFunction, run)) as Waiting<Body>;
}
