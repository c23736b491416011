import { host, type TimerTask } from '@tickzone/core';
import { profile } from '../base/profile';
import { Origin } from '../reports/origin';
import { Scope } from '../scopes/scope';

/**
 * The scope of a test file. Its zone is the root, where modules load, and its ledger has the timers that they set.
 * An error that reaches it goes to the runner at once.
 */
export class FileScope extends Scope {
  /** Hears of each timer that is added to the ledger. */
  onTimer: (() => void) | undefined = undefined;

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

  /** Takes the timers out of the ledger. Those of the runner and of the plumbing are left out, since they need real time. */
  takeTimers(): [TimerTask, Origin][] {
    const timers = this.ledger.realTimers() as [TimerTask, Origin][];
    for (const [task] of timers) this.ledger.forgetReal(task);
    return timers.filter(([, { author }]) => {
      return author.kind !== 'plumbing' && author.setter && !profile().isRunnersFrame(author.setter.file);
    });
  }

  private add(task: TimerTask): void {
    // Asking for the list drops the timers that have fired.
    this.ledger.realTimers();
    this.ledger.addReal(task, new Origin(task));
    this.onTimer?.();
  }
}
