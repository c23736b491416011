import { nodeHost } from '../host/node';
import { watchMethod, type HostFunction } from '../host/patch-table';
import { engineCarriesStores } from '../host/runtimes/node';
import { watchShared } from '../host/shared';
import { context, inRootZone, withZone } from '../zone/context';
import type { Zone } from '../zone/zone';
import { tracksOnDemand } from './tracking';

/** The `AsyncLocalStorage` stores of one moment. */
export interface AsyncContext {
  runInAsyncScope<T>(work: () => T): T;
}

const asyncHooks = nodeHost?.builtin('async_hooks');

/** An async resource, which holds the stores of the moment it was made. */
export const Snapshot =
  asyncHooks &&
  class extends asyncHooks.AsyncResource {
    constructor() {
      super('Tickzone', { requireManualDestroy: true });
    }

    /** Tells `--detectOpenHandles` that this keeps nothing open. */
    hasRef(): boolean {
      return false;
    }
  };

// A copy from before the patch, so that our own use of a snapshot does not count as the user's.
if (asyncHooks) Snapshot!.prototype.runInAsyncScope = asyncHooks.AsyncResource.prototype.runInAsyncScope;

let enteredInZone = false;
let drainScope: AsyncContext | undefined = tracksOnDemand ? new Snapshot!() : undefined;

/**
 * For work that Tickzone runs itself, where the host would have carried the stores along. A capture
 * costs as much as a timer, so there is none until a store is entered inside a zone. One that was
 * entered outside, as Jest's is, surrounds whoever runs the work too.
 */
export function captureAsyncContext(): AsyncContext | undefined {
  return enteredInZone ? new Snapshot!() : undefined;
}

/**
 * Jobs that belong to no zone must not inherit the caller's. And where the engine carries the stores, a job leaves
 * them all empty behind it, so the caller's are put back.
 */
export function drainInRootZone(drain: () => void): void {
  // The snapshot is from the root zone, and entering it costs less than setting the zone.
  if (tracksOnDemand) drainScope!.runInAsyncScope(drain);
  else inRootZone(drainScope ? () => drainScope!.runInAsyncScope(drain) : drain);
}

function keepingZone(work: HostFunction, zone: Zone): HostFunction {
  return function (this: unknown, ...args) {
    return withZone(zone, () => work.apply(this, args));
  };
}

export function watchAsyncLocalStorage(): void {
  if (!asyncHooks) return;
  const { prototype } = asyncHooks.AsyncLocalStorage;
  const jobsClearStores = engineCarriesStores(nodeHost!);
  for (const name of ['run', 'enterWith', 'withScope']) {
    watchMethod(prototype, name, (original) => {
      return function (this: unknown, ...args) {
        enteredInZone ||= context.zone !== context.root;
        if (jobsClearStores) drainScope ??= new Snapshot!();
        return original.apply(this, args);
      };
    });
  }
  // A snapshot or a bound function enters the stores of another moment.
  watchShared(asyncHooks.AsyncResource.prototype, 'runInAsyncScope', (original) => {
    return function (this: unknown, ...args) {
      const { zone } = context;
      if (zone === context.root) return original.apply(this, args);
      enteredInZone = true;
      if (jobsClearStores) drainScope ??= new Snapshot!();
      // Its stores include the zone, but a function that a module bound at import must not take its caller off the clock.
      if (tracksOnDemand && typeof args[0] === 'function')
        args[0] = keepingZone(args[0] as HostFunction, zone);
      return original.apply(this, args);
    };
  });
}
