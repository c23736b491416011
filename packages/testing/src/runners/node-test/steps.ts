// node:test calls a test or a hook from a microtask, so each step starts a moment later, and ends as it would have.
import { inRootZone } from '@tickzone/core';
import { inMacrotask, isThenable } from '../../clock/real-waits';
import { describeValue } from '../../reports/misuse';
import { conventions } from '../../scopes/conventions';
import type { Done } from '../../scopes/done';

/** Calls the user's function inside its test. */
export type Enter = (args: unknown[]) => unknown;

export function inNextStep<T>(work: () => T | PromiseLike<T>): Promise<T> {
  return inMacrotask(work, conventions.nextStep);
}

/** The runner's `done` hears of the first call only once the function has returned, since what that throws comes first. */
export function enterWithDone(enter: Enter, context: unknown, runnersDone: Done): void {
  const early: unknown[] = [];
  let hasReturned = false;
  const done: Done = (error) => {
    if (hasReturned) return inRootZone(() => runnersDone(error));
    if (early.push(error) > 1) throw new Error('callback invoked multiple times');
  };
  conventions.nextStep(() => {
    try {
      if (isThenable(enter([context, done])))
        throw new Error('passed a callback but also returned a Promise');
    } catch (error) {
      early.unshift(error || new Error(`thrown: ${describeValue(error)}`));
    }
    hasReturned = true;
    if (early.length > 0) runnersDone(early[0]);
  });
}
