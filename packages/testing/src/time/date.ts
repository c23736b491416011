import { hostTime, patches } from '@tickzone/core';
import { currentClock } from '../clock/zone-keys';

/** The engine's own constructor, whatever a test puts in its place. */
export const NativeDate: DateConstructor = hostTime.Date;

let missingMemberListener: ((key: PropertyKey) => void) | undefined;

/** Hears each read of a static member that `Date` does not have. */
export function onMissingDateMember(listener: (key: PropertyKey) => void): void {
  missingMemberListener = listener;
}

// A proxy's text has no name, and Vue reads a prop's type from that.
function toString(this: unknown): string {
  return Function.prototype.toString.call(this === ZoneDate ? NativeDate : this);
}

/** A proxy, so that its members are the native constructor's own, also after one is spied on. */
export const ZoneDate: DateConstructor = new Proxy(NativeDate, {
  apply() {
    const clock = currentClock();
    return clock ? new NativeDate(clock.wallNow).toString() : NativeDate();
  },
  construct(_, args, newTarget) {
    const clock = args.length === 0 ? currentClock() : undefined;
    const target = newTarget === ZoneDate ? NativeDate : newTarget;
    return Reflect.construct(NativeDate, clock ? [clock.wallNow] : args, target) as Date;
  },
  get(_, key, receiver) {
    const member: unknown = Reflect.get(NativeDate, key, receiver);
    if (member === undefined) missingMemberListener?.(key);
    return key === 'toString' && member === Function.prototype.toString ? toString : member;
  },
});

/** Makes "now" follow the clock of the calling zone. Every date stays a native one. */
export function patchDate(): void {
  const now = new Proxy(NativeDate.now, {
    apply: (realNow) => currentClock()?.wallNow ?? realNow(),
  });
  patches.property(NativeDate, 'now', { value: now, writable: true });
  patches.property(NativeDate.prototype, 'constructor', { value: ZoneDate, writable: true });
  patches.value(globalThis, 'Date', ZoneDate);
}
