// Node emits, counts and removes wrapped listeners by itself. A listener added in the root zone is stored as it is.
import type { EventEmitter } from 'node:events';
import type { NodeHost } from '../../host/node';
import { replaceValue, type HostFunction } from '../../host/patch-table';
import { patchShared } from '../../host/shared';
import { context } from '../../zone/context';
import { invokeLightly, invokeTask, Task, type LightCall } from '../../zone/task';
import type { Zone } from '../../zone/zone';
import { ListenerWrappers, type Binding, type EventName, type Listener } from './listener-wrappers';
import { noteEarlyProcessListeners, noteProcessListener } from './process-listeners';

// Not `call`: on a function of another realm, the engine does not optimise it.
const { apply } = Reflect;

/** The scheduled tasks of each emitter, by wrapper. A listener that no hook would have heard added has none. */
const tasksByEmitter = new WeakMap<object, Map<Listener, Task>>();
/** Until there is one, no emitter has to be looked up there. */
let anyHasTasks = false;
let rawListeners: (this: unknown, type: unknown) => Listener[];
let wrappers: ListenerWrappers;

class EmitterTask extends Task {
  constructor(
    private readonly emitter: EventEmitter,
    method: string,
    private readonly binding: Binding,
  ) {
    const { type, given } = binding;
    const source = `${emitter?.constructor?.name}.${method}:${String(type)}`;
    super('eventTask', source, given, { target: emitter, eventName: type }, undefined, EmitterTask.detach);
  }

  private static detach(task: Task): void {
    const { emitter, binding } = task as EmitterTask;
    emitter.removeListener(binding.type, binding.wrapper);
  }

  override ended(): void {
    const tasks = tasksByEmitter.get(this.emitter);
    if (tasks?.get(this.binding.wrapper) === this) tasks.delete(this.binding.wrapper);
  }
}

/** A call of a listener that never had a task, or was removed during this `emit`. */
class UnscheduledCall implements LightCall {
  constructor(
    readonly zone: Zone,
    readonly callback: Listener,
    private readonly emitter: EventEmitter,
    private readonly binding: Binding,
  ) {}

  toTask(): Task {
    const task = new EmitterTask(this.emitter, 'addListener', this.binding);
    (task as { zone: Zone }).zone = this.zone;
    task.state = 'scheduled';
    return task;
  }
}

function tasksOf(emitter: unknown): Map<Listener, Task> | undefined {
  return anyHasTasks ? tasksByEmitter.get(emitter as object) : undefined;
}

function taskOf(emitter: unknown, stored: Listener): Task | undefined {
  return tasksOf(emitter)?.get(stored);
}

function dispatch(emitter: unknown, binding: Binding, args: unknown[]): unknown {
  const scheduled = taskOf(emitter, binding.wrapper);
  if (scheduled?.state === 'scheduled' || scheduled?.state === 'running')
    return invokeTask(scheduled, emitter, args);
  const caller = context.zone;
  const zone = wrappers.zoneOf(binding, caller)!;
  const call = new UnscheduledCall(zone, binding.given, emitter as EventEmitter, binding);
  const fromOtherZone = caller !== zone && caller !== context.root;
  return fromOtherZone || zone.delegate.isWatched()
    ? invokeTask(call.toTask(), emitter, args)
    : invokeLightly(call, caller, emitter, args);
}

/** Ends the task of a listener that the emitter does not hold. */
function retire(task: Task | undefined): void {
  if (!task) return;
  task.cancelFn = () => {};
  task.zone.cancelTask(task);
}

function addAsTask(emitter: EventEmitter, add: HostFunction, method: string, shared: Binding): void {
  const { zone } = context;
  const { type, given } = shared;
  let tasks = tasksByEmitter.get(emitter);
  if (!tasks) tasksByEmitter.set(emitter, (tasks = new Map()));
  anyHasTasks = true;
  const binding = tasks.has(shared.wrapper) ? wrappers.bind(zone, type, given, false) : shared;
  const task = new EmitterTask(emitter, method, binding);
  let thrown: { error: unknown } | undefined;
  task.scheduleFn = () => {
    try {
      apply(add, emitter, [type, binding.wrapper]);
    } catch (error) {
      // From a 'newListener' listener, and meant for the caller alone.
      thrown = { error };
    }
  };
  tasks.set(binding.wrapper, task);
  zone.scheduleTask(task);
  if (!thrown) return;
  retire(task);
  throw thrown.error;
}

