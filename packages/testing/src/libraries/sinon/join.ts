// Finds the fake timers of Jest, Vitest or Sinon, and keeps them on one time line with each virtual clock.
import { inRootZone } from '@tickzone/core';
import { isIn, type SiteRule } from '../../authors/author';
import { currentFakeAsync, FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import type { Library } from '../../scopes/library';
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

const ON_BEHALF = FakeAsyncZoneSpec.prototype.onBehalfOf.name;

/** A timer that was asked of the fake timers is their caller's. Those that they set for themselves keep their own clock going. */
const siteRule: SiteRule = (site, task, sites) => {
  // This is the interval of `advanceTimers`, in whichever bundle.
  if (task?.data?.isPeriodic && task.callback.name.startsWith('bound doInterval'))
    return 'real-time plumbing';
  if (!isIn(site, '@sinonjs/fake-timers', 'sinon', 'vitest')) return undefined;
  if (sites.some((each) => each.isOwn && each.name === ON_BEHALF)) return 'relay';
  return isIn(site, '@sinonjs/fake-timers') ? 'real-time plumbing' : undefined;
};

export const SINON: Library = {
  siteRule,
  install: watchInstalls,
  otherClock: {
    join: (spec) => bridgeFor(spec)?.resume(),
    update: (spec) => bridgeFor(spec)?.update(),
    leave: (spec) => latest?.existingBridge(spec)?.bringIntoStep(),
    holdsDate: () => latest?.state() === 'holding' && latest.clock.methods.includes('Date'),
  },
};
