import { patchMethod } from '../host/patch-table';
import { runtime } from '../host/runtimes/current';
import { context, withZone } from '../zone/context';
import { iterableIn } from './iterables';

/** The engine calls no promise hook around the steps of `Array.fromAsync`, so only a carrier takes the zone there. */
export function patchArrayFromAsync(): void {
  if (runtime.createCarrier) return;
  patchMethod(Array, 'fromAsync', (fromAsync) => {
    return function (this: unknown, ...args) {
      const { zone } = context;
      if (zone === context.root) return fromAsync.apply(this, args);
      const [items, map, receiver] = args;
      const mapInZone =
        typeof map === 'function'
          ? (...given: unknown[]) => withZone(zone, () => map.apply(receiver, given))
          : map;
      return fromAsync.call(this, iterableIn(zone, items), mapInZone);
    };
  });
}
