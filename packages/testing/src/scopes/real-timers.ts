import type { TimerTask } from '@tickzone/core';
import { leaveRunning, outlivesTest } from '../clock/left-running';
import { isPlumbing, isTurn, setterAt } from '../clock/ownership';
import { isBackground } from '../clock/zone-keys';
import { isAllowed } from '../reports/allowed-leaks';
import { CALLER_DEPTH } from '../reports/frames';
import { Origin } from '../reports/origin';
import { OriginBudget } from '../reports/origin-budget';
import type { Work } from '../reports/work-list';
import type { Settings } from '../settings/policy';

/** The real timers that one test has pending. Each has an origin, so that no verdict depends on the stack budget. */
export class RealTimers {
  private readonly origins = new Map<TimerTask, Origin>();
  private readonly budget = new OriginBudget();

  add(task: TimerTask): void {
    const isDeep = this.budget.allows('budget', task.callback, task.data.delay);
    this.origins.set(task, new Origin(undefined, isDeep ? undefined : CALLER_DEPTH));
  }

  forget(task: TimerTask): void {
    this.origins.delete(task);
  }

  /**
   * The turns that the verdict waits for, lest it depend on luck: what is due at once, and a dependency's frames,
   * since an animation asks for one more after it has ended.
   */
  imminent(settings: Settings): TimerTask[] {
    const isImminent = (task: TimerTask): boolean =>
      task.source === 'setImmediate' ||
      task.source === 'setTimeout' ||
      setterAt(this.origins.get(task)!, task) === 'dependency';
    return [...this.origins.keys()].filter(
      (task) => isTurn(task) && this.isLeak(task, settings) && isImminent(task),
    );
  }

  describeLeaks(settings: Settings): Work[] {
    return [...this.origins].flatMap(([task, origin]) => {
      if (!this.isLeak(task, settings)) return [];
      const { source, callback, data } = task;
      const shown = settings.stacks === 'none' ? undefined : origin;
      return { source, callback, delay: Number(data.delay) || 0, periodic: data.isPeriodic, origin: shown };
    });
  }

  /** Ends background work, and with `leaksToo` the leaks. Returns whether a dependency's timer was left running. */
  end(settings: Settings, leaksToo: boolean, sparesLeaks: boolean): boolean {
    let leftRunning = false;
    for (const [task, origin] of [...this.origins]) {
      const inBackground = isBackground(task.zone);
      if (!inBackground && !(leaksToo && this.isLeak(task, settings))) continue;
      const setter = setterAt(origin, task);
      if (inBackground ? outlivesTest(task, setter) : sparesLeaks || setter === 'dependency') {
        leaveRunning(task);
        leftRunning = true;
      } else {
        task.zone.cancelTask(task);
      }
    }
    this.origins.clear();
    return leftRunning;
  }

  private isLeak(task: TimerTask, { allowLeaks }: Settings): boolean {
    if (!task.keepsAlive || task.data.weak || isBackground(task.zone)) return false;
    const origin = this.origins.get(task)!;
    return !isPlumbing(setterAt(origin, task)) && !isAllowed(origin, allowLeaks);
  }
}
