// The only use of `process._tickCallback`, Node's private way to run its `nextTick` and microtask
// queues on the spot (DEP0134).
import type { NodeHost } from '../node';
import { originalOf } from '../patch-table';
import type { Runtime } from './runtime';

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

export function nodeRuntime({ process, realProcess, builtin }: NodeHost): Runtime {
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
    hookPromises: (hooks) => builtin('v8').promiseHooks.createHook(hooks) as () => void,
  };
}
