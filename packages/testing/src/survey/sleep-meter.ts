import type { NodeHost, TimerTask } from '@tickzone/core';

/**
 * Measures what virtual time would save: how long the event loop stood idle before a timer. Timers that overlap
 * count once, one that is cleared not at all, and time spent computing is no sleep.
 */
export class SleepMeter {
  private readonly timing: { readonly idleTime: number };
  private counted = 0;

  constructor(node: NodeHost) {
    this.timing = node.builtin('perf_hooks').performance.nodeTiming;
  }

  /** Leaves the idle time so far out of the next measure. */
  restart(): void {
    this.counted = this.timing.idleTime;
  }

  /** For a timer that is firing. Idle time beyond its delay was a wait for something else, such as I/O. */
  sleptFor({ data }: TimerTask): number {
    const since = this.counted;
    this.restart();
    return Math.min(this.counted - since, Math.max(Number(data.delay) || 0, 1)) || 0;
  }
}
