// Whose timer it is. A timer is the test's unless a runner or a library has declared it here as its own.
import type { Callback, Task } from '@tickzone/core';
import { callingFile, isNode, type FrameTest } from '../reports/frames';
import { sourceText } from '../reports/source-text';
import type { Work } from '../reports/work-list';

const LOOKS_PER_CALLBACK = 20;

/** Code whose timers are its own business. */
export interface Plumbing {
  isFrame: FrameTest;
  /** With this its timers stay on the clock, where the test may wait for them, and are only no leaks. */
  mayBeTurn?(task: Task): boolean;
}

const declared: Plumbing[] = [
  // `task_queues` only passes a call on, as when `setTimeout` itself is the callback.
  { isFrame: (frame) => isNode(frame) && !frame.includes('node:internal/process/task_queues') },
];

export function declarePlumbing(plumbing: Plumbing): void {
  declared.push(plumbing);
}

export function isHostCode(frame: string): boolean {
  return declared.some(({ isFrame, mayBeTurn }) => !mayBeTurn && isFrame(frame));
}

/** Whether only its origin can show that a timer with no delay is no leak. */
export function mayBeTurn(task: Task): boolean {
  return declared.some((plumbing) => plumbing.mayBeTurn?.(task));
}

/** Whether the timer was set by plumbing, for itself. */
export function isUpkeep({ origin }: Pick<Work, 'origin'>): boolean {
  return origin !== undefined && declared.some(({ isFrame }) => isFrame(origin.caller));
}

/** Tells the timers that the host's own code sets. Where Node shares our globals, its HTTP client's must outlive the test. */
export class HostTimers {
  /** By a callback's source text, how often in a row it was the user's. Reading the stack is too slow for a loop. */
  private readonly streaks = new Map<string, number>();

  /** Whether the host is making the call that schedules `callback`. */
  isBeingSetByHost(callback: Callback): boolean {
    const text = sourceText(callback);
    const streak = this.streaks.get(text) ?? 0;
    if (streak >= LOOKS_PER_CALLBACK) return false;
    const isHosts = isHostCode(callingFile());
    this.streaks.set(text, isHosts ? 0 : streak + 1);
    return isHosts;
  }
}
