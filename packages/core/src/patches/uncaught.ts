import { nodeHost } from '../host/node';
import { patchMethod, patchMethodLastingly } from '../host/patch-table';
import { runtime } from '../host/runtimes/current';
import { isObject, Stamp } from '../microtasks/intrinsics';
import { offer, takeLateHandling } from '../microtasks/rejections';
import { Shadow } from '../microtasks/shadow';
import { tracksOnDemand } from '../microtasks/tracking';
import { context, inRootZone } from '../zone/context';

const ERROR_EVENTS: unknown[] = [
  'unhandledRejection',
  'rejectionHandled',
  'uncaughtException',
  'uncaughtExceptionMonitor',
];

let takeUncaught: ((error: unknown) => boolean) | undefined;

/** Lets `take` claim an uncaught exception, by returning `true`, before the host's listeners hear of it. */
export function interceptUncaughtErrors(take: (error: unknown) => boolean): void {
  takeUncaught = take;
}

/** The host found `promise` unhandled. Returns whether a zone took the error. */
function takeUnhandledRejection(promise: unknown, reason: unknown): boolean {
  if (!isObject(promise)) return false;
  let shadow = Stamp.read(promise);
  // No hook may have seen the promise made. But Node reports it in the async context, and so the zone, that rejected it.
  if (tracksOnDemand && context.zone !== context.root && nodeHost!.builtin('util').types.isPromise(promise)) {
    shadow ||= Shadow.of(promise);
    if (shadow.zone === context.root) shadow.zone = context.zone;
  }
  return !!shadow && offer(shadow, reason);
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
        if (!ERROR_EVENTS.includes(args[0])) return emit.apply(this, args);
        if (isTaken(args[0], args[1], args[2])) return true;
        // Node has carried the zone of the failed code here, and a runner's listener may go on to run the next test.
        return tracksOnDemand ? inRootZone(() => emit.apply(this, args)) : emit.apply(this, args);
      };
    });
  }
  if (runtime.reportsByEvents && typeof addEventListener === 'function') {
    listenFirst('unhandledrejection', (event) => takeUnhandledRejection(event.promise, event.reason));
    listenFirst('rejectionhandled', (event) => takeLateHandling(event.promise));
    listenFirst('error', (event) => isTaken('uncaughtException', event.error, undefined));
  }
}
