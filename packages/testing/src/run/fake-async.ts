import { engineDrainWorks, Zone, type Untyped } from '@tickzone/core';
import { assertAdapterIsWorking } from '../adapters/adapter';
import { throwIfAny } from '../reports/errors';
import { misuse } from '../reports/misuse';
import { currentPosition, defaultsAt, standsInForZoneJs } from '../settings/configure';
import {
  checkArgument,
  checkOptions,
  FAKE_ASYNC_RULES,
  FUNCTION,
  type FakeAsyncOptions,
} from '../settings/options';
import type { Settings } from '../settings/policy';
import { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { currentFakeAsync } from '../specs/zone-keys';
import { runBody } from './body';
import { inMacrotask } from './real-waits';
import { testFunction, type AnyFunction, type Call } from './test-function';
import { closeClock } from './verdict';

/** Runs a body on the clock of `spec`, and gives the verdict when it ends. */
function runOnOwnClock(spec: FakeAsyncZoneSpec, call: Call): unknown {
  if (currentFakeAsync()) throw misuse('fakeAsync() calls can not be nested');
  // zone.js always takes the test's proxy, and Angular's zones are all beneath it.
  const wholeTest = call.scope !== undefined && (call.byRunner || standsInForZoneJs());
  return runBody(spec, call, wholeTest, (errors, cutShort) =>
    throwIfAny(closeClock(spec, errors, cutShort ? null : [])),
  );
}

function run(call: Call, defaults: Settings, options: FakeAsyncOptions | undefined): unknown {
  const { scope, byRunner } = call;
  if (byRunner && scope?.sharesClock) return scope.runOnClock(call, options);
  const settings = options ? { ...defaults, ...options } : defaults;
  const start = (): unknown => runOnOwnClock(new FakeAsyncZoneSpec(undefined, settings), call);
  if (!byRunner || scope) return start();

  assertAdapterIsWorking();
  if (engineDrainWorks()) return start();
  // With no set-up file, the runner calls from a microtask.
  const zone = Zone.current;
  return inMacrotask(() => zone.run(start));
}

/**
 * Returns a function that runs `fn` on a virtual clock, with its `this`, arguments and result.
 *
 * It throws what `fn` or its tasks threw, unhandled rejections, and a report of any timer that is
 * left. If `fn` returns a promise, the clock lasts until that settles, and jumps to the next timer
 * whenever the test is idle.
 */
export function fakeAsync<Body extends (this: Untyped, ...args: Untyped[]) => unknown>(
  fn: Body,
  options?: FakeAsyncOptions,
): Body {
  checkArgument('fakeAsync', 'fn', fn, FUNCTION);
  const checked = checkOptions('fakeAsync', options, FAKE_ASYNC_RULES);
  const position = currentPosition();
  return testFunction(fn as AnyFunction, (call) => run(call, defaultsAt(position), checked)) as typeof fn;
}
