import { patchMethod } from '../../host/patch-table';
import { context } from '../../zone/context';
import { prototypeOf } from './globals';

/** Makes position callbacks run in the zone that asked for them. */
export function patchGeolocation(): void {
  const prototype = prototypeOf('Geolocation');
  if (!prototype) return;
  for (const name of ['getCurrentPosition', 'watchPosition']) {
    patchMethod(prototype, name, (locate) => {
      return function (this: unknown, ...args) {
        const wrap = (arg: unknown, index: number): unknown =>
          typeof arg === 'function' ? context.zone.wrap(arg, `Geolocation.${name}_${index}`) : arg;
        return locate.apply(this, args.map(wrap));
      };
    });
  }
}
