import type { HostFunction } from '@tickzone/core';
import { PrivateClock, type PrivateTimer } from '../foreign/private-clock';

/** What `jasmine.clock()` returns. */
export interface JasmineControls {
  install(): unknown;
  uninstall(): void;
  tick(ms?: unknown): void;
  mockDate(date?: unknown): void;
  autoTick?(): void;
}

/** Jasmine's clock, from `install` or `mockDate` to `uninstall`. */
export class JasmineClock extends PrivateClock {
  isInstalled = false;
  /** Where Jasmine's own time stands. It cannot pass a timer without running it, so it may be behind `now`. */
  private ownNow = 0;
  private isTicking = false;

  constructor(private readonly own: JasmineControls) {
    super();
  }

  skipTo(time: number): void {
    this.now = time;
    const isAnyDue = [...this.timers.values()].some(({ due }) => due <= time);
    if (this.isInstalled && !this.isTicking && !isAnyDue) this.runDue();
  }

  runDue(): void {
    this.tick(0);
  }

  tick(ms: number): void {
    const end = this.now + ms;
    const { isTicking } = this;
    this.isTicking = true;
    try {
      this.own.tick(end - this.ownNow);
    } finally {
      this.isTicking = isTicking;
    }
    this.reach(end);
  }

  /** Sets a timer through `set`, which is Jasmine's own function, and follows it. */
  setTimer(set: HostFunction, [callback, delay, ...args]: unknown[], periodic: boolean): unknown {
    if (typeof callback !== 'function') return set(callback, delay, ...args);
    const ms = Number(delay) || 0;
    const timer: PrivateTimer = { due: this.ownNow + ms, interval: periodic ? ms : undefined };
    const run = (...given: unknown[]): void => {
      this.reach(timer.due);
      if (periodic) timer.due += ms;
      else this.timers.delete(handle);
      callback(...given);
    };
    const handle = set(run, delay, ...args);
    this.timers.set(handle, timer);
    return handle;
  }

  private reach(time: number): void {
    this.ownNow = Math.max(this.ownNow, time);
    this.now = Math.max(this.now, time);
  }
}
