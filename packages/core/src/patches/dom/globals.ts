import { zoneSymbol } from '../../host/patch-table';

const globals = globalThis as Record<string, unknown>;

/** The prototype of the global class `name`, if the host has one. */
export function prototypeOf(name: string): object | undefined {
  return (globals[name] as { prototype?: object } | undefined)?.prototype;
}

// What the user has asked for, in globals that were set before Tickzone loaded.
export const unpatchedEvents = new Set(globals[zoneSymbol('UNPATCHED_EVENTS')] as string[] | undefined);
export const passiveEvents = new Set(globals[zoneSymbol('PASSIVE_EVENTS')] as string[] | undefined);
export const ignoredOnProperties = (globals['__Zone_ignore_on_properties'] ?? []) as {
  target: unknown;
  ignoreProperties: string[];
}[];
