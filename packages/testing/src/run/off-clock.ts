import { Zone } from '@tickzone/core';
import { leaveForeignTimers } from '../foreign-timers/join';
import { checkArgument, FUNCTION } from '../settings/options';
import { BACKGROUND_KEY, currentFakeAsync, FAKE_ASYNC_KEY } from '../specs/zone-keys';

/**
 * Runs `fn`. The work that it starts stays on the clock, but is never a leak, keeps no `flush` or
 * wait going, and is cancelled when the test ends.
 */
export function background<T>(fn: () => T): T {
  checkArgument('background', 'fn', fn, FUNCTION);
  return Zone.current.fork({ name: 'background', properties: { [BACKGROUND_KEY]: true } }).run(fn);
}

/** Runs `fn`, and the work that it starts, off the virtual clock. */
export function realTime<T>(fn: () => T): T {
  checkArgument('realTime', 'fn', fn, FUNCTION);
  const spec = currentFakeAsync();
  if (spec) leaveForeignTimers(spec);
  return Zone.current.fork({ name: 'realTime', properties: { [FAKE_ASYNC_KEY]: undefined } }).run(fn);
}
