import { replaceProperty, replaceValue } from '../../host/patch-table';
import { hostJobs } from '../../microtasks/host-jobs';
import { context } from '../../zone/context';
import type { Callback } from '../../zone/types';

type ObserverClass = new (...args: unknown[]) => object;

function bindCallback(callback: Callback, source: string): Callback {
  const wrapped = context.zone.wrap(callback, source);
  return function (this: unknown, ...args: unknown[]): unknown {
    // jsdom calls observers from a job that no zone hears of. If a drain passed that job by, it has missed this call.
    hostJobs.running?.onHeldUp(context.zone);
    return wrapped.apply(this, args);
  };
}

/** A proxy's trap, which makes observers of the class `name` that call back in the zone that constructs them. */
export function bindingConstructor(name: string): ProxyHandler<ObserverClass>['construct'] {
  return (Observer, args, newTarget) => {
    if (typeof args[0] === 'function') args[0] = bindCallback(args[0], `${name}_0`);
    return Reflect.construct(Observer, args, newTarget);
  };
}

/** Makes the callback of the observer class `name` run in the zone that constructs the observer. */
export function patchObserver(name: string): void {
  const original = (globalThis as Record<string, unknown>)[name];
  if (typeof original !== 'function') return;
  // A proxy keeps the class's name, statics and errors, and can be extended.
  const patched = new Proxy(original as ObserverClass, { construct: bindingConstructor(name) });
  replaceValue(globalThis, name, patched);
  if (original.prototype)
    replaceProperty(original.prototype, 'constructor', { value: patched, writable: true });
}
