import { nodeHost } from '../host/node';
import { patchMethod, patchMethodLastingly } from '../host/patch-table';
import { runtime } from '../host/runtimes/current';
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

/** Keeps the events that `take` claims from the host and from other listeners. */
function listenFirst<Type extends keyof WindowEventMap>(
  type: Type,
  take: (event: WindowEventMap[Type]) => boolean,
): void {
  const listener = (event: Event): void => {
    if (!take(event as WindowEventMap[Type])) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  // Vitest stops reporting these once the window's own method has added a listener for them.
  EventTarget.prototype.addEventListener.call(globalThis, type, listener, true);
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
  }
  if (runtime.reportsByEvents && typeof addEventListener === 'function') {
    listenFirst('unhandledrejection', (event) => takeUnhandledRejection(event.promise, event.reason));
    listenFirst('rejectionhandled', (event) => takeLateHandling(event.promise));
    listenFirst('error', (event) => isTaken('uncaughtException', event.error, undefined));
  }
}
