import { Zone } from '@tickzone/core';

/** The global that zone.js's users set as `__zone_symbol__<name>`. */
export function zoneFlag(name: string): unknown {
  return Reflect.get(globalThis, Zone.__symbol__(name));
}
