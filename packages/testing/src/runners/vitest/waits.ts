// Makes `vi.waitFor`, `vi.waitUntil` and `expect.poll` count virtual time when they are called on a clock.
import { patches, Zone } from '@tickzone/core';
import { currentFakeAsync } from '../../specs/fake-async-spec';
import type { AnyFunction } from '../../scopes/call';
import { pollDefaults, safeTimers, type Vi } from './internals';
import { WaitDelay, WaitTimer } from './wait-timers';

interface WaitOptions {
  timeout?: number;
  interval?: number;
}

const DEFAULTS = { timeout: 1000, interval: 50 };

let timersAreRouted = false;

/** Not at start-up: Vitest's own timeouts and messages go through these functions too. */
function routeTimers(vi: Vi): void {
  if (timersAreRouted) return;
  const timers = safeTimers();
  timersAreRouted = true;
  for (const name of ['setTimeout', 'setInterval']) {
    patches.method(timers, name, (set) => (callback, delay, ...rest) => {
      if (!(delay instanceof WaitDelay)) return set(callback, delay, ...rest);
      return new WaitTimer(callback as () => void, delay, name === 'setInterval');
    });
  }
  for (const name of ['clearTimeout', 'clearInterval']) {
    patches.method(
      timers,
      name,
      (clear) => (timer) => (timer instanceof WaitTimer ? timer.clear() : clear(timer)),
    );
  }
  patches.method(vi, 'advanceTimersByTime', (advance) => (ms) => {
    return ms instanceof WaitDelay ? ms.zone.run(() => advance(Number(ms))) : advance(ms);
  });
}

function countVirtualTime(vi: Vi, owner: object, name: string, defaults?: () => WaitOptions): void {
  patches.method(owner, name, (wait) => (...args) => {
    const [spec, zone] = [currentFakeAsync(), Zone.current];
    const [check, given] = args as [AnyFunction, WaitOptions | number | undefined];
    if (!spec || typeof check !== 'function') return wait(...args);
    routeTimers(vi);
    const options = typeof given === 'number' && !defaults ? { timeout: given } : (given as WaitOptions);
    const delay = (kind: keyof WaitOptions): WaitDelay =>
      new WaitDelay(options?.[kind] ?? defaults?.()[kind] ?? DEFAULTS[kind], kind, spec, vi.isFakeTimers());
    // In a browser Vitest's own `await` leaves the zone.
    function checkInZone(this: unknown, ...checkArgs: unknown[]): unknown {
      return zone.run(check, this, checkArgs);
    }
    return wait(checkInZone, { ...options, timeout: delay('timeout'), interval: delay('interval') });
  });
}

export function putWaitsOnClock(vi: Vi): void {
  countVirtualTime(vi, vi, 'waitFor');
  countVirtualTime(vi, vi, 'waitUntil');
}

/** For the global `expect`, and for each that a test's context makes. */
export function putPollOnClock(vi: Vi, expect: object): void {
  countVirtualTime(vi, expect, 'poll', pollDefaults);
}
