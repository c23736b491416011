import { realTime } from '@tickzone/core';
import type { Wait, Waits } from '../scope/test-scope';

const POLL_MS = 20;

/** Reads whether the runner has given up, from the context that Mocha, Vitest or `node:test` passes to a test. */
function timeoutSign(self: unknown, args: unknown[]): (() => boolean) | undefined {
  const runnable = (self as { test?: { timedOut?: unknown } } | undefined)?.test;
  if (typeof runnable?.timedOut === 'boolean') return () => runnable.timedOut === true;
  const contexts = args as ({ skip?: unknown; signal?: AbortSignal } | undefined)[];
  const signal = contexts.find((context) => typeof context?.skip === 'function')?.signal;
  // Vitest 4 gives a retry the signal that an earlier try aborted.
  return signal?.aborted === false ? () => signal.aborted : undefined;
}

/** With no set-up file nothing else ends a wait that timed out, and it would keep the process alive. */
export function waitsUntilTimeout(self: unknown, args: unknown[]): Waits | undefined {
  const hasTimedOut = timeoutSign(self, args);
  if (!hasTimedOut) return undefined;
  const cancels = new Map<Wait, () => void>();
  return {
    beginWait(wait, release) {
      const look = (): void => {
        if (!hasTimedOut()) return void cancels.set(wait, realTime.after(POLL_MS, look));
        wait.abandon();
        release();
      };
      cancels.set(wait, realTime.after(POLL_MS, look));
    },
    endWait: (wait) => cancels.get(wait)?.(),
  };
}
