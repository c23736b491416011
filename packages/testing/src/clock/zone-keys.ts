// The zone properties by which code finds its clock.
import { inRootZone, Zone } from '@tickzone/core';
import { isIn } from '../authors/author';
import { profile } from '../base/profile';
import { Origin } from '../reports/origin';
import type { Settings } from '../settings/policy';
import type { Inbox } from '../errors/inbox';
import type { Hold } from './real-waits';
import type { Behaviour } from './rules';
import type { VirtualClock } from './virtual-clock';

export const FAKE_ASYNC_KEY = 'tickzone.fakeAsync';
/** Where code that was written for zone.js looks for the same. */
export const ZONE_JS_KEY = 'FakeAsyncTestZoneSpec';
export const BACKGROUND_KEY = 'tickzone.background';

/** The spec that puts a zone on a clock. */
export interface ClockOwner {
  readonly clock: VirtualClock;
  readonly errors: Inbox;
  readonly settings: Settings;
  readonly behaviour: Behaviour;
  readonly closed: boolean;
  owns(zone: Zone): boolean;
  /** The real milliseconds that the runner allows the test, where that is known. */
  timeLimit(): number | undefined;
  /** Call when an asynchronous advance begins. */
  holdFor(caller: string): Hold;
  /** Call when a synchronous one ends, which may have left real work behind. */
  noteSyncAdvance(caller: string | undefined): void;
}

/** The spec whose clock the calling code is on, if any. */
export function currentClockOwner(): ClockOwner | undefined {
  const spec = Zone.current.get(FAKE_ASYNC_KEY) as ClockOwner | undefined;
  return spec?.closed === false ? spec : undefined;
}

/** Whether the call at `origin` was made by one of the packages in the option `realTimeIn`. */
export function keepsRealTime(origin: Origin, { realTimeIn }: Settings): boolean {
  const { setter } = origin.author;
  return setter !== undefined && isIn(setter, ...realTimeIn);
}

let ownerForRoot: ClockOwner | undefined;

/** Names the shared clock that the modules of a file are on, although they were loaded in the root zone. */
export function lendToRootZone(owner: ClockOwner | undefined): void {
  ownerForRoot = owner;
}

/** Whether a call in the root zone is a module's. The runner, the plumbing and Tickzone work there too, and need real time. */
export function isOfModule({ author: { kind, setter }, sites }: Origin): boolean {
  if (!setter || kind === 'plumbing' || profile().isRunnersFrame(setter.file)) return false;
  return !sites.slice(0, sites.indexOf(setter)).some((site) => site.isOwn && site.name === inRootZone.name);
}

/** The clock whose time the calling code reads, if any. */
export function currentClock(): VirtualClock | undefined {
  const isLent = ownerForRoot !== undefined && Zone.current === Zone.root;
  const owner = isLent ? ownerForRoot : currentClockOwner();
  if (owner === undefined || (!isLent && owner.settings.realTimeIn.length === 0)) return owner?.clock;
  const origin = new Origin();
  return keepsRealTime(origin, owner.settings) || (isLent && !isOfModule(origin)) ? undefined : owner.clock;
}

/** Whether `realTime()` has taken `zone` off the clock. */
export function isInRealTime(zone: Zone): boolean {
  return zone.getZoneWith(FAKE_ASYNC_KEY)?.name === 'realTime';
}

export function isBackground(zone: Zone): boolean {
  return zone.get(BACKGROUND_KEY) === true;
}

/** Runs `work` in a zone whose timers are never leaks. */
export function inBackground<T>(work: () => T): T {
  return Zone.current.fork({ name: 'background', properties: { [BACKGROUND_KEY]: true } }).run(work);
}

/** The zone in which `refresh()` arms a timer of the zone `home`. One from an earlier test goes on the caller's clock. */
export function zoneForRefresh(home: Zone, wasCancelled: boolean): Zone | undefined {
  const { current } = Zone;
  // What a test has discarded stays so. What we cancelled at a test's end, its owner still counts on.
  if ((home.get(FAKE_ASYNC_KEY) as ClockOwner | undefined)?.closed === false)
    return wasCancelled ? undefined : home;
  if (!currentClockOwner()) return home;
  // One from this test's `realTime` stays off it.
  const holder = current.getZoneWith(FAKE_ASYNC_KEY);
  for (let zone = home.parent; zone; zone = zone.parent) if (zone === holder) return home;
  return current;
}
