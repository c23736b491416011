import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';

/** Another library's fake timers, which are kept on one time line with each virtual clock. */
export interface OtherClock {
  /** Called on the clock of `spec` when a body starts. */
  join(spec: FakeAsyncZoneSpec): void;
  /** Called on the clock of `spec` before it advances. */
  update(spec: FakeAsyncZoneSpec): void;
  /** Called when code leaves the clock of `spec`, so that the other goes on from our time. */
  leave?(spec: FakeAsyncZoneSpec): void;
}

const otherClocks: OtherClock[] = [];

export function addOtherClock(clock: OtherClock): void {
  otherClocks.push(clock);
}

export function tellOtherClocks(news: keyof OtherClock, spec: FakeAsyncZoneSpec): void {
  for (const clock of otherClocks) clock[news]?.(spec);
}
