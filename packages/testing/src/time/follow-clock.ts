import { nodeHost, patches, type HostFunction } from '@tickzone/core';
import type { VirtualClock } from '../clock/virtual-clock';
import { currentClock } from '../clock/zone-keys';

/** What a function does on a virtual clock. `real` calls the host's own, with the caller's `this`. */
export type OnClock = (
  clock: VirtualClock,
  real: (...args: unknown[]) => unknown,
  args: unknown[],
) => unknown;

/** A replacement for `original` that is `onClock` to callers on a virtual clock. */
export function clockFollower(original: HostFunction, onClock: OnClock): HostFunction {
  const { follower } = {
    follower(this: unknown, ...args: unknown[]): unknown {
      const clock = currentClock();
      if (!clock) return original.apply(this, args);
      return onClock(clock, (...given) => original.apply(this, given), args);
    },
  };
  return patches.disguise(follower, original);
}

/** Patches a method or getter of `target`, if it has one. What Node owns outlives a sandbox, so it gets a relay. */
export function replaceFunction(
  target: object,
  name: string,
  patch: (original: HostFunction) => HostFunction,
): void {
  const descriptor = Object.getOwnPropertyDescriptor(target, name);
  const slot = descriptor?.get ? 'get' : 'value';
  const original = descriptor?.[slot] as HostFunction | undefined;
  if (typeof original !== 'function' || !descriptor?.configurable) return;
  const follower = patch(original);
  const isShared = nodeHost?.sandboxed && !(target instanceof Object);
  patches.property(target, name, {
    ...descriptor,
    [slot]: isShared ? patches.disguise(patches.relay(follower, original), original) : follower,
  });
}

/** Puts a method or getter of `target`, if it has one, on the clock of the calling zone. */
export function followClock(target: object, name: string, onClock: OnClock): void {
  replaceFunction(target, name, (original) => clockFollower(original, onClock));
}
