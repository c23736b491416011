import { hostTime } from '@tickzone/core';
import { SPIN } from '../base/limits';
import { spinError } from '../reports/messages';
import type { Inbox } from '../errors/inbox';

/** Stops a loop such as `while (Date.now() < end);`, which virtual time never ends. */
export class SpinGuard {
  private time = 0;
  private readings = 0;
  private since = 0;

  constructor(private readonly errors: Inbox) {}

  wasReadAt(time: number): boolean {
    return this.readings > 0 && time === this.time;
  }

  noteReading(time: number): void {
    if (time !== this.time) {
      this.time = time;
      this.readings = 1;
    } else if (++this.readings % SPIN.readingsPerLook === 0) {
      this.look();
    }
  }

  private look(): void {
    const [now, { readings }] = [hostTime.now(), this];
    if (readings === SPIN.readingsPerLook) this.since = now;
    if (readings <= SPIN.readings || now - this.since < SPIN.realMs) return;
    this.readings = 0;
    const error = spinError(readings);
    // The loop's own caller may catch it.
    this.errors.report(error);
    throw error;
  }
}
