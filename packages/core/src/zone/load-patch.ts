import { patchMethod, zoneSymbol } from '../host/patch-table';
import type { Callback, Untyped } from './types';
import type { ZoneType } from './zone';

/** The helpers that `Zone.__load_patch` hands to a patch. */
export interface PatchApi {
  /** `Zone.__symbol__`. */
  symbol(name: string): string;
  /** Replaces `target[name]` with the function that `patch` returns. Returns the original. */
  patchMethod(
    target: Untyped,
    name: string,
    patch: (
      original: Callback,
      originalKey: string,
      name: string,
    ) => (self: Untyped, args: Untyped[]) => Untyped,
  ): Callback | null;
}

/** A patch for `Zone.__load_patch`. */
export type PatchFn = (global: Untyped, zone: ZoneType, api: PatchApi) => void;

const api: PatchApi = {
  symbol: zoneSymbol,
  patchMethod(target, name, patch) {
    patchMethod(target, name, (original) => {
      const call = patch(original, zoneSymbol(name), name);
      return function (this: unknown, ...args) {
        return call(this, args);
      };
    });
    return target[zoneSymbol(name)] ?? null;
  },
};

const loaded = new Set<string>();

/** Runs `patch` once, unless the global `__Zone_disable_<name>` is set. */
export function loadPatch(name: string, patch: (api: PatchApi) => void, ignoreDuplicate = false): void {
  const flags = globalThis as Record<string, unknown>;
  if (loaded.has(name)) {
    if (!ignoreDuplicate && flags[zoneSymbol('forceDuplicateZoneCheck')] === true) {
      throw new Error(`Already loaded patch: ${name}`);
    }
  } else if (!flags[`__Zone_disable_${name}`]) {
    loaded.add(name);
    patch(api);
  }
}
