import { hostTime } from '@tickzone/core';
import { spinError } from '../reports/messages';
import type { ErrorLog } from './error-log';

const READINGS_PER_LOOK = 2 ** 16;
const MIN_READINGS = 2 ** 21;
const MIN_REAL_MS = 2000;

/** Stops a loop such as `while (Date.now() < end);`, which virtual time never ends. Honest work is shorter, or reads less. */
export class SpinGuard {
  private time = 0;
  private readings = 0;
  private since = 0;

  constructor(private readonly errors: ErrorLog) {}

  wasReadAt(time: number): boolean {
    return this.readings > 0 && time === this.time;
  }

  noteReading(time: number): void {
    if (time !== this.time) {
      this.time = time;
      this.readings = 1;
    } else if (++this.readings % READINGS_PER_LOOK === 0) {
      this.look();
    }
  }

  private look(): void {
    const [now, { readings }] = [hostTime.now(), this];
    if (readings === READINGS_PER_LOOK) this.since = now;
    if (readings <= MIN_READINGS || now - this.since < MIN_REAL_MS) return;
    this.readings = 0;
    const error = spinError(readings);
    // The loop's own caller may catch it.
    this.errors.add(error);
    throw error;
  }
}
