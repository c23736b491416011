import { runtime } from '../host/runtimes/current';
import type { Task } from './task';
import type { Zone } from './zone';

interface Context {
  root: Zone;
  zone: Zone;
  task: Task | null;
  /** The zone that was current when the innermost `run` or task began. */
  caller: Zone;
}

/** Where execution is right now. `zone.ts` fills in the zones as it loads. */
export const context = { root: null, zone: null, task: null, caller: null } as unknown as Context;

const { carrier } = runtime;
if (carrier)
  Object.defineProperty(context, 'zone', { get: () => carrier.get() ?? context.root, set: carrier.set });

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
