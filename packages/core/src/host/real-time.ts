import { originalOf } from '../patches/replace';
import { inRootZone } from '../zone/context';
import { nodeHost } from './node';

/** The host's own time, whatever is patched or faked later. Callbacks run in the root zone. */
export interface RealTime {
  /** Milliseconds since the epoch. */
  wallNow(): number;
  /** Milliseconds on a monotonic clock. */
  now(): number;
  /** Calls back from a fresh macrotask, outside any microtask. */
  nextMacrotask(callback: () => void): void;
  /** Calls back after `ms`. Returns a function that cancels. */
  after(ms: number, callback: () => void): () => void;
}

const timers = nodeHost?.builtin('timers') ?? globalThis;
const setTimeout = originalOf(timers, 'setTimeout').bind(timers) as typeof globalThis.setTimeout;
const clearTimeout = originalOf(timers, 'clearTimeout').bind(timers) as typeof globalThis.clearTimeout;
const performance = nodeHost?.builtin('perf_hooks').performance ?? originalOf(globalThis, 'performance');

function macrotaskScheduler(): (callback: () => void) => void {
  if (nodeHost) return originalOf(nodeHost.builtin('timers'), 'setImmediate');
  // Browsers clamp nested timeouts to 4 ms, but not messages.
  const callbacks: (() => void)[] = [];
  const channel = new MessageChannel();
  channel.port1.onmessage = () => callbacks.shift()?.();
  return (callback) => {
    callbacks.push(callback);
    channel.port2.postMessage(null);
  };
}

const scheduleMacrotask = macrotaskScheduler();

export const realTime: RealTime = {
  wallNow: originalOf(globalThis, 'Date').now,
  now: (Object.getPrototypeOf(performance) as Performance).now.bind(performance),
  nextMacrotask: (callback) => void inRootZone(() => scheduleMacrotask(callback)),
  after(ms, callback) {
    const handle = inRootZone(() => setTimeout(callback, ms));
    return () => clearTimeout(handle);
  },
};
