import { hostTime } from '@tickzone/core';

/**
 * Measures for how much real time something has not changed. A stalled process has heard nothing, whatever was sent
 * to it. So a stretch counts only once the event loop has polled after its end.
 */
export class Silence {
  private sign: number | undefined = undefined;
  private since = 0;
  private polledAt = -Infinity;
  private awaitsPoll = false;

  /** Whether `sign` has been the same for `ms`. */
  hasLasted(ms: number, sign = 0): boolean {
    const now = hostTime.now();
    if (sign !== this.sign) [this.sign, this.since] = [sign, now];
    if (this.polledAt - this.since >= ms) return true;
    if (now - this.since >= ms && !this.awaitsPoll) {
      this.awaitsPoll = true;
      hostTime.nextMacrotask(() => ([this.awaitsPoll, this.polledAt] = [false, now]));
    }
    return false;
  }
}
