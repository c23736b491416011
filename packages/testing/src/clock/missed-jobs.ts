import { engine, type Microtask, type Zone } from '@tickzone/core';
import { missedAwaitReport } from '../reports/messages';
import { Origin } from '../reports/origin';
import type { Inbox } from '../errors/inbox';

/**
 * Checks, after the fact, an advance that could not drain the engine. Some of the engine's jobs show
 * themselves only by running. One that does so ahead of a marker queued now was ready all along.
 */
export class MissedJobWatch {
  private readonly origin = new Origin();
  private reported = false;
  private newcomers: Set<Microtask> | undefined = new Set();

  constructor(
    private readonly caller: string,
    private readonly errors: Inbox,
    owns: (zone: Zone) => boolean,
  ) {
    engine.watchHiddenJobs((zone) => owns(zone) && this.report());
    engine.queueJob(() => (this.newcomers = undefined));
  }

  noteScheduled(task: Microtask): void {
    if (task.engineOnly) this.newcomers?.add(task);
  }

  noteRun(task: Microtask): void {
    if (this.newcomers?.has(task)) this.report();
  }

  private report(): void {
    if (this.reported) return;
    this.reported = true;
    this.errors.report(missedAwaitReport({ source: this.caller, origin: this.origin }));
  }
}
