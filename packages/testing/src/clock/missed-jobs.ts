import { engine, Zone, ZonePromise, type Microtask } from '@tickzone/core';
import { missedAwaitReport } from '../reports/messages';
import { Origin } from '../reports/origin';
import type { Inbox } from '../errors/inbox';

/**
 * Checks, after the fact, an advance that could not drain the engine. Some of the engine's jobs show
 * themselves only by running. One that does so ahead of a marker queued now was ready all along.
 */
export class MissedJobWatch {
  private readonly origin = new Origin();
  private readonly zone = Zone.current;
  private reported = false;
  private newcomers: Set<Microtask> | undefined = new Set();

  constructor(
    private readonly caller: string,
    private readonly errors: Inbox,
    owns: (zone: Zone) => boolean,
  ) {
    // A `fakeAsync` that is called by hand owns its caller's zone only until it returns.
    const ownedNow: Zone[] = [];
    for (let zone: Zone | null = this.zone; zone; zone = zone.parent) if (owns(zone)) ownedNow.push(zone);
    engine.watchHiddenJobs((zone) => (owns(zone) || ownedNow.includes(zone)) && this.report());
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
    const error = missedAwaitReport({ source: this.caller, origin: this.origin });
    // If the clock has given its verdict, this becomes an unhandled rejection of the test around it.
    if (!this.errors.report(error))
      engine.queueJob(() => void this.zone.run(() => ZonePromise.reject(error)));
  }
}
