import type { VirtualTimer } from './virtual-timer';
import type { ClockWatcher } from './watcher';

/** After real I/O Node reaches its immediates before its timers, whichever were set first. */
export class IoTurn {
  private firstTimeout: VirtualTimer | undefined = undefined;
  private immediates = 0;

  /** Takes in each timer with no delay that is set in this turn. */
  place(timer: VirtualTimer, watcher: ClockWatcher | undefined): void {
    if (timer.task.source !== 'setImmediate') this.firstTimeout ??= timer;
    else if (this.firstTimeout && watcher?.allowsAdjustment() !== false)
      timer.place = this.firstTimeout.id - 1 / (++this.immediates + 1);
  }
}
