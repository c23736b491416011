import { patches, type HostFunction } from '@tickzone/core';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../../specs/fake-async-spec';

export type Functions = Record<PropertyKey, HostFunction | undefined>;
/** What a call does on the clock of `spec`. `theirs` makes the call as it was meant. */
export type Route = (spec: FakeAsyncZoneSpec, args: unknown[], theirs: () => unknown) => unknown;
export type OffClock = (args: unknown[], theirs: () => unknown) => unknown;

/** Replaces `owner[key]`, if there is one. Off the clock the call is `offClock`'s, or else stays theirs. */
export function route(owner: unknown, key: PropertyKey, onClock: Route, offClock?: OffClock): void {
  const original = (owner as Functions | undefined)?.[key];
  if (typeof original !== 'function') return;
  function routed(this: unknown, ...args: unknown[]): unknown {
    const spec = currentFakeAsync();
    // One more frame of the same name, which their report of an endless loop skips.
    if (!spec && !offClock) return original!.apply(this, args);
    const theirs = (): unknown => original!.apply(this, args);
    return spec ? onClock(spec, args, theirs) : offClock!(args, theirs);
  }
  (owner as Functions)[key] = patches.disguise(routed, original);
}
