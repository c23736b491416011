import { nodeHost } from '../host/node';
import { patchMethod, unpatched, type HostFunction } from '../host/patch-table';
import { evaluateInHostOnce, watchShared } from '../host/shared';

function printUnpatched(toString: HostFunction): HostFunction {
  return {
    toString(this: unknown): unknown {
      return toString.call(unpatched(this));
    },
  }.toString;
}

/** Makes each patched function print as its original. Libraries take a built-in that does not for a polyfill. */
export function patchFunctionText(): void {
  patchMethod(Function.prototype, 'toString', printUnpatched);
  // The patches of Node's modules are functions of Node's realm.
  if (nodeHost?.sandboxed) watchShared(evaluateInHostOnce('Function.prototype'), 'toString', printUnpatched);
}
