import { originalOf } from '../host/patch-table';
import { runtime } from '../host/runtimes/current';
import { inRootZone } from './context';

/** The host's own time, whatever is patched or faked later. Callbacks run in the root zone. */
export interface HostTime {
  readonly Date: DateConstructor;
  /** Milliseconds since the epoch. */
  wallNow(): number;
  /** Milliseconds on a monotonic clock. */
  now(): number;
  /** Calls back from a fresh macrotask, outside any microtask. */
  nextMacrotask(callback: () => void): void;
  /** Calls back after `ms`. Returns a function that cancels. */
  after(ms: number, callback: () => void): () => void;
}

const { timers, performance, nextMacrotask } = runtime;
const setTimeout = originalOf(timers, 'setTimeout').bind(timers) as typeof globalThis.setTimeout;
const clearTimeout = originalOf(timers, 'clearTimeout').bind(timers) as typeof globalThis.clearTimeout;
const Date = originalOf(globalThis, 'Date');

export const hostTime: HostTime = {
  Date,
  wallNow: Date.now,
  // On Bun it is an own property. Elsewhere an own one is somebody's fake.
  now: ((Object.getPrototypeOf(performance) as Partial<Performance>).now ?? performance.now).bind(
    performance,
  ),
  nextMacrotask: (callback) => void inRootZone(() => nextMacrotask(callback)),
  after(ms, callback) {
    const handle = inRootZone(() => setTimeout(callback, ms));
    return () => clearTimeout(handle);
  },
};
