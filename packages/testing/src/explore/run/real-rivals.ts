import { TimerTask, type Task } from '@tickzone/core';
import { Origin } from '../../reports/origin';
import type { Work } from '../../reports/work-list';

/**
 * Finds a timer on real time that is pending together with another wait of the same run. The clock stands still for it,
 * so which of the two ends first is not the search's choice.
 */
export class RealRivals {
  first: Work | undefined = undefined;
  private readonly timers = new Map<TimerTask, Work>();

  /** For a task that stays with the host. `hasCompany` says whether a virtual timer is pending. */
  addReal(task: Task, hasCompany: boolean): void {
    const delay = Number(task.data?.delay);
    // A short timer only lets the event loop turn.
    if (this.first || !(task instanceof TimerTask) || !(delay > 1)) return;
    const origin = new Origin(task);
    if (origin.author.kind === 'plumbing') return;
    const timer = { source: task.source, delay, origin };
    this.addWait();
    this.timers.set(task, timer);
    if (hasCompany) this.first ??= timer;
  }

  /** For any wait that begins. */
  addWait(): void {
    for (const [task, timer] of this.timers) {
      if (task.isPending) this.first ??= timer;
      else this.timers.delete(task);
    }
  }
}
