// Node emits, counts and removes wrapped listeners by itself. A listener added in the root zone is stored as it is.
import type { EventEmitter } from 'node:events';
import type { NodeHost } from '../../host/node';
import { replaceValue, type HostFunction } from '../../host/patch-table';
import { patchShared } from '../../host/shared';
import { context } from '../../zone/context';
import { invokeTask, Task } from '../../zone/task';
import type { Zone } from '../../zone/zone';
import { ListenerWrappers, type Binding, type EventName, type Listener } from './listener-wrappers';
import { noteEarlyProcessListeners, noteProcessListener } from './process-listeners';

/** The scheduled tasks of each emitter, by wrapper. A listener that no hook would have heard added has none. */
const tasksByEmitter = new WeakMap<object, Map<Listener, Task>>();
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

function taskOf(emitter: unknown, stored: Listener): Task | undefined {
  return tasksByEmitter.get(emitter as object)?.get(stored);
}

function dispatch(this: unknown, binding: Binding, args: unknown[]): unknown {
  let task = taskOf(this, binding.wrapper);
  if (task?.state !== 'scheduled' && task?.state !== 'running') {
    // It never had one, or was removed during this `emit`. Hooks may be listening by now, so it gets one for the call.
    task = new EmitterTask(this as EventEmitter, 'addListener', binding);
    (task as { zone: Zone }).zone = wrappers.zoneOf(binding)!;
    task.state = 'scheduled';
  }
  return invokeTask(task, this, args);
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
  const binding = tasks.has(shared.wrapper) ? wrappers.bind(zone, type, given, false) : shared;
  const task = new EmitterTask(emitter, method, binding);
  let thrown: { error: unknown } | undefined;
  task.scheduleFn = () => {
    try {
      add.call(emitter, type, binding.wrapper);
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
      if (typeof listener !== 'function') return add.call(this, type, listener);
      if (this === process) noteProcessListener(type, listener as Listener, addListener);
      const { zone } = context;
      if (zone === context.root) return add.call(this, type, listener);
      const binding = wrappers.bind(zone, type as EventName, wrappers.unwrap(listener as Listener), true);
      if (!zone.delegate.isWatched()) return add.call(this, type, binding.wrapper);
      addAsTask(this as EventEmitter, add, method, binding);
      return this;
    };
  });
}

function lastMatch(all: Listener[], listener: unknown): Listener | undefined {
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
      if (
        typeof given !== 'function' ||
        (!(given as Listener).listener && !tasksByEmitter.has(this as object))
      )
        return remove.call(this, type, given);
      const all = rawListeners.call(this, type);
      const stored = lastMatch(all, given);
      if (!stored || !wrappers.bindingOf(stored)) return remove.call(this, type, given);
      // The 'removeListener' event names what the caller gave, or the user's function if it was the only one.
      let key = stored;
      if (all.length > 1 && (given !== stored || stored === all.at(-1))) {
        key = stored.listener = wrappers.unwrap(given as Listener);
      }
      const task = taskOf(this, stored);
      try {
        return remove.call(this, type, key);
      } finally {
        retire(task);
      }
    };
  });
  patchShared(prototype, 'removeAllListeners', (removeAll) => {
    return function (this: unknown, ...args) {
      if (!tasksByEmitter.has(this as object)) return removeAll.apply(this, args);
      const types = args.length > 0 ? [args[0]] : prototype.eventNames.call(this);
      const tasks = types
        .flatMap((type) => rawListeners.call(this, type))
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
      return rawListeners.call(this, type).filter((stored) => matches(stored, listener)).length;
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
