import { hostTime } from '@tickzone/core';
import { TIMEOUT_POLL_MS } from '../base/limits';

/** An async body or a `waitForAsync` that is under way. */
export interface Wait {
  /** The runner has given up. Stops waiting, and returns errors that say what was pending. */
  abandon(): unknown[];
}

/** Whoever learns that the runner has given up. */
export interface Waits {
  /** `release` runs if the wait is abandoned. */
  beginWait(wait: Wait, release: () => void): void;
  endWait(wait: Wait, cutShort?: boolean): void;
}

/** With no set-up file nothing else ends a wait that timed out, and it would keep the process alive. */
export function waitsUntil(hasTimedOut: () => boolean): Waits {
  const cancels = new Map<Wait, () => void>();
  return {
    beginWait(wait, release) {
      const look = (): void => {
        if (!hasTimedOut()) return void cancels.set(wait, hostTime.after(TIMEOUT_POLL_MS, look));
        wait.abandon();
        release();
      };
      cancels.set(wait, hostTime.after(TIMEOUT_POLL_MS, look));
    },
    endWait: (wait) => cancels.get(wait)?.(),
  };
}
