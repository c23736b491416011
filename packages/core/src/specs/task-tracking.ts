import { context } from '../zone/context';
import type { ZoneDelegate } from '../zone/delegate';
import { isRepeating, type Task } from '../zone/task';
import type { Untyped, ZoneSpec } from '../zone/types';
import type { Zone } from '../zone/zone';

/** A task, and an error whose stack shows where it was scheduled. */
export type TrackedTask = Task & { creationLocation: Error };

/** Lists the tasks that are waiting to run in a zone and its descendants, oldest first. */
export class TaskTrackingZoneSpec implements ZoneSpec {
  name = 'TaskTrackingZone';
  /** The microtasks that have yet to run. */
  microTasks: TrackedTask[] = [];
  /** The pending timers and requests. */
  macroTasks: TrackedTask[] = [];
  /** The listeners. */
  eventTasks: TrackedTask[] = [];
  properties: { [key: string]: Untyped } = { TaskTrackingZone: this };

  /** The spec that tracks the current zone, if any. */
  static get(): TaskTrackingZoneSpec | undefined {
    return context.zone.get('TaskTrackingZone');
  }

  /** The list for `microTask`, `macroTask` or `eventTask`. */
  getTasksFor(type: string): TrackedTask[] {
    if (type === 'microTask') return this.microTasks;
    if (type === 'macroTask') return this.macroTasks;
    if (type === 'eventTask') return this.eventTasks;
    throw new Error(`Unknown task format: ${type}`);
  }

  /** Cancels every event task, which removes its listener. */
  clearEvents(): void {
    for (const task of [...this.eventTasks]) task.zone.cancelTask(task);
  }

  onScheduleTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Task {
    const creationLocation = new Error(`Task '${task.type}' from '${task.source}'.`);
    this.getTasksFor(task.type).push(Object.assign(task, { creationLocation }));
    let kept = false;
    try {
      const scheduled = delegate.scheduleTask(target, task);
      // An outer hook may also refuse the task, or move it to another zone.
      kept = task.state === 'scheduling';
      return scheduled;
    } finally {
      if (!kept) this.forget(task);
    }
  }

  onInvokeTask(
    delegate: ZoneDelegate,
    _current: Zone,
    target: Zone,
    task: Task,
    applyThis: Untyped,
    applyArgs?: Untyped[],
  ): Untyped {
    if (!isRepeating(task)) this.forget(task);
    return delegate.invokeTask(target, task, applyThis, applyArgs);
  }

  onCancelTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Untyped {
    this.forget(task);
    return delegate.cancelTask(target, task);
  }

  private forget(task: Task): void {
    const tasks = this.getTasksFor(task.type);
    const index = tasks.indexOf(task as TrackedTask);
    if (index >= 0) tasks.splice(index, 1);
  }
}
