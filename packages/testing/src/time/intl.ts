import { patches, type HostFunction } from '@tickzone/core';
import { clockFollower, followClock, type OnClock } from './follow-clock';

const defaultToNow: OnClock = (clock, format, [date]) => format(date === undefined ? clock.wallNow : date);

/** `Intl.DateTimeFormat` reads the time when it is given no date. */
export function patchIntl(): void {
  const prototype = (patches.originalOf(globalThis, 'Intl') as typeof Intl | undefined)?.DateTimeFormat
    .prototype;
  const getBound = prototype && Object.getOwnPropertyDescriptor(prototype, 'format')?.get;
  if (!getBound) return;
  followClock(prototype, 'formatToParts', defaultToNow);

  // `format` is a getter of a bound function, which may be taken on real time and called on a clock.
  const followers = new WeakMap<HostFunction, HostFunction>();
  function getFollower(this: unknown): HostFunction {
    const bound = getBound!.call(this) as HostFunction;
    if (!followers.has(bound)) followers.set(bound, clockFollower(bound, defaultToNow));
    return followers.get(bound)!;
  }
  patches.property(prototype, 'format', { get: patches.disguise(getFollower, getBound) });
}
