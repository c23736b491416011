// Finds the fake timers of Jest, Vitest or Sinon, and keeps them on one time line with each virtual clock.
import { inJest, inRootZone } from '@tickzone/core';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { currentFakeAsync } from '../specs/zone-keys';
import type { Bridge } from './bridge';
import { ForeignClock } from './foreign-clock';
import { zoneAware } from './host-functions';
import { refuseLegacyTimers } from './legacy';
import { routeByZone } from './routes';
import {
  installedClock,
  isInstalled,
  isUnderstood,
  mendDateConstructor,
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
  mendDateConstructor(clock);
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

export function watchForeignTimers(): void {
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
  if (inJest) refuseLegacyTimers();
  // An install goes unseen while `Date` is replaced.
  const installed = installedClock();
  if (installed && installed !== latest?.clock) {
    if (!isUnderstood(installed)) throw unknownClockError();
    adopt(installed);
  }
  return latest && (isInstalled(latest.clock) ? latest.bridge(spec) : latest.existingBridge(spec));
}

/** Call on the clock of `spec` when a body starts. */
export function joinForeignTimers(spec: FakeAsyncZoneSpec): void {
  bridgeFor(spec)?.resume();
}

/** Call on the clock of `spec` before it advances. */
export function updateForeignTimers(spec: FakeAsyncZoneSpec): void {
  bridgeFor(spec)?.update();
}

/** Call when code leaves the clock of `spec`, so that the foreign clock goes on from our time. */
export function leaveForeignTimers(spec: FakeAsyncZoneSpec): void {
  latest?.existingBridge(spec)?.bringIntoStep();
}
