import type { VirtualTimer } from './virtual-timer';
import type { ClockWatcher } from './watcher';

/** After real I/O Node reaches its immediates before its timers, whichever were set first. */
export class AfterIo {
  private firstTimeout: VirtualTimer | undefined = undefined;
  private immediates = 0;

  /** Takes in each timer with no delay that is set before the next timer runs. */
  place(timer: VirtualTimer, watcher: ClockWatcher | undefined): void {
    if (timer.task.source !== 'setImmediate') this.firstTimeout ??= timer;
    else if (this.firstTimeout && watcher?.allowsAdjustment() !== false)
      timer.place = this.firstTimeout.id - 1 / (++this.immediates + 1);
  }
}
