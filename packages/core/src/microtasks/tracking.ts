// Tracking is what lets a zone see promise jobs: the engine's promise hooks, and a shadow for each `then`. It makes
// async code several times slower. Where the runtime carries the zone by itself, it is on only while something needs it.
import { onUninstall } from '../host/patch-table';
import { runtime } from '../host/runtimes/current';
import { onFirstEntry } from '../zone/context';
import type { Zone } from '../zone/zone';
import { lightJobs } from './light-jobs';

/** Whether tracking is ever off. */
export const tracksOnDemand = runtime.createCarrier !== undefined && runtime.hookPromises !== undefined;

export const tracking = {
  isOn: !tracksOnDemand,
  /** Whether it is on although nothing needs it. It goes off once no job that it knows of is left. */
  isSpare: false,
  /** Changes whenever it goes on or off. What the hooks told in another period is out of date. */
  period: 0,
};

const needs = new Set<unknown>();
let isNeededByEveryZone = (): boolean => false;
let hook: (() => () => void) | undefined;
let unhook: (() => void) | undefined;

/** Says whether `reason`, which may be any value, needs tracking from now on. */
export function needTracking(reason: unknown, isNeeded = true): void {
  if (!tracksOnDemand) return;
  needs[isNeeded ? 'add' : 'delete'](reason);
  if (isNeeded && !tracking.isOn && hook) {
    tracking.isOn = true;
    tracking.period++;
    unhook = hook();
  }
  tracking.isSpare = tracking.isOn && needs.size === 0;
}

export function stopTracking(): void {
  unhook?.();
  unhook = undefined;
  tracking.isOn = tracking.isSpare = false;
  tracking.period++;
}

/** Turns tracking on for good if a zone is first entered while `isNeeded`. */
export function trackEveryZoneWhile(isNeeded: () => boolean): void {
  isNeededByEveryZone = isNeeded;
}

/**
 * Says whether the hooks of `zone`'s own spec can do, for now, without promise jobs, and without an emitter's
 * listeners except where another zone sets them off. While they cannot, the zone keeps tracking on.
 * Wake a zone before its hooks start to listen, and they find its pending jobs in the counts.
 */
export function setDormant(zone: Zone, dormant: boolean): void {
  if (!dormant) lightJobs.promoteAll();
  zone.delegate.dormant = dormant;
  needTracking(zone, !dormant);
}

/**
 * A zone never ends, so one that needs tracking needs it for good. Every zone does, except those that a harness
 * manages with `setDormant`, and their descendants that have no task hook.
 */
function needsTrackingForGood(entered: Zone): boolean {
  for (let zone = entered; zone.delegate.dormant === undefined; zone = zone.parent!) {
    if (zone.parent === null || zone.delegate.hasTaskHook()) return true;
  }
  return isNeededByEveryZone();
}

/** `hookPromises` puts the promise hooks on, and returns a function that takes them off. */
export function trackOnDemand(hookPromises: () => () => void): void {
  hook = hookPromises;
  onFirstEntry((zone) => needsTrackingForGood(zone) && needTracking('a zone'));
  onUninstall(() => {
    hook = undefined;
    stopTracking();
  });
}
