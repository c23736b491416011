// Finds the fake timers of Jest, Vitest or Sinon, and keeps them on one time line with each virtual clock.
import { inRootZone, type Task } from '@tickzone/core';
import { declarePlumbing } from '../../clock/ownership';
import { currentGoBetweens, inPackages } from '../../reports/frames';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { addOtherClock } from '../../scopes/other-clocks';
import { zoneAware } from '../../time/host-functions';
import type { Bridge } from './bridge';
import { ForeignClock } from './foreign-clock';
import { routeByZone } from './routes';
import {
  installedClock,
  isInstalled,
  isUnderstood,
  mendConstructors,
  onInstall,
  unknownClockError,
  type SinonClock,
} from './sinon-clock';

const known = new WeakMap<SinonClock, ForeignClock>();
let latest: ForeignClock | undefined;

function adopt(clock: SinonClock): ForeignClock {
  latest = known.get(clock);
  if (latest) return latest;
  known.set(clock, (latest = new ForeignClock(clock)));
  mendConstructors(clock);
  routeByZone(latest);
  return latest;
}

/** The interval of `advanceTimers: true` is meant to be real, but some versions set it through our patch. */
function moveAttachedIntervalOff({ clock: virtual }: FakeAsyncZoneSpec, clock: SinonClock): void {
  if (clock.attachedInterval === undefined) return;
  for (const interval of virtual.intervals) {
    const { callback, data } = interval.task;
    if ((data?.handle ?? data?.handleId) !== clock.attachedInterval) continue;
    virtual.discard(interval);
    clock.attachedInterval = inRootZone(() => zoneAware.setInterval!(callback, interval.delay));
  }
}

function watchInstalls(): void {
  const installed = installedClock();
  if (installed && isUnderstood(installed)) adopt(installed);
  onInstall((clock) => {
    if (!isUnderstood(clock)) return;
    const spec = currentFakeAsync();
    // The timers of the clock that this one replaces are gone.
    if (spec) latest?.existingBridge(spec)?.update();
    const foreign = adopt(clock);
    if (!spec) return;
    moveAttachedIntervalOff(spec, clock);
    foreign.bridge(spec, true);
  });
}

function bridgeFor(spec: FakeAsyncZoneSpec): Bridge | undefined {
  // An install goes unseen while `Date` is replaced.
  const installed = installedClock();
  if (installed && installed !== latest?.clock) {
    if (!isUnderstood(installed)) throw unknownClockError();
    adopt(installed);
  }
  return latest && (isInstalled(latest.clock) ? latest.bridge(spec) : latest.existingBridge(spec));
}

const isFakeTimers = inPackages(String.raw`@sinonjs[\\/]fake-timers`);

/** The turns of their async advances, and the interval of `advanceTimers`, whose callback has one name in every bundle. */
function keepsTheirClockGoing(frame: string, { callback }: Task): boolean {
  return callback.name === 'bound doIntervalFlush' || (isFakeTimers(frame) && !currentGoBetweens()(frame));
}

export function plugInSinon(): void {
  declarePlumbing({ isFrame: keepsTheirClockGoing });
  watchInstalls();
  addOtherClock({
    join: (spec) => bridgeFor(spec)?.resume(),
    update: (spec) => bridgeFor(spec)?.update(),
    leave: (spec) => latest?.existingBridge(spec)?.bringIntoStep(),
  });
}
