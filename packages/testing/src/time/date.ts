import { hostTime, patches } from '@tickzone/core';
import { currentClock } from '../clock/zone-keys';
import { parseIn } from './date-text';
import { currentTimeZone } from './time-zone';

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

const { getTime } = NativeDate.prototype;

/** What the constructor makes of its one argument before it looks at the type. */
function toPrimitive(value: unknown): unknown {
  if (Object(value) !== value) return value;
  try {
    return getTime.call(value);
  } catch {
    const { [Symbol.toPrimitive]: convert } = value as { [Symbol.toPrimitive]?: (hint: string) => unknown };
    const converted = convert ? convert.call(value, 'default') : (value as object).valueOf();
    return Object(converted) === converted ? String(value) : converted;
  }
}

/** The arguments with which the engine's constructor makes the date that the calling code means by `args`. */
export function dateArguments(args: unknown[]): unknown[] {
  if (args.length === 0) {
    const clock = currentClock();
    return clock ? [clock.wallNow] : args;
  }
  const timeZone = args.length > 1 || typeof args[0] !== 'number' ? currentTimeZone() : undefined;
  if (!timeZone) return args;
  if (args.length > 1) return [timeZone.timeOf(NativeDate.UTC(...(args as [number, number])))];
  const value = toPrimitive(args[0]);
  return [typeof value === 'string' ? parseIn(timeZone, value) : value];
}

/** A proxy, so that its members are the native constructor's own, also after one is spied on. */
export const ZoneDate: DateConstructor = new Proxy(NativeDate, {
  apply() {
    const clock = currentClock();
    return clock ? new NativeDate(clock.wallNow).toString() : NativeDate();
  },
  construct(_, args, newTarget) {
    const target = newTarget === ZoneDate ? NativeDate : newTarget;
    return Reflect.construct(NativeDate, dateArguments(args), target) as Date;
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
