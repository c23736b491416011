import { engine, type Microtask } from '@tickzone/core';
import { missedAwaitReport } from '../reports/messages';
import { Origin } from '../reports/origin';
import type { ErrorLog } from './error-log';

/**
 * Checks, after the fact, an advance that could not drain the engine. Some of the engine's jobs show
 * themselves only by running. One that does so ahead of a marker queued now was ready all along.
 */
export class MissedJobWatch {
  private readonly origin = new Origin();
  private newcomers: Set<Microtask> | undefined = new Set();

  constructor(
    private readonly caller: string,
    private readonly errors: ErrorLog,
  ) {
    engine.queueJob(() => (this.newcomers = undefined));
  }

  noteScheduled(task: Microtask): void {
    if (task.engineOnly) this.newcomers?.add(task);
  }

  noteRun(task: Microtask): void {
    if (!this.newcomers?.has(task)) return;
    this.newcomers = undefined;
    this.errors.add(missedAwaitReport({ source: this.caller, origin: this.origin }));
  }
}
