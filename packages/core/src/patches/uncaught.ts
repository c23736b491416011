import { nodeHost } from '../host/node';
import { patchMethod, patchMethodLastingly } from '../host/patch-table';
import { takeLateHandling, takeUnhandledRejection } from '../microtasks/rejections';

let takeUncaught: ((error: unknown) => boolean) | undefined;

/** Lets `take` claim an uncaught exception, by returning `true`, before the host's listeners hear of it. */
export function interceptUncaughtErrors(take: (error: unknown) => boolean): void {
  takeUncaught = take;
}

function isTaken(event: unknown, first: unknown, second: unknown): boolean {
  if (event === 'unhandledRejection') return takeUnhandledRejection(second, first);
  if (event === 'rejectionHandled') return takeLateHandling(first);
  return event === 'uncaughtException' && takeUncaught !== undefined && takeUncaught(first);
}

function stopIf(taken: boolean, event: Event): void {
  if (!taken) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Gives zones the first say on unhandled rejections. A listener would not do: runners have theirs, and all would hear. */
export function patchUncaught(): void {
  if (nodeHost) {
    // signal-exit, which Jest uses to write its transform cache, assigns an `emit` that it took before our patch.
    const patch = nodeHost.sandboxed ? patchMethodLastingly : patchMethod;
    patch(nodeHost.realProcess, 'emit', (emit) => {
      return function (this: unknown, ...args) {
        return isTaken(args[0], args[1], args[2]) || emit.apply(this, args);
      };
    });
  } else if (typeof addEventListener === 'function') {
    addEventListener(
      'unhandledrejection',
      (e) => stopIf(takeUnhandledRejection(e.promise, e.reason), e),
      true,
    );
    addEventListener('rejectionhandled', (e) => stopIf(takeLateHandling(e.promise), e), true);
    addEventListener('error', (e) => stopIf(isTaken('uncaughtException', e.error, undefined), e), true);
  }
}
