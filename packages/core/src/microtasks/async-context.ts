import { nodeHost } from '../host/node';
import { watchMethod } from '../host/patch-table';
import { watchShared } from '../host/shared';
import { context } from '../zone/context';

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

let enteredInZone = false;
let drainScope: AsyncContext | undefined;

/**
 * For work that Tickzone runs itself, where the host would have carried the stores along. A capture
 * costs as much as a timer, so there is none until a store is entered inside a zone. One that was
 * entered outside, as Jest's is, surrounds whoever runs the work too.
 */
export function captureAsyncContext(): AsyncContext | undefined {
  return enteredInZone ? new Snapshot!() : undefined;
}

/** From Node 24 a promise job leaves every store empty behind it. This puts the caller's back. */
export function keepingStores(drain: () => void): void {
  if (drainScope) drainScope.runInAsyncScope(drain);
  else drain();
}

export function watchAsyncLocalStorage(): void {
  if (!asyncHooks) return;
  const { prototype } = asyncHooks.AsyncLocalStorage;
  // The older kind keeps its stores on resources, where a job cannot touch them.
  const jobsClearStores = !('_propagate' in prototype);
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
      if (context.zone !== context.root) {
        enteredInZone = true;
        if (jobsClearStores) drainScope ??= new Snapshot!();
      }
      return original.apply(this, args);
    };
  });
}
