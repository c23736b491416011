// The only use of `process._tickCallback`, Node's private way to run its `nextTick` and microtask
// queues on the spot (DEP0134).
import type { NodeHost } from '../node';
import { originalOf } from '../patch-table';
import type { Carrier, Runtime } from './runtime';

/** Under --pending-deprecation Node wraps the function in one that warns. */
function callQuietly(tickCallback: () => void, flags: { noDeprecation?: boolean }): void {
  if (flags.noDeprecation) return tickCallback();
  flags.noDeprecation = true;
  try {
    tickCallback();
  } finally {
    flags.noDeprecation = false;
  }
}

/** Makes carriers of `AsyncLocalStorage`. They go past the patches that its methods get later. */
export function storeCarriers({ builtin }: NodeHost): <Value>() => Carrier<Value> {
  const { AsyncLocalStorage } = builtin('async_hooks');
  const { getStore, enterWith } = AsyncLocalStorage.prototype;
  return () => {
    const storage = new AsyncLocalStorage();
    return { get: getStore.bind(storage), set: enterWith.bind(storage) };
  };
}

/** The older kind of `AsyncLocalStorage` is built on promise hooks, and keeps its stores on async resources. */
export function engineCarriesStores({ builtin }: NodeHost): boolean {
  return !('_propagate' in builtin('async_hooks').AsyncLocalStorage.prototype);
}

export function nodeRuntime(host: NodeHost): Runtime {
  const { process, realProcess, builtin } = host;
  // Earlier versions have the newer kind only as an experiment.
  const carries = host.name === 'node' && parseInt(process.versions.node) >= 24 && engineCarriesStores(host);
  const owner = process as { _tickCallback?: () => void };
  const warns = owner._tickCallback?.name === 'deprecated';
  return {
    timers: builtin('timers') as unknown as Runtime['timers'],
    performance: builtin('perf_hooks').performance as unknown as Performance,
    nextMacrotask: originalOf(builtin('timers'), 'setImmediate'),
    nextTick: originalOf(realProcess, 'nextTick'),
    drain() {
      const tickCallback = owner._tickCallback;
      if (typeof tickCallback !== 'function') return;
      if (warns) callQuietly(tickCallback, realProcess);
      else tickCallback();
    },
    createCarrier: carries ? storeCarriers(host) : undefined,
    hookPromises: (hooks) => builtin('v8').promiseHooks.createHook(hooks) as () => void,
  };
}
