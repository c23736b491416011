import { host, type TimerTask } from '@tickzone/core';
import { profile } from '../base/profile';
import { isOfModule, lendToRootZone, type ClockOwner } from '../clock/zone-keys';
import { Origin } from '../reports/origin';
import { Scope } from '../scopes/scope';

/** A shared clock, as the file sees it. */
interface Borrowed {
  readonly fakeAsync: ClockOwner;
  takeOverTimers(): void;
}

/**
 * The scope of a test file. Its zone is the root, where modules load, and its ledger has the timers that they set.
 * An error that reaches it goes to the runner at once.
 */
export class FileScope extends Scope {
  private follows: Borrowed | undefined = undefined;

  constructor(private readonly fail: (error: unknown, from: Scope) => void) {
    super('file');
  }

  override report(error: unknown, from: Scope = this): void {
    profile().observer?.failedFile?.(from, error);
    this.fail(error, from);
  }

  /** While this is on, the timers of the root zone go in the ledger. */
  keepLedger(isOn: boolean): void {
    host.watchRootTimers(isOn ? (task) => this.add(task) : undefined);
  }

  /** Puts the file's modules on `clock`: their pending timers, those that they set from now on, and their readings. */
  follow(clock: Borrowed | undefined): void {
    this.follows = clock;
    lendToRootZone(clock?.fakeAsync);
    clock?.takeOverTimers();
  }

  /** Empties the ledger, and returns the timers that modules have set. */
  takeTimers(): [TimerTask, Origin][] {
    const timers = this.ledger.realTimers() as [TimerTask, Origin][];
    for (const [task] of timers) this.ledger.forgetReal(task);
    return timers.filter(([, origin]) => isOfModule(origin));
  }

  private add(task: TimerTask): void {
    // Asking for the list drops the timers that have fired.
    this.ledger.realTimers();
    this.ledger.addReal(task, new Origin(task));
    this.follows?.takeOverTimers();
  }
}
