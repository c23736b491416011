// The emitter stores a wrapper whose `listener` property is the user's function, as it does for `once`.
// Node then emits, counts and removes by itself. A listener added in the root zone is stored as it is.
import type { EventEmitter } from 'node:events';
import type { NodeHost } from '../../host/node';
import { replaceValue, type HostFunction } from '../../host/patch-table';
import { evaluateInHost, patchShared, relay } from '../../host/shared';
import { context } from '../../zone/context';
import { invokeTask, Task } from '../../zone/task';
import type { Zone } from '../../zone/zone';

type Listener = HostFunction & { listener?: Listener };
type EventName = string | symbol;

interface WrapperFactory {
  wrap(dispatch: HostFunction, type: EventName, listener: Listener): Listener;
  dispatchWithoutZones: HostFunction;
}

// In the host's realm, because a wrapper may stay on `process` or a pooled socket long after its sandbox.
// Node's `once` removes its own wrapper by identity, which without the patch no longer finds ours.
const WRAPPER_FACTORY = `({
  wrap: (dispatch, type, listener) => function wrapper(...args) {
    return dispatch.call(this, wrapper, listener, args, type);
  },
  dispatchWithoutZones(wrapper, listener, args, type) {
    if (listener.listener && ['bound onceWrapper', 'wrapper'].includes(listener.name)) {
      this?.removeListener(type, wrapper);
    }
    return listener.apply(this, args);
  },
})`;

const taskByWrapper = new WeakMap<object, Task>();
let rawListeners: (this: unknown, type: unknown) => Listener[];
let wrap: ((type: EventName, listener: Listener) => Listener) | undefined;

function unwrap(stored: Listener): Listener {
  return (taskByWrapper.get(stored)?.callback as Listener | undefined) ?? stored;
}

function dispatch(this: unknown, wrapper: unknown, listener: unknown, args: unknown): unknown {
  const task = taskByWrapper.get(wrapper as Listener)!;
  if (task.state === 'scheduled' || task.state === 'running')
    return invokeTask(task, this, args as unknown[]);
  // An `emit` that has begun still calls a listener that is removed meanwhile.
  return task.zone.runGuarded(listener as Listener, this, args as unknown[], task.source);
}

function createWrap(): NonNullable<typeof wrap> {
  const factory = evaluateInHost<WrapperFactory>(WRAPPER_FACTORY);
  const relayed = relay(dispatch, factory.dispatchWithoutZones);
  return (type, listener) => factory.wrap(relayed, type, listener);
}

/** Ends the task of a listener that the emitter does not hold. */
function retire(task: Task | undefined): void {
  if (!task) return;
  task.cancelFn = () => {};
  task.zone.cancelTask(task);
}

function addAsTask(
  emitter: EventEmitter,
  add: HostFunction,
  name: string,
  type: EventName,
  listener: Listener,
): void {
  const wrapper = (wrap ??= createWrap())(type, listener);
  wrapper.listener = listener.listener ?? listener;
  let thrown: { error: unknown } | undefined;
  const attach = (): void => {
    try {
      add.call(emitter, type, wrapper);
    } catch (error) {
      // From a 'newListener' listener, and meant for the caller alone.
      thrown = { error };
    }
  };
  const source = `${emitter.constructor?.name}.${name}:${String(type)}`;
  const detach = (): void => void emitter.removeListener(type, wrapper);
  const task = new Task('eventTask', source, listener, { target: emitter, eventName: type }, attach, detach);
  taskByWrapper.set(wrapper, task);
  context.zone.scheduleTask(task);
  if (!thrown) return;
  retire(task);
  throw thrown.error;
}

function patchAdding(prototype: EventEmitter, name: string): void {
  patchShared(prototype, name, (add) => {
    return function (this: unknown, type, listener) {
      if (context.zone === context.root || typeof listener !== 'function')
        return add.call(this, type, listener);
      addAsTask(this as EventEmitter, add, name, type as EventName, unwrap(listener as Listener));
      return this;
    };
  });
}

function matches(stored: Listener, listener: unknown): boolean {
  return stored === listener || stored.listener === listener || unwrap(stored) === listener;
}

function patchRemoving(prototype: EventEmitter): void {
  patchShared(prototype, 'removeListener', (remove) => {
    return function (this: unknown, type, given) {
      if (!wrap || typeof given !== 'function') return remove.call(this, type, given);
      const all = rawListeners.call(this, type);
      const stored = all.findLast((candidate) => matches(candidate, given));
      const task = stored && taskByWrapper.get(stored);
      if (!task) return remove.call(this, type, given);
      // The 'removeListener' event names what the caller gave, or the user's function if it was the only one.
      let key = stored;
      if (all.length > 1 && (given !== stored || stored === all.at(-1))) {
        key = stored.listener = unwrap(given as Listener);
      }
      try {
        return remove.call(this, type, key);
      } finally {
        retire(task);
      }
    };
  });
  patchShared(prototype, 'removeAllListeners', (removeAll) => {
    return function (this: unknown, ...args) {
      if (!wrap) return removeAll.apply(this, args);
      const types = args.length > 0 ? [args[0]] : prototype.eventNames.call(this);
      const removed = types.flatMap((type) => rawListeners.call(this, type));
      const result = removeAll.apply(this, args);
      for (const stored of removed) retire(taskByWrapper.get(stored));
      return result;
    };
  });
}

function patchListing(prototype: EventEmitter): void {
  patchShared(prototype, 'rawListeners', (list) => {
    return function (this: unknown, type) {
      return (list.call(this, type) as Listener[]).map(unwrap);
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
  return (rawListeners?.call(emitter, type) ?? []).map(
    (stored) => taskByWrapper.get(stored)?.zone ?? context.root,
  );
}

export function patchEventEmitter(node: NodeHost): void {
  const { prototype } = node.builtin('events');
  const aliases = { on: 'addListener', off: 'removeListener' } as const;
  rawListeners = prototype.rawListeners as typeof rawListeners;
  patchAdding(prototype, 'addListener');
  patchAdding(prototype, 'prependListener');
  patchRemoving(prototype);
  patchListing(prototype);
  for (const [alias, name] of Object.entries(aliases)) replaceValue(prototype, alias, prototype[name]);
}
