// Where no mapper redirects it, a spec may still import zone.js or zone.js/testing. zone.js then builds on the `Zone`
// that it finds, and would put its harness in place of ours.
import { Zone } from '@tickzone/core';

/** The patches of zone.js's main entries that core has none of the same name for. */
const ZONE_JS_PATCHES = [
  ...['util', 'node_util', 'legacy', 'blocking', 'console', 'PromiseRejectionEvent'],
  ...['jasmine', 'jest', 'mocha', 'vitest', 'asynctest', 'fakeasync', 'promisefortest'],
];

/** Puts `specs` on `Zone`, and makes a later import of zone.js change neither them nor anything else. */
export function holdAgainstZoneJs(specs: Record<string, unknown>): void {
  for (const [name, spec] of Object.entries(specs))
    Object.defineProperty(Zone, name, { get: () => spec, set() {}, enumerable: true, configurable: true });
  // A patch loads once for each name.
  for (const name of ZONE_JS_PATCHES) Zone.__load_patch(name, () => {}, true);
}
