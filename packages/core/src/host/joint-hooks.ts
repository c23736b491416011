// With two sets of promise hooks Node copies its list of them for each call, and dies if the stack overflows in one.
// `async_hooks` has a set, which Jest uses before Node 24. This file joins that set and ours into one. It relies on
// `async_hooks` calling the public `promiseHooks.createHook` whenever a hook is enabled. If not, the sets stay apart.
import { nodeHost } from './node';
import { onUninstall } from './patch-table';
import type { PromiseHooks } from './runtimes/runtime';
import { evaluateInHostOnce, relay, watchShared } from './shared';

type CreateHook = (hooks: Partial<PromiseHooks>) => () => void;

function join(own: PromiseHooks, { init, settled, before, after }: Partial<PromiseHooks>): PromiseHooks {
  // Written out, because the engine inlines only a call that always has the same target.
  return {
    init: init ? (promise, parent) => (own.init(promise, parent), init(promise, parent)) : own.init,
    settled: settled ? (promise) => (own.settled(promise), settled(promise)) : own.settled,
    before: before ? (promise) => (own.before(promise), before(promise)) : own.before,
    after: after ? (promise) => (own.after(promise), after(promise)) : own.after,
  };
}

/** Any other set is left to Node, which checks it. */
function isNodes(hooks: Partial<PromiseHooks> | undefined): boolean {
  return hooks?.before?.name === 'promiseBeforeHook';
}

/** Has `async_hooks` take its set off and put it on again. */
function renewNodesHooks(): void {
  nodeHost!
    .builtin('async_hooks')
    .createHook({ init() {} })
    .enable()
    .disable();
}

/** Puts `own` on until `uninstall`, as one set with that of `async_hooks`. */
export function hookPromisesJointly(own: PromiseHooks): void {
  const { promiseHooks } = nodeHost!.builtin('v8');
  const createHook = promiseHooks.createHook as CreateHook;
  let stop = createHook(own);
  let guest: Partial<PromiseHooks> | undefined;
  const switchTo = (hooks: Partial<PromiseHooks>): void => {
    stop();
    stop = createHook(hooks);
  };
  // Registered first, so that it runs once the patch is off.
  onUninstall(() => {
    stop();
    if (guest) renewNodesHooks();
  });
  watchShared(promiseHooks, 'createHook', () => (given) => {
    const hooks = given as Partial<PromiseHooks>;
    if (guest || !isNodes(hooks)) return createHook(hooks);
    switchTo(join(own, (guest = hooks)));
    const leave = (): void => {
      if (guest !== hooks) return;
      guest = undefined;
      switchTo(own);
    };
    return relay(leave, evaluateInHostOnce('() => {}'));
  });
  if (nodeHost!.sandboxed) renewNodesHooks();
}
