import { hostTime, inRootZone, nodeHost, patches } from '@tickzone/core';
import type { VirtualClock } from '../clock/virtual-clock';
import { followClock } from './follow-clock';
import { MonotonicSource, oncePerClock } from './monotonic';

type Reading = (clock: VirtualClock) => number;

/** The global `performance`, whatever fakes it later. */
export const hostPerformance = patches.originalOf(globalThis, 'performance') as Performance | undefined;

let globalNow: Reading = (clock) => clock.elapsed;

/** What the global `performance.now()` gives on a clock. */
export const performanceNow: Reading = (clock) => globalNow(clock);

/** The options that end a measure at `now`, or `undefined` if it has an end, or is for the host to refuse. */
function endingAt(now: number, [, start, endMark]: unknown[]): PerformanceMeasureOptions | undefined {
  if (endMark !== undefined) return undefined;
  if (typeof start === 'string') return { start, end: now };
  const options = (start ?? {}) as PerformanceMeasureOptions;
  return options.end === undefined && options.duration === undefined ? { ...options, end: now } : undefined;
}

function patchOne(performance: Performance, readReal: () => number): Reading {
  const prototype = Object.getPrototypeOf(performance) as Performance;
  const source = new MonotonicSource(readReal);
  const now: Reading = (clock) => source.readOn(clock);
  const timeOrigin = oncePerClock((clock) => clock.wallOrigin - source.startOn(clock));

  followClock(prototype, 'now', now);
  followClock(prototype, 'timeOrigin', timeOrigin);
  followClock(prototype, 'mark', (clock, mark, args) => {
    const options = (args[1] ?? {}) as PerformanceMarkOptions;
    if (args.length === 0 || typeof options !== 'object' || options.startTime !== undefined)
      return mark(...args);
    return mark(args[0], { ...options, startTime: now(clock) });
  });
  followClock(prototype, 'measure', (clock, measure, args) => {
    const options = args.length > 0 && endingAt(now(clock), args);
    return options ? measure(args[0], options) : measure(...args);
  });
  return now;
}

/** What Jest's and Vitest's mock functions have. */
interface Mock {
  getMockImplementation?(): unknown;
  mockImplementation(implementation: () => number): void;
}

/**
 * A preset may have put in a `performance` whose `now` is the engine's `Date.now`, from before we patched that. React
 * Native's has it in a mock, which has to stay one. Returns whether it is so.
 */
function renewDateNow(performance: { now: unknown }): boolean {
  const now = performance.now as Mock | undefined;
  if (performance.now === hostTime.wallNow) patches.value(performance, 'now', hostTime.Date.now);
  else if (now?.getMockImplementation?.() === hostTime.wallNow) now.mockImplementation(hostTime.Date.now);
  else return false;
  return true;
}

/** Node's `performance` and a window's, which under jsdom are two objects with an origin each. */
export function patchPerformance(): void {
  const nodes = nodeHost?.builtin('perf_hooks').performance as Performance | undefined;
  if (nodes) globalNow = patchOne(nodes, hostTime.now);
  if (!hostPerformance) return;
  const { now } = (Object.getPrototypeOf(hostPerformance) ?? {}) as Partial<Performance>;
  // jsdom's asks Node's, which must then give real time.
  if (now && hostPerformance !== nodes)
    globalNow = patchOne(hostPerformance, () => inRootZone(() => now.call(hostPerformance)));
  if (renewDateNow(hostPerformance)) globalNow = (clock) => clock.wallNow;
}
