// jsdom times a request with a timer of Node's realm. It sets that inside `send`, which runs in the root zone.
import { host, inRootZone, nodeHost, patches, Zone, type HostFunction, type Task } from '@tickzone/core';
import { MIN_REAL_XHR_TIMEOUT_MS } from '../../base/limits';
import { profile } from '../../base/profile';
import type { VirtualClock } from '../../clock/virtual-clock';
import { currentClock } from '../../clock/zone-keys';
import { isTimerOver } from '../../io/node-internals';
import type { Library } from '../../scopes/library';

/** For each request that was sent on a virtual clock. */
interface Timing {
  readonly zone: Zone;
  readonly clock: VirtualClock;
  readonly sentAt: number;
  task?: Task;
}

const timings = new WeakMap<XMLHttpRequest, Timing>();

function stop({ task }: Timing): void {
  if (task?.state === 'scheduled') task.zone.cancelTask(task);
}

/** Returns a real timer for jsdom to clear. Whichever of the two fires first runs `onTimeout`. */
function startTimeout(request: XMLHttpRequest, timing: Timing, onTimeout: () => void): NodeJS.Timeout {
  const { setTimeout, clearTimeout } = nodeHost!.builtin('timers');
  const { zone, clock, sentAt } = timing;
  const delay = Math.max(0, sentAt + request.timeout - clock.elapsed);
  const real = setTimeout(onTimeout, Math.max(delay, MIN_REAL_XHR_TIMEOUT_MS));
  const xhrTimeout = (): void => {
    if (isTimerOver(real)) return;
    clearTimeout(real);
    inRootZone(onTimeout);
  };
  // As with `AbortSignal.timeout`, the test has no handle to clear, so it is no leak.
  timing.task = zone.scheduleMacroTask('setTimeout', xhrTimeout, { delay, weak: true });
  return real;
}

/** Runs `work`, a call into jsdom, and takes over the timeout that it sets. */
function takingTimeout(request: XMLHttpRequest, timing: Timing, work: () => unknown): unknown {
  const realm = host.evaluate<{ setTimeout: HostFunction }>('globalThis');
  const descriptor = Object.getOwnPropertyDescriptor(realm, 'setTimeout')!;
  const { setTimeout } = realm;
  const value: HostFunction = (callback, delay, ...rest) => {
    const isRequests = Zone.current === Zone.root && inJsdomsXhr(host.callerFiles(value, 1)[0] ?? '');
    return isRequests
      ? startTimeout(request, timing, callback as () => void)
      : setTimeout(callback, delay, ...rest);
  };
  stop(timing);
  Object.defineProperty(realm, 'setTimeout', { value, configurable: true, writable: true });
  try {
    return work();
  } finally {
    Object.defineProperty(realm, 'setTimeout', descriptor);
  }
}

function inJsdomsXhr(file: string): boolean {
  return /[\\/]XMLHttpRequest-impl\.js$/.test(file);
}

function beginTiming(request: XMLHttpRequest, clock: VirtualClock): Timing {
  const timing: Timing = { zone: Zone.current, clock, sentAt: clock.elapsed };
  timings.set(request, timing);
  inRootZone(() => request.addEventListener('loadend', () => stop(timing), { once: true }));
  return timing;
}

/** Puts the `timeout` of an `XMLHttpRequest` on the clock of the test that sends it. */
function install(): void {
  const prototype = nodeHost && (globalThis.XMLHttpRequest as typeof XMLHttpRequest | undefined)?.prototype;
  const timeout = prototype && Object.getOwnPropertyDescriptor(prototype, 'timeout');
  if (!timeout?.set) return;

  patches.method(prototype!, 'send', (send) => {
    return function (this: unknown, ...args) {
      const request = this as XMLHttpRequest;
      const call = (): unknown => send.apply(request, args);
      const clock = profile().libraryTerms.takesOuterTimers ? currentClock() : undefined;
      timings.delete(request);
      return clock && request?.timeout > 0
        ? takingTimeout(request, beginTiming(request, clock), call)
        : call();
    };
  });
  function set(this: XMLHttpRequest, ms: number): void {
    const timing = timings.get(this);
    if (!timing || timing.clock !== currentClock()) return timeout!.set!.call(this, ms);
    takingTimeout(this, timing, () => inRootZone(() => timeout!.set!.call(this, ms)));
  }
  patches.property(prototype!, 'timeout', { ...timeout, set: patches.disguise(set, timeout.set) });
}

export const JSDOM_XHR: Library = { install };
