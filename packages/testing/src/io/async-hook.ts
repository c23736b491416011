// Any async hook makes Node give ids to every promise, which slows promises down severalfold. The watch needs those ids
// only once a test has real work. From Node 26 an option turns them off. Before that, `enable` asks for them through
// `v8.promiseHooks.createHook`. Should a Node not do so, the hook works all the same, and is only slower.
import type { AsyncHook, HookCallbacks } from 'node:async_hooks';
import { engine, nodeHost } from '@tickzone/core';

export interface ResourceListener {
  init(id: number, type: string, resource: object): void;
  before(id: number): void;
}

const NO_PROMISE_HOOK = () => (): void => {};

/** Those that need not hear of promises. They share one hook, since turning one on costs more than a short test does. */
const lightListeners = new Set<ResourceListener>();
let lightHook: AsyncHook | undefined;

function enableHook(callbacks: HookCallbacks): AsyncHook {
  engine.hideAsyncIds();
  return nodeHost!.builtin('async_hooks').createHook(callbacks).enable();
}

/** Whether somebody else's hook, such as that of an `AsyncLocalStorage`, needs the ids. */
function promisesGetIds(): boolean {
  return Object.getOwnPropertySymbols((async () => {})()).length > 0;
}

function enableLightHook(): AsyncHook {
  const callbacks: HookCallbacks = {
    init(id, type, _, resource) {
      for (const listener of lightListeners) listener.init(id, type, resource);
    },
    before(id) {
      for (const listener of lightListeners) listener.before(id);
    },
  };
  if (nodeHost!.name !== 'node' || promisesGetIds()) return enableHook(callbacks);
  const { promiseHooks } = nodeHost!.builtin('v8');
  const { createHook } = promiseHooks;
  Reflect.set(promiseHooks, 'createHook', NO_PROMISE_HOOK);
  try {
    return enableHook({ ...callbacks, trackPromises: false } as HookCallbacks);
  } finally {
    Reflect.set(promiseHooks, 'createHook', createHook);
  }
}

function disableUnusedHook(): void {
  if (lightListeners.size > 0) return;
  lightHook?.disable();
  lightHook = undefined;
}

/** False for tests that follow each other with no microtask between them. */
export function isHookOff(): boolean {
  return lightHook === undefined;
}

/** Tells `listener` of async resources, perhaps not of promises. Returns a function that ends that. */
export function listenLightly(listener: ResourceListener): () => void {
  lightHook ??= enableLightHook();
  lightListeners.add(listener);
  return () => {
    lightListeners.delete(listener);
    engine.queueJob(disableUnusedHook);
  };
}

/** The same for every async resource. */
export function listenFully(listener: ResourceListener): () => void {
  const hook = enableHook({
    init: (id, type, _, resource) => listener.init(id, type, resource),
    before: (id) => listener.before(id),
  });
  return () => void hook.disable();
}
