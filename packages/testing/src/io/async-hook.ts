// Any async hook makes Node give ids to every promise, which slows promises down severalfold. The watch needs those ids
// only once a test has real work. From Node 26 an option turns them off. Before that, `enable` asks for them through
// `v8.promiseHooks.createHook`. Should a Node not do so, the hook works all the same, and is only slower.
import type { AsyncHook, HookCallbacks } from 'node:async_hooks';
import { engine, nodeHost } from '@tickzone/core';

const NO_PROMISE_HOOK = () => (): void => {};

/** Whether somebody else's hook, such as that of an `AsyncLocalStorage`, needs the ids. */
function promisesGetIds(): boolean {
  return Object.getOwnPropertySymbols((async () => {})()).length > 0;
}

/** Turns on a hook that hears of every async resource. */
export function enableHook(callbacks: HookCallbacks): AsyncHook {
  engine.hideAsyncIds();
  return nodeHost!.builtin('async_hooks').createHook(callbacks).enable();
}

/** Turns on a hook that need not hear of promises. */
export function enableLightHook(callbacks: HookCallbacks): AsyncHook {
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
