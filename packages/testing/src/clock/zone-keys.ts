// The zone properties by which code finds its clock.
import { host, Zone } from '@tickzone/core';
import type { Settings } from '../settings/policy';
import type { ErrorLog } from './error-log';
import type { Behaviour } from './rules';
import type { VirtualClock } from './virtual-clock';

/** Angular looks for this name. */
export const FAKE_ASYNC_KEY = 'FakeAsyncTestZoneSpec';
export const BACKGROUND_KEY = 'tickzone.background';

/** The spec that puts a zone on a clock. */
export interface ClockOwner {
  readonly clock: VirtualClock;
  readonly errors: ErrorLog;
  readonly settings: Settings;
  readonly behaviour: Behaviour;
  readonly closed: boolean;
  owns(zone: Zone): boolean;
  /** The real milliseconds that the runner allows the test, where that is known. */
  timeLimit(): number | undefined;
}

/** The spec whose clock the calling code is on, if any. */
export function currentClockOwner(): ClockOwner | undefined {
  const spec = Zone.current.get(FAKE_ASYNC_KEY) as ClockOwner | undefined;
  return spec?.closed === false ? spec : undefined;
}

export function currentClock(): VirtualClock | undefined {
  return currentClockOwner()?.clock;
}

export function isBackground(zone: Zone): boolean {
  return zone.get(BACKGROUND_KEY) === true;
}

/** Runs `work` in a zone whose timers are never leaks. */
export function inBackground<T>(work: () => T): T {
  return Zone.current.fork({ name: 'background', properties: { [BACKGROUND_KEY]: true } }).run(work);
}

// A timer from an earlier test that is refreshed on a clock goes on that clock.
host.refreshTimersIn((home, wasCancelled) => {
  const { current } = Zone;
  // What a test has discarded stays so. What we cancelled at a test's end, its owner still counts on.
  if ((home.get(FAKE_ASYNC_KEY) as ClockOwner | undefined)?.closed === false)
    return wasCancelled ? undefined : home;
  if (!currentClockOwner()) return home;
  // One from this test's `realTime` stays off it.
  const holder = current.getZoneWith(FAKE_ASYNC_KEY);
  for (let zone = home.parent; zone; zone = zone.parent) if (zone === holder) return home;
  return current;
});
