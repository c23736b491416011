import { hostTime, inRootZone, Zone, ZonePromise } from '@tickzone/core';
import { LATENCY, MAX_DELAY } from '../../clock/task-kinds';
import { currentClock } from '../../clock/zone-keys';
import { misuse } from '../../reports/misuse';
import { Origin } from '../../reports/origin';
import { checkArgument, checkOptions, DURATION, type Rule } from '../../settings/options';
import { Decider } from './decider';
import { noteStray } from './strays';

/** An `AbortSignal`, for a project that has the types of neither the DOM nor Node. */
interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void, options: { once: boolean }): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Options of `latency`. */
export interface LatencyOptions {
  /** What a failure calls this wait, such as `'GET /users'`. */
  label?: string;
  /** Ends the wait early. The promise then rejects with the signal's reason. */
  signal?: Signal;
}

export const DELAY: Rule = {
  accepts: (value) => DURATION.accepts(value) && (value as number) <= MAX_DELAY,
  expected: `a finite number of milliseconds, from 0 to ${MAX_DELAY}`,
};

export const LABEL: Rule = { accepts: (value) => typeof value === 'string', expected: 'a string' };

const RULES: Record<keyof LatencyOptions, Rule> = {
  label: LABEL,
  signal: {
    // Not `instanceof`: jsdom and Node each have a class of their own.
    accepts: (value) =>
      typeof (value as AbortSignal | null)?.addEventListener === 'function' && 'aborted' in (value as object),
    expected: 'an AbortSignal',
  },
};

/**
 * Calls `end` after `delay` on the clock, and returns a function that cancels that. It is a task of its own kind,
 * so that reports call it by its name and `jitter` adds nothing to it. A `weak` one is no leak if it is left.
 */
export function startWait(delay: number, end: () => void, weak = false): () => void {
  let cancelOnHost: (() => void) | undefined;
  const task = Zone.current.scheduleMacroTask(
    LATENCY,
    () => end(),
    { delay, weak },
    (scheduled) => void (cancelOnHost = hostTime.after(delay, () => scheduled.invoke())),
    () => cancelOnHost?.(),
  );
  return () => void (task.state === 'scheduled' && task.zone.cancelTask(task));
}

/** Calls `listener` if `signal` aborts, and returns a function that takes that back. Neither is work of the test's. */
export function onAbort(signal: Signal, listener: () => void): () => void {
  inRootZone(() => signal.addEventListener('abort', listener, { once: true }));
  return () => inRootZone(() => signal.removeEventListener('abort', listener));
}

/** Waits for `min`, and returns a function that cancels that. */
function waitUndecided(min: number, max: number, end: () => void): () => void {
  const call = `latency(${min}, ${max})`;
  const isOpen = max > min;
  if (isOpen) noteStray(() => ({ call, origin: new Origin() }));
  if (currentClock()) return startWait(min, end);

  // One from a hook may end during a search that has yet to begin.
  const origin = isOpen ? new Origin() : undefined;
  const timer = setTimeout(() => {
    if (isOpen) noteStray(() => ({ call, origin }));
    end();
  }, Math.ceil(min));
  return () => clearTimeout(timer);
}

/**
 * Stands for a wait whose length production does not fix, such as a request. It resolves after a virtual
 * delay from `min` to `max` ms that `explore` chooses. Outside `explore` it waits for `min`, and outside
 * `fakeAsync` it does so on real time.
 */
export function latency(min: number, max: number, options?: LatencyOptions): Promise<void> {
  checkArgument('latency', 'min', min, DELAY);
  checkArgument('latency', 'max', max, DELAY);
  if (max < min) throw misuse(`latency(): max must be at least min, ${min}, but is ${max}.`);
  const { label, signal } = checkOptions('latency', options, RULES) ?? {};
  return new ZonePromise<void>((resolve, reject) => {
    if (signal?.aborted) return reject(signal.reason);
    const stopListening =
      signal &&
      onAbort(signal, () => {
        cancel();
        reject(signal.reason);
      });
    const end = (): void => {
      stopListening?.();
      resolve();
    };
    const length = Decider.current()?.lengthOf({ min, max, title: label });
    const cancel = length === undefined ? waitUndecided(min, max, end) : startWait(length, end);
  });
}
