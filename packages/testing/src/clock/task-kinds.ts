// Which macrotasks a virtual clock can run, when each is due, and what its callback is given.
import { TimerTask, type Task } from '@tickzone/core';
import { profile } from '../base/profile';
import type { TimerRules } from './rules';
import type { VirtualClock } from './virtual-clock';

export const FRAME_MS = 16;
const IDLE_PERIOD_MS = 50;
export const MAX_DELAY = 2 ** 31 - 1;
/** The source of the tasks that `latency()` makes. */
export const LATENCY = 'latency';

/** A macrotask that the user wants on the clock, though it is no timer. */
export interface FakeableMacroTask {
  source: string;
  callbackArgs?: unknown[];
}

declare module '../base/profile' {
  interface Profile {
    fakeableTask(source: string): FakeableMacroTask | undefined;
    /** What the global `performance.now()` gives, and so what a frame's callback gets. */
    performanceNow(clock: VirtualClock): number;
  }
}

/** As the host coerces a delay, except that Node's minimum of 1 ms is 0, so that `tick()` runs `setTimeout(fn)`. */
export function coerceDelay(task: Task): number {
  const given = task.data?.delay;
  if (typeof given === 'number' && given >= 0 && given <= MAX_DELAY) return Math.trunc(given);
  const delay = (given ?? 0) * 1;
  const onNode = task instanceof TimerTask && task.kind.hasObjectHandles();
  if (onNode) task.kind.warnOf(delay);
  if (onNode && delay > MAX_DELAY) return 1;
  // Browsers wrap at 32 bits.
  return onNode && !(delay > 0) ? 0 : Math.max(0, delay | 0);
}

/** The virtual delay of a macrotask, or `undefined` for one that only the host can run. */
export function delayOf(task: Task, clock: VirtualClock, rules: TimerRules): number | undefined {
  switch (task.source) {
    case 'setTimeout':
    case 'setInterval':
      return rules.delayOf(task);
    case 'setImmediate':
      return 0;
    case 'requestAnimationFrame':
      return rules.frameDelay(clock);
    case 'requestIdleCallback':
      // Not 0, or a loop of idle callbacks would hold time still.
      return 1;
    case LATENCY:
      return task.data?.delay;
    default:
      return task instanceof TimerTask || profile().fakeableTask(task.source) ? coerceDelay(task) : undefined;
  }
}

export function argumentsFor(task: Task, clock: VirtualClock): unknown[] | undefined {
  switch (task.source) {
    case 'setTimeout':
    case 'setInterval':
    case 'setImmediate':
      return task.data?.extraArgs;
    case 'requestAnimationFrame':
      return [profile().performanceNow(clock)];
    case 'requestIdleCallback':
      return [idleDeadline(clock)];
    default:
      return profile().fakeableTask(task.source)?.callbackArgs ?? task.data?.extraArgs ?? task.data?.args;
  }
}

function idleDeadline(clock: VirtualClock): IdleDeadline {
  const end = clock.elapsed + IDLE_PERIOD_MS;
  return { didTimeout: false, timeRemaining: () => Math.max(0, end - clock.elapsed) };
}
