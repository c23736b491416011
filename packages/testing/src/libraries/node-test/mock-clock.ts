import { MAX_DELAY } from '../../clock/task-kinds';
import { PrivateClock } from '../foreign/private-clock';

/** The methods of a `MockTimers`, before any was routed. */
export interface MockControls {
  tick(ms: number): void;
  setTime(time: number): void;
}

/** One `MockTimers`, from `enable` to `reset`. */
export class MockClock extends PrivateClock {
  constructor(
    private readonly own: MockControls,
    now: number,
  ) {
    super();
    this.now = now;
  }

  skipTo(time: number): void {
    this.own.setTime((this.now = time));
  }

  runDue(): void {
    this.passTime(0, () => this.own.tick(0));
  }

  noteTimer(handle: unknown, delay: unknown, periodic: boolean): void {
    const ms = Number(delay) > MAX_DELAY ? 1 : Math.max(0, Number(delay) || 0);
    this.timers.set(handle, { due: this.now + ms, interval: periodic ? Math.max(1, ms) : undefined });
  }

  /** Books `tick(ms)`, which `run` makes. It moves to the end first, and then runs what is due. */
  passTime(ms: number, run: () => unknown): void {
    this.now += ms;
    try {
      run();
    } finally {
      for (const [handle, timer] of this.timers) {
        if (timer.due > this.now) continue;
        if (timer.interval === undefined) this.timers.delete(handle);
        else timer.due += timer.interval * (Math.floor((this.now - timer.due) / timer.interval) + 1);
      }
    }
  }
}
