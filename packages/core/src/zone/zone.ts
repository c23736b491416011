import { zoneSymbol } from '../host/patch-table';
import { context } from './context';
import { ZoneDelegate } from './delegate';
import { loadPatch, type PatchFn } from './load-patch';
import { currentTask, isRepeating, Task, type EventTask, type MacroTask, type MicroTask } from './task';
import type { Callback, TaskData, TaskType, Untyped, ZoneSpec } from './types';

type TaskFn = (task: Task) => void;

let makeMicrotask: (source: string, callback: Callback) => Task;

/** Sets how `scheduleMicroTask` makes its task. The queue that such a task joins is no part of this folder. */
export function makeMicrotasksWith(make: typeof makeMicrotask): void {
  makeMicrotask = make;
}

/**
 * An execution context that lasts across asynchronous work.
 *
 * Code always runs in some zone. A callback that it hands to a timer, a promise or an event target
 * becomes a task of that zone and later runs there, as does the code after an `await`. Zones form a
 * tree under `Zone.root`, which acts as the platform does. A zone cannot be subclassed: `fork` it
 * with a spec, whose hooks see what happens in the new zone and in its descendants.
 */
export class Zone {
  // Private members are left out of the declarations, so that zone.js's types and ours are interchangeable.
  /** The zone that this one was forked from, or `null` for the root. */
  readonly parent: Zone | null;
  /** The spec's name. */
  readonly name: string;
  /** @internal */
  private readonly properties: Record<string, unknown>;
  /** @internal */
  readonly delegate: ZoneDelegate;
  /** @internal What `Zone.currentTask` gives during a promise job that is no task. */
  lightTask: Task | undefined = undefined;
  /** @internal What is held in its place by whatever may outlive its sandbox. */
  token: object | undefined = undefined;
  /** @internal */
  private microTasks = 0;
  /** @internal */
  private macroTasks = 0;
  /** @internal */
  private eventTasks = 0;

  private constructor(parent: Zone | null, spec: ZoneSpec) {
    this.parent = parent;
    this.name = spec.name || 'unnamed';
    this.properties = spec.properties ?? {};
    this.delegate = new ZoneDelegate(this, spec, parent?.delegate, Zone.create);
  }

  private static create(parent: Zone, spec: ZoneSpec): Zone {
    return new Zone(parent, spec);
  }

  static {
    context.zone = context.caller = context.root = new this(null, { name: '<root>' });
  }

  /** The outermost zone, which acts as the platform does. */
  static get root(): Zone {
    return context.root;
  }

  /** The zone in which the calling code runs. */
  static get current(): Zone {
    return context.zone;
  }

  /** The task that is running, if any. */
  static get currentTask(): Task | null {
    return currentTask();
  }

  /** Throws if the global `Promise` was replaced by one whose reactions lose their zone. */
  static assertZonePatched(): void {
    const { then } = Promise.prototype;
    if (then === (async () => {})().then && zoneSymbol('then') in Promise.prototype) return;
    throw new Error(
      'Tickzone has detected that the global Promise has been overwritten or left unpatched. ' +
        'Load any Promise polyfill before Tickzone, or drop it.',
    );
  }

  /** The key under which a patched object keeps its original `name`. */
  static __symbol__(name: string): string {
    return zoneSymbol(name);
  }

  /** Runs `patch` once, unless the global `__Zone_disable_<name>` is set. */
  static __load_patch(name: string, patch: PatchFn, ignoreDuplicate = false): void {
    loadPatch(name, (api) => patch(globalThis, Zone, api), ignoreDuplicate);
  }

  /** The property `key` of this zone or of the nearest ancestor that has it. */
  get(key: string): Untyped {
    return this.getZoneWith(key)?.properties[key];
  }

  /** This zone or the nearest ancestor that has the property `key`. */
  getZoneWith(key: string): Zone | null {
    for (let zone = this as Zone | null; zone; zone = zone.parent) {
      if (Object.hasOwn(zone.properties, key)) return zone;
    }
    return null;
  }

