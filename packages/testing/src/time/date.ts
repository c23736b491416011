import { disguise, originalOf, patchMethod, replaceProperty, replaceValue } from '@tickzone/core';
import { currentFakeAsync } from '../specs/zone-keys';

/** Makes "now" follow the clock of the calling zone. Every date stays a native one. */
export function patchDate(): void {
  const NativeDate = originalOf(globalThis, 'Date');
  patchMethod(NativeDate, 'now', (now) => () => currentFakeAsync()?.clock.wallNow ?? now());

  function ZoneDate(...args: unknown[]): Date | string {
    const clock = args.length === 0 || !new.target ? currentFakeAsync()?.clock : undefined;
    if (!new.target) return clock ? new NativeDate(clock.wallNow).toString() : NativeDate();
    const target = new.target === ZoneDate ? NativeDate : new.target;
    return Reflect.construct(NativeDate, clock ? [clock.wallNow] : args, target) as Date;
  }

  disguise(ZoneDate, NativeDate);
  Object.defineProperty(ZoneDate, 'prototype', { value: NativeDate.prototype, writable: false });
  replaceProperty(NativeDate.prototype, 'constructor', { value: ZoneDate, writable: true });
  replaceValue(globalThis, 'Date', ZoneDate);
}
