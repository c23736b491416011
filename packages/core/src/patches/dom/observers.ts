import { replaceProperty, replaceValue } from '../../host/patch-table';
import { context } from '../../zone/context';

type ObserverClass = new (...args: unknown[]) => object;

/** Makes the callback of the observer class `name` run in the zone that constructs the observer. */
export function patchObserver(name: string): void {
  const original = (globalThis as Record<string, unknown>)[name];
  if (typeof original !== 'function') return;
  // A proxy keeps the class's name, statics and errors, and can be extended.
  const patched = new Proxy(original as ObserverClass, {
    construct(target, args, newTarget) {
      if (typeof args[0] === 'function') args[0] = context.zone.wrap(args[0], `${name}_0`);
      return Reflect.construct(target, args, newTarget);
    },
  });
  replaceValue(globalThis, name, patched);
  if (original.prototype)
    replaceProperty(original.prototype, 'constructor', { value: patched, writable: true });
}
