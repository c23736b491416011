import { zoneSymbol } from '../replace';

const globals = globalThis as Record<string, unknown>;

/** The prototype of the global class `name`, if the host has one. */
export function prototypeOf(name: string): object | undefined {
  return (globals[name] as { prototype?: object } | undefined)?.prototype;
}

/** The event types that the user has listed in the global `__zone_symbol__<name>`. */
export function listedEvents(name: 'UNPATCHED_EVENTS' | 'PASSIVE_EVENTS'): ReadonlySet<string> {
  return new Set(globals[zoneSymbol(name)] as string[] | undefined);
}
