import type { Task } from './task';
import type { Callback, HasTaskState, Untyped, ZoneSpec } from './types';
import type { Zone } from './zone';

/**
 * Performs an operation as `zone` would: through the nearest spec, from `zone` outwards, that has a
 * hook for it, or as the platform does when none has.
 *
 * Each operation walks the chain in a loop of its own: one shared loop keyed by hook name is several
 * times slower, and every task passes through here.
 */
export class ZoneDelegate {
  /** The zone whose hooks are asked first. */
  readonly zone: Zone;
  /** @internal */
  readonly spec: ZoneSpec;
  /** @internal */
  readonly parent: ZoneDelegate | undefined;
  /** @internal While this is set, the spec's hooks need not hear of promise jobs or of an emitter's listeners. Only a harness says either way. */
  dormant: boolean | undefined = undefined;
  /** @internal */
  private readonly createZone: (parent: Zone, spec: ZoneSpec) => Zone;

  /** @internal */
  constructor(
    zone: Zone,
    spec: ZoneSpec,
    parent: ZoneDelegate | undefined,
    createZone: (parent: Zone, spec: ZoneSpec) => Zone,
  ) {
    this.zone = zone;
    this.spec = spec;
    this.parent = parent;
    this.createZone = createZone;
  }

  /** @internal Whether a hook, from `zone` outwards, would hear of each task. If none would, work needs no task. */
  isWatched(): boolean {
    for (let link = this as ZoneDelegate; link.parent !== undefined; link = link.parent) {
      if (!link.dormant && link.hasTaskHook()) return true;
    }
    return false;
  }

  /** @internal Whether the zone's own spec has a hook that hears of tasks. */
  hasTaskHook(): boolean {
    const { spec } = this;
    return !!(
      spec.onScheduleTask ||
      spec.onInvokeTask ||
      spec.onInvoke ||
      spec.onHasTask ||
      spec.onCancelTask
    );
  }

  /** @internal Whether a promise job of `zone` has to be a task. */
  wantsJobs(): boolean {
    const allowance = this.spec.jobAllowance;
    return (allowance !== undefined && allowance.used < allowance.until ? this.parent! : this).isWatched();
  }

  /** Makes a child of `target`. */
  fork(target: Zone, spec: ZoneSpec): Zone {
    for (let link = this as ZoneDelegate; link.parent; link = link.parent) {
      if (link.spec.onFork) return link.spec.onFork(link.parent, link.zone, target, spec);
    }
    return this.createZone(target, spec);
  }

  /** The function that `target.wrap` is to call in place of `callback`. */
  intercept(target: Zone, callback: Callback, source: string): Callback {
    for (let link = this as ZoneDelegate; link.parent; link = link.parent) {
      if (link.spec.onIntercept)
        return link.spec.onIntercept(link.parent, link.zone, target, callback, source);
    }
    return callback;
  }

  /** Calls `callback` for `target`. */
  invoke(
    target: Zone,
    callback: Callback,
    applyThis?: Untyped,
    applyArgs?: Untyped[],
    source?: string,
  ): Untyped {
    for (let link = this as ZoneDelegate; link.parent; link = link.parent) {
      if (link.spec.onInvoke) {
        return link.spec.onInvoke(link.parent, link.zone, target, callback, applyThis, applyArgs, source);
      }
    }
    return callback.apply(applyThis, applyArgs);
  }

  /** Returns `true` when no hook swallowed the error. */
  handleError(target: Zone, error: Untyped): boolean {
    for (let link = this as ZoneDelegate; link.parent; link = link.parent) {
      if (link.spec.onHandleError) return link.spec.onHandleError(link.parent, link.zone, target, error);
    }
    return true;
  }

  /** Schedules `task`. Returns the task that the hooks settled on. */
  scheduleTask(target: Zone, task: Task): Task {
    for (let link = this as ZoneDelegate; link.parent; link = link.parent) {
      task.countedUpTo = link.zone;
      if (link.spec.onScheduleTask)
        return link.spec.onScheduleTask(link.parent, link.zone, target, task) ?? task;
    }
    if (task.scheduleFn) task.scheduleFn(task);
    else task.scheduleOnHost();
    return task;
  }

  /** Runs the task's callback. */
  invokeTask(target: Zone, task: Task, applyThis?: Untyped, applyArgs?: Untyped[]): Untyped {
    for (let link = this as ZoneDelegate; link.parent; link = link.parent) {
      if (link.spec.onInvokeTask) {
        return link.spec.onInvokeTask(link.parent, link.zone, target, task, applyThis, applyArgs);
      }
    }
    return task.callback.apply(applyThis, applyArgs);
  }

  /** Takes `task` back from the host. */
  cancelTask(target: Zone, task: Task): Untyped {
    for (let link = this as ZoneDelegate; link.parent; link = link.parent) {
      if (link.spec.onCancelTask) return link.spec.onCancelTask(link.parent, link.zone, target, task);
    }
    if (!task.cancelFn) throw new Error('Task is not cancelable');
    return task.cancelFn(task);
  }

  /** Passes on the news of `target`'s pending tasks. */
  hasTask(target: Zone, state: HasTaskState): void {
    for (let link = this as ZoneDelegate; link.parent; link = link.parent) {
      if (!link.spec.onHasTask) continue;
      try {
        link.spec.onHasTask(link.parent, link.zone, target, state);
      } catch (error) {
        // The task that moved the count is not at fault, and must still be scheduled or retired.
        this.handleError(target, error);
      }
      return;
    }
  }
}
