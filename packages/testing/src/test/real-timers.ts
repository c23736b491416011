import type { TimerTask } from '@tickzone/core';
import { isUpkeep } from '../clock/ownership';
import { isBackground } from '../clock/zone-keys';
import { Origin } from '../reports/origin';
import { OriginBudget, type StackMode } from '../reports/origin-budget';
import type { Work } from '../reports/work-list';

/** The real timers that one test has pending. */
export class RealTimers {
  private readonly origins = new Map<TimerTask, Origin | undefined>();
  private readonly budget = new OriginBudget();

  add(task: TimerTask, stacks: StackMode): void {
    this.origins.set(
      task,
      this.budget.allows(stacks, task.callback, task.data.delay) ? new Origin() : undefined,
    );
  }

  forget(task: TimerTask): void {
    this.origins.delete(task);
  }

  /** Whether one is due at once. It might fire before the verdict or not, so the verdict waits for it. */
  hasImminent(): boolean {
    return this.leaked().some(
      ({ source, data }) => source === 'setImmediate' || (source === 'setTimeout' && !(data.delay! > 1)),
    );
  }

  describeLeaks(): Work[] {
    return this.leaked().map((task) => {
      const { source, callback, data } = task;
      return {
        source,
        callback,
        delay: Number(data.delay) || 0,
        periodic: data.isPeriodic,
        origin: this.origins.get(task),
      };
    });
  }

  /** Cancels background work, and with `leaksToo` the leaks. */
  cancel(leaksToo: boolean): void {
    const background = [...this.origins.keys()].filter((task) => isBackground(task.zone));
    for (const task of leaksToo ? [...background, ...this.leaked()] : background) task.zone.cancelTask(task);
    this.origins.clear();
  }

  private leaked(): TimerTask[] {
    const isLeak = (task: TimerTask): boolean =>
      task.keepsAlive &&
      !task.data.weak &&
      !isBackground(task.zone) &&
      !isUpkeep({ origin: this.origins.get(task) });
    return [...this.origins.keys()].filter(isLeak);
  }
}
