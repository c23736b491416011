import type { Zone } from '../../zone/zone';
import { taskByHostHandle, TimerTask } from './timer-task';

// Far above any id that a host reaches, and still a small integer to the engine.
const STAND_IN_IDS_ABOVE = 1_000_000_000;
let lastStandInId = STAND_IN_IDS_ABOVE;
const dispose = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for('nodejs.dispose');
/** The `runCount` of a timer that its owner has cleared. One that a spec has cancelled has -1. */
const CLEARED = -2;

/** The zone in which `refresh()` arms a timer that was last armed in `home`. With none the timer stays as it is. */
type RefreshRule = (home: Zone, wasCancelled: boolean) => Zone | undefined;

let zoneForRefresh: RefreshRule = (home, wasCancelled) => (wasCancelled ? undefined : home);

export function refreshTimersIn(choose: RefreshRule): void {
  zoneForRefresh = choose;
}

function register(task: TimerTask, id: number): number {
  task.data.handleId = id;
  if (task.state !== 'notScheduled') task.kind.byId.set(id, task);
  return id;
}

export function clearTimer(task: TimerTask): void {
  task.zone.cancelTask(task);
  // Also for a timer that has fired: a cleared one cannot be refreshed.
  task.runCount = CLEARED;
}

/** Arms the timer again. Each arming is a task of its own, because the last may be running or over. */
function rearm(task: TimerTask): TimerTask {
  const zone = task.runCount === CLEARED ? undefined : zoneForRefresh(task.zone, task.runCount < 0);
  return zone ? moveTimer(task, zone) : task;
}

/** Sets the timer anew in `zone`, with its whole delay. Its handle stands for the task that is returned. */
export function moveTimer(task: TimerTask, zone: Zone): TimerTask {
  const next = new TimerTask(task.kind, task.callback, { ...task.data });
  // A handle that the host has cleared cannot be armed again.
  if (task.runCount >= 0 && 'refresh' in Object(task.hostHandle)) next.hostHandle = task.hostHandle;
  zone.scheduleTask(next);
  if (TimerTask.afterSet.task === next) TimerTask.afterSet.step!(next);
  if (next.data.handleId !== undefined) register(next, next.data.handleId);
  // Whichever task goes to the host keeps the handle. Cancelling last keeps the zone from looking idle in between.
  if (next.claim !== undefined) next.hostHandle = undefined;
  else if (next.hostHandle === task.hostHandle) task.hostHandle = undefined;
  for (const handle of [next.hostHandle, next.data.handle]) {
    if (handle && typeof handle === 'object') Immediate.point(handle, next);
  }
  if ((next.data.handle as NodeJS.Timeout | undefined)?.hasRef() === false)
    (next.hostHandle as NodeJS.Timeout | undefined)?.unref();
  task.zone.cancelTask(task);
  return next;
}

/** What `setImmediate` returns on Node when a spec has taken the task over. */
class Immediate {
  #task: TimerTask;

  constructor(task: TimerTask) {
    this.#task = task;
  }

  static taskOf(handle: object): TimerTask | undefined {
    return #task in handle ? handle.#task : undefined;
  }

  /** Makes a handle, ours or Node's, stand for `task`. */
  static point(handle: object, task: TimerTask): void {
    if (#task in handle) handle.#task = task;
    else taskByHostHandle.set(handle, task);
  }

  ref(): this {
    return setReferenced(this, true);
  }

  unref(): this {
    return setReferenced(this, false);
  }

  hasRef(): boolean {
    return !unreferenced.has(this);
  }

  [dispose](): void {
    clearTimer(this.#task);
  }
}

// Not a field, because few handles need it and a test may hold a million.
const unreferenced = new WeakSet<Immediate>();

function setReferenced<Handle extends Immediate>(handle: Handle, referenced: boolean): Handle {
  unreferenced[referenced ? 'delete' : 'add'](handle);
  (Immediate.taskOf(handle)!.hostHandle as NodeJS.Timeout | undefined)?.[referenced ? 'ref' : 'unref']();
  return handle;
}

/** The same for `setTimeout` and `setInterval`. */
class Timeout extends Immediate {
  refresh(): this {
    rearm(Immediate.taskOf(this)!);
    return this;
  }

  close(): this {
    clearTimer(Immediate.taskOf(this)!);
    return this;
  }

  [Symbol.toPrimitive](): number {
    const task = Immediate.taskOf(this)!;
    return task.data.handleId ?? register(task, ++lastStandInId);
  }
}

/** Methods of Node's own handles that would go past the zone. */
const hostHandleMethods: Record<PropertyKey, (this: NodeJS.Timeout) => unknown> = {
  refresh() {
    const task = taskByHostHandle.get(this)!;
    const isPending = task.state === 'scheduled' || (task.state === 'running' && task.kind.periodic);
    if (isPending && task.hostHandle === this && zoneForRefresh(task.zone, false) === task.zone)
      return inherited(this).refresh.call(this);
    rearm(task);
    return this;
  },
  close() {
    clearTimer(taskByHostHandle.get(this)!);
    return this;
  },
  [dispose]() {
    clearTimer(taskByHostHandle.get(this)!);
  },
  [Symbol.toPrimitive]() {
    return register(taskByHostHandle.get(this)!, inherited(this)[Symbol.toPrimitive].call(this));
  },
};

function inherited(handle: NodeJS.Timeout): NodeJS.Timeout {
  return Object.getPrototypeOf(handle) as NodeJS.Timeout;
}

function adoptHostHandle(task: TimerTask, handle: object): object {
  taskByHostHandle.set(handle, task);
  for (const key of Reflect.ownKeys(hostHandleMethods)) {
    if (!(key in handle)) continue;
    Object.defineProperty(handle, key, { value: hostHandleMethods[key], configurable: true, writable: true });
  }
  return handle;
}

/** What the caller gets for a newly scheduled timer: the host's handle, or a stand-in of the same shape. */
export function handleFor(task: TimerTask): unknown {
  const { data, kind, hostHandle } = task;
  if (typeof hostHandle === 'number') return register(task, hostHandle);
  if (hostHandle) return (data.handle = adoptHostHandle(task, hostHandle));
  if (data.handleId !== undefined) return register(task, data.handleId);
  if (!kind.hasObjectHandles()) return register(task, ++lastStandInId);
  return (data.handle = kind.delayed ? new Timeout(task) : new Immediate(task));
}

/** The task that a handle or id stands for, whichever zone asks. */
export function taskForHandle(handle: unknown, byId: Map<number, TimerTask>): TimerTask | undefined {
  if (typeof handle === 'object')
    return handle ? (Immediate.taskOf(handle) ?? taskByHostHandle.get(handle)) : undefined;
  return typeof handle === 'number' || typeof handle === 'string' ? byId.get(Number(handle)) : undefined;
}

/** Whether `handle` was given for a timer that a spec took over. */
export function isStandInHandle(handle: unknown): boolean {
  if (typeof handle === 'object') return handle instanceof Immediate;
  return typeof handle === 'number' && handle > STAND_IN_IDS_ABOVE && handle <= lastStandInId;
}