function patchAdding(prototype: EventEmitter, method: string, process: object): void {
  patchShared(prototype, method, (add) => {
    return function addListener(this: unknown, type, listener) {
      if (typeof listener !== 'function') return apply(add, this, [type, listener]);
      if (this === process) noteProcessListener(type, listener as Listener, addListener);
      const { zone } = context;
      if (zone === context.root) return apply(add, this, [type, listener]);
      const binding = wrappers.bind(zone, type as EventName, wrappers.unwrap(listener as Listener), true);
      if (!zone.delegate.isWatched()) return apply(add, this, [type, binding.wrapper]);
      addAsTask(this as EventEmitter, add, method, binding);
      return this;
    };
  });
}

/** The only use of an emitter's `_events`. The public way copies the list, which would make many removals quadratic. */
function storedListeners(emitter: unknown, type: unknown): readonly Listener[] {
  const stored = (emitter as { _events?: Record<EventName, unknown> })._events?.[type as EventName];
  if (typeof stored === 'function') return [stored as Listener];
  return Array.isArray(stored) ? stored : apply(rawListeners, emitter, [type]);
}

function lastMatch(all: readonly Listener[], listener: unknown): Listener | undefined {
  for (let index = all.length - 1; index >= 0; index--) if (matches(all[index]!, listener)) return all[index];
  return undefined;
}

function matches(stored: Listener, listener: unknown): boolean {
  return stored === listener || stored.listener === listener || wrappers.unwrap(stored) === listener;
}

function patchRemoving(prototype: EventEmitter): void {
  patchShared(prototype, 'removeListener', (remove) => {
    return function (this: unknown, type, given) {
      // Node finds a plain listener behind its wrapper.
      if (typeof given !== 'function' || (!(given as Listener).listener && !tasksOf(this)))
        return apply(remove, this, [type, given]);
      const all = storedListeners(this, type);
      const stored = lastMatch(all, given);
      if (!stored || !wrappers.bindingOf(stored)) return apply(remove, this, [type, given]);
      // The 'removeListener' event names what the caller gave, or the user's function if it was the only one.
      let key = stored;
      if (all.length > 1 && (given !== stored || stored === all.at(-1))) {
        key = stored.listener = wrappers.unwrap(given as Listener);
      }
      const task = taskOf(this, stored);
      try {
        return apply(remove, this, [type, key]);
      } finally {
        retire(task);
      }
    };
  });
  patchShared(prototype, 'removeAllListeners', (removeAll) => {
    return function (this: unknown, ...args) {
      if (!tasksOf(this)) return removeAll.apply(this, args);
      const types = args.length > 0 ? [args[0]] : prototype.eventNames.call(this);
      const tasks = types
        .flatMap((type) => apply(rawListeners, this, [type]))
        .map((stored) => taskOf(this, stored));
      const result = removeAll.apply(this, args);
      tasks.forEach(retire);
      return result;
    };
  });
}

function patchListing(prototype: EventEmitter): void {
  patchShared(prototype, 'rawListeners', (list) => {
    return function (this: unknown, type) {
      return (list.call(this, type) as Listener[]).map((stored) => wrappers.unwrap(stored));
    };
  });
  patchShared(prototype, 'listenerCount', (count) => {
    return function (this: unknown, type, listener) {
      if (!(listener as Listener | undefined)?.listener) return count.call(this, type, listener);
      return apply(rawListeners, this, [type]).filter((stored) => matches(stored, listener)).length;
    };
  });
}

/** The zone that added each of the emitter's listeners for `type`. */
export function zonesListeningTo(emitter: object, type: string): Zone[] {
  return (rawListeners?.call(emitter, type) ?? []).map((stored) => {
    const binding = wrappers.bindingOf(stored);
    return (binding && wrappers.zoneOf(binding)) ?? context.root;
  });
}

export function patchEventEmitter(node: NodeHost): void {
  const { prototype } = node.builtin('events');
  const aliases = { on: 'addListener', off: 'removeListener' } as const;
  rawListeners = prototype.rawListeners as typeof rawListeners;
  wrappers = new ListenerWrappers(dispatch);
  noteEarlyProcessListeners(node.realProcess);
  patchAdding(prototype, 'addListener', node.realProcess);
  patchAdding(prototype, 'prependListener', node.realProcess);
  patchRemoving(prototype);
  patchListing(prototype);
  for (const [alias, name] of Object.entries(aliases)) replaceValue(prototype, alias, prototype[name]);
}
