import { patchMethod } from '../patches/replace';
import { nodeHost } from './node';

/** The `AsyncLocalStorage` stores of one moment. */
export interface AsyncContext {
  runInAsyncScope<T>(work: () => T): T;
}

const asyncHooks = nodeHost?.builtin('async_hooks');
let storageInUse = false;

/**
 * For work that Tickzone runs itself, where the host would have carried the stores along.
 * Gives `undefined` until some store is entered, because a capture costs as much as a timer.
 */
export function captureAsyncContext(): AsyncContext | undefined {
  return storageInUse ? new asyncHooks!.AsyncResource('Tickzone', { requireManualDestroy: true }) : undefined;
}

export function watchAsyncLocalStorage(): void {
  if (!asyncHooks) return;
  for (const name of ['run', 'enterWith', 'withScope']) {
    patchMethod(asyncHooks.AsyncLocalStorage.prototype, name, (original) => {
      return function (this: unknown, ...args) {
        storageInUse = true;
        return original.apply(this, args);
      };
    });
  }
}
