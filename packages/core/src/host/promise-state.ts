// The only use of how `util.inspect` prints a promise. Nothing else tells, on the spot, whether one has settled.
import { nodeHost } from './node';

/** Runs as little of the user's code, and prints as little of the outcome, as can be. */
const BRIEFLY = { depth: 0, customInspect: false, showProxy: true, maxStringLength: 0, getters: false };

export function hasSettled(promise: Promise<unknown>): boolean {
  try {
    return !nodeHost!.builtin('util').inspect(promise, BRIEFLY).includes('<pending>');
  } catch {
    // It has an outcome, which cannot be printed.
    return true;
  }
}
