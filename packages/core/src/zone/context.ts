import { runtime } from '../host/runtimes/current';
import type { Task } from './task';
import { tokenOf, zoneOfToken } from './tokens';
import type { Zone } from './zone';

interface Context {
  root: Zone;
  zone: Zone;
  task: Task | null;
  /** The zone that was current when the innermost `run` or task began. */
  caller: Zone;
}

let firstEntryListener: ((zone: Zone) => void) | undefined;

/** Where the runtime carries the zone: calls `listener` before code first runs in each zone but the root. */
export function onFirstEntry(listener: (zone: Zone) => void): void {
  firstEntryListener = listener;
}

/** The runtime holds the zone's token, or nothing for the root zone. */
class CarriedContext implements Context {
  root!: Zone;
  task: Task | null = null;
  caller!: Zone;
  private lastRead: Zone | undefined = undefined;

  get zone(): Zone {
    const token = carrier!.get();
    if (token === undefined) return this.root;
    return this.lastRead?.token === token ? this.lastRead : (this.lastRead = zoneOfToken(token)!);
  }

  set zone(zone: Zone) {
    const isRoot = zone === this.root;
    if (!isRoot && zone.token === undefined) firstEntryListener?.(zone);
    const token = isRoot ? undefined : tokenOf(zone);
    // A write copies all the stores, and costs many reads.
    if (carrier!.get() !== token) carrier!.set(token);
  }
}

const carrier = runtime.createCarrier?.<object>();

/** Where execution is right now. The class `Zone` fills in the zones as it loads. */
export const context = (
  carrier ? new CarriedContext() : { root: null, zone: null, task: null, caller: null }
) as Context;

/** Calls `work` with `zone` current, unseen by any hook. */
export function withZone<T>(zone: Zone, work: () => T): T {
  const previous = context.zone;
  context.zone = zone;
  try {
    return work();
  } finally {
    context.zone = previous;
  }
}

/** Calls `work` in the root zone, so that what a host API does inside is not taken for the caller's. */
export function inRootZone<T>(work: () => T): T {
  return withZone(context.root, work);
}

/** The zone from which the innermost `run` or task was entered. Meant for `onInvoke` and `onInvokeTask`. */
export function callerZone(): Zone {
  return context.caller;
}
