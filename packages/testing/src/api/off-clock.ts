import { Zone } from '@tickzone/core';
import { FAKE_ASYNC_KEY, inBackground, isBackground, ZONE_JS_KEY } from '../clock/zone-keys';
import { isThenable } from '../clock/real-waits';
import { holdWhileAwaited } from '../io/awaited';
import { checkArgument, FUNCTION } from '../settings/options';
import { currentFakeAsync } from '../specs/fake-async-spec';
import { tellOtherClocks } from '../scopes/other-clocks';

/**
 * Runs `fn`. The work that it starts stays on the clock, but is never a leak, keeps no `flush` or
 * wait going, and is cancelled when the test ends.
 */
export function background<T>(fn: () => T): T {
  checkArgument('background', 'fn', fn, FUNCTION);
  return inBackground(fn);
}

/** Runs `fn`, and the work that it starts, off the virtual clock. Time holds while the test awaits its result. */
export function realTime<T>(fn: () => T): T {
  checkArgument('realTime', 'fn', fn, FUNCTION);
  const spec = currentFakeAsync();
  if (spec) tellOtherClocks('leave', spec);
  const result: T = Zone.current
    .fork({ name: 'realTime', properties: { [FAKE_ASYNC_KEY]: undefined, [ZONE_JS_KEY]: undefined } })
    .run(fn);
  if (spec && isThenable(result) && !isBackground(Zone.current)) holdWhileAwaited(spec.io, result);
  return result;
}