  /** Makes a child zone, which differs from this one as `spec` says. */
  fork(spec: ZoneSpec): Zone {
    if (!spec) throw new Error('ZoneSpec required!');
    return this.delegate.fork(this, spec);
  }

  /** Returns a function that calls `callback` through this zone's `runGuarded`. */
  wrap<F extends Callback>(callback: F, source: string): F {
    if (typeof callback !== 'function') throw new Error(`Expecting function got: ${String(callback)}`);
    const intercepted = this.delegate.intercept(this, callback, source);
    const run = (applyThis: unknown, args: unknown[]): unknown =>
      this.runGuarded(intercepted, applyThis, args, source);
    return function (this: unknown, ...args: unknown[]) {
      return run(this, args);
    } as Callback as F;
  }

  /** Calls `callback` in this zone. Errors go to the caller. */
  run<T>(callback: (...args: Untyped[]) => T, applyThis?: Untyped, applyArgs?: Untyped[], source?: string): T;
  run<T>(callback: Callback, applyThis?: Untyped, applyArgs?: Untyped[], source?: string): T;
  run(callback: Callback, applyThis?: unknown, applyArgs?: unknown[], source?: string): unknown {
    const previous = (context.caller = context.zone);
    context.zone = this;
    try {
      return this.delegate.invoke(this, callback, applyThis, applyArgs, source);
    } finally {
      context.zone = previous;
    }
  }

  /** Like `run`, but errors go to `onHandleError` first. */
  runGuarded<T>(
    callback: (...args: Untyped[]) => T,
    applyThis?: Untyped,
    applyArgs?: Untyped[],
    source?: string,
  ): T;
  runGuarded<T>(callback: Callback, applyThis?: Untyped, applyArgs?: Untyped[], source?: string): T;
  runGuarded(callback: Callback, applyThis: unknown = null, applyArgs?: unknown[], source?: string): unknown {
    const previous = (context.caller = context.zone);
    context.zone = this;
    try {
      return this.delegate.invoke(this, callback, applyThis, applyArgs, source);
    } catch (error) {
      if (this.delegate.handleError(this, error)) throw error;
      return undefined;
    } finally {
      context.zone = previous;
    }
  }

  /** Runs a task that was scheduled in this zone. Errors go to `onHandleError` first. */
  runTask<T>(task: Task, applyThis?: Untyped, applyArgs?: Untyped): T {
    if (task.zone !== this) throw this.foreignTaskError('run', task);
    // The host may still call a listener or timer that was cancelled a moment ago, and a spec may
    // still hold the task of a native `await`, which the engine has resumed regardless.
    if (task.state === 'notScheduled' && !task.mustBeScheduled) return undefined as T;
    const reentered = task.state === 'running';
    if (!reentered) task.transition('running', 'scheduled');

    const previousZone = (context.caller = context.zone);
    const previousTask = context.task;
    context.zone = this;
    context.task = task;
    try {
      return this.delegate.invokeTask(this, task, applyThis, applyArgs);
    } catch (error) {
      if (this.delegate.handleError(this, error)) throw error;
      return undefined as T;
    } finally {
      try {
        if (!reentered && task.state === 'running') this.afterRun(task);
      } finally {
        context.zone = previousZone;
        context.task = previousTask;
      }
    }
  }

  /** Schedules `callback` as a microtask. `schedule` hands it to a queue of your own. */
  scheduleMicroTask(source: string, callback: Callback, data?: TaskData, schedule?: TaskFn): MicroTask {
    const task = Object.assign(makeMicrotask(source, callback), { data, scheduleFn: schedule });
    return this.scheduleTask<Task>(task) as MicroTask;
  }

  /** Schedules a macrotask. `schedule` must see to it that `task.invoke` is called, and `cancel` take that back. */
  scheduleMacroTask(
    source: string,
    callback: Callback,
    data?: TaskData,
    schedule?: TaskFn,
    cancel?: TaskFn,
  ): MacroTask {
    return this.scheduleTask(new Task('macroTask', source, callback, data, schedule, cancel)) as MacroTask;
  }

