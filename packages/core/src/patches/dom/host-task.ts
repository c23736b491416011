import { context, inRootZone } from '../../zone/context';
import { Task } from '../../zone/task';
import type { Callback, TaskData, TaskType } from '../../zone/types';

/** A task that a call of the host's own function starts. */
export abstract class HostTask extends Task {
  /** Set while `start` runs: what the host threw. */
  private refusals: unknown[] | undefined = undefined;

  constructor(type: TaskType, source: string, callback: Callback, data: TaskData) {
    super(type, source, callback, data, HostTask.begin, HostTask.stop);
  }

  /** Lets later calls find the task, even if a spec takes it over and the host never hears of it. `ended` undoes it. */
  protected register(): void {}
  /** Makes the call. It runs in the root zone, so that the host's inner work is not taken for the caller's. */
  protected abstract beginOnHost(): void;
  /** Takes the call back. It must cope with a call that was never made, or that threw. */
  protected abstract stopOnHost(): void;

  /** Schedules the task in the current zone. What the host throws goes to the caller alone, not to `onHandleError`. */
  start(): void {
    const refusals: unknown[] = (this.refusals = []);
    this.register();
    try {
      context.zone.scheduleTask(this);
    } catch (error) {
      this.ended();
      throw error;
    } finally {
      this.refusals = undefined;
    }
    if (refusals.length === 0) return;
    this.cancel();
    throw refusals[0];
  }

  cancel(): void {
    this.zone.cancelTask(this);
  }

  private static begin(task: Task): void {
    const self = task as HostTask;
    try {
      inRootZone(() => self.beginOnHost());
    } catch (error) {
      if (!self.refusals) throw error;
      self.refusals.push(error);
    }
  }

  private static stop(task: Task): void {
    inRootZone(() => (task as HostTask).stopOnHost());
  }
}