  /** Schedules a task that may run any number of times. `schedule` adds its listener, and `cancel` removes it. */
  scheduleEventTask(
    source: string,
    callback: Callback,
    data?: TaskData,
    schedule?: TaskFn,
    cancel?: TaskFn,
  ): EventTask {
    return this.scheduleTask(new Task('eventTask', source, callback, data, schedule, cancel)) as EventTask;
  }

  /** Schedules a task that is not scheduled now. Returns the task that the hooks settled on. */
  scheduleTask<T extends Task>(task: T): T {
    if (task.zone !== null && task.zone !== this) this.assertNotBeneath(task.zone);
    task.transition('scheduling', 'notScheduled');
    (task as { zone: Zone }).zone = this;
    task.countedUpTo = undefined;

    let scheduled: T;
    try {
      scheduled = this.delegate.scheduleTask(this, task) as T;
    } catch (error) {
      task.state = 'unknown';
      this.delegate.handleError(this, error);
      throw error;
    }
    // In any other state a hook withdrew the request, and whoever scheduled it again has counted it.
    if (task.state === 'scheduling' && scheduled === task) {
      this.count(task, 1);
      if (task.state === 'scheduling') task.state = 'scheduled';
    }
    return scheduled;
  }

  /** Cancels a scheduled or running task. Does nothing to one that has ended. */
  cancelTask(task: Task): Untyped {
    if (task.zone !== this) throw this.foreignTaskError('cancelled', task);
    if (task.state !== 'scheduled' && task.state !== 'running') return undefined;
    task.state = 'canceling';
    try {
      this.delegate.cancelTask(this, task);
    } catch (error) {
      task.state = 'unknown';
      this.delegate.handleError(this, error);
      throw error;
    }
    this.retire(task);
    task.runCount = -1;
    return task;
  }

  /** @internal */
  private afterRun(task: Task): void {
    if (isRepeating(task)) task.state = 'scheduled';
    else this.retire(task);
  }

  /** @internal */
  private retire(task: Task): void {
    try {
      this.count(task, -1);
    } finally {
      task.state = 'notScheduled';
      task.ended();
    }
  }

  /** @internal */
  private count(task: Task, change: 1 | -1): void {
    const last = task.countedUpTo;
    if (last === undefined) return;
    // Hooks may end the task from `onHasTask`; it must not be taken off the counts twice.
    if (change < 0) task.countedUpTo = undefined;
    for (let zone = this as Zone; zone.parent !== null; zone = zone.parent) {
      zone.changeCount(task.type, change);
      if (zone === last) return;
    }
  }

  /** @internal */
  private changeCount(type: TaskType, change: 1 | -1): void {
    let count: number;
    if (type === 'microTask') count = this.microTasks += change;
    else if (type === 'macroTask') count = this.macroTasks += change;
    else count = this.eventTasks += change;
    if (count !== (change > 0 ? 1 : 0)) return;
    this.delegate.hasTask(this, {
      microTask: this.microTasks > 0,
      macroTask: this.macroTasks > 0,
      eventTask: this.eventTasks > 0,
      change: type,
    });
  }

  /** @internal Moving a task down the tree would pass it through the hook that moved it, without end. */
  private assertNotBeneath(original: Zone): void {
    for (let zone = this.parent; zone; zone = zone.parent) {
      if (zone !== original) continue;
      throw new Error(
        `can not reschedule task to ${this.name} which is descendants of the original zone ${original.name}`,
      );
    }
  }

  /** @internal */
  private foreignTaskError(verb: string, task: Task): Error {
    const creation = task.zone?.name ?? 'NO ZONE';
    return new Error(
      `A task can only be ${verb} in the zone of creation! (Creation: ${creation}; Execution: ${this.name})`,
    );
  }
}

/** The type of the global `Zone`, with its static members. */
export type ZoneType = typeof Zone;
