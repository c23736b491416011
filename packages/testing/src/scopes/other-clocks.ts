import { profile } from '../base/profile';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';

/** Another library's fake timers, which are kept on one time line with each virtual clock. */
export interface OtherClock {
  /** Called on the clock of `spec` when a body starts. */
  join?(spec: FakeAsyncZoneSpec): void;
  /** Called on the clock of `spec` before it advances. */
  update?(spec: FakeAsyncZoneSpec): void;
  /** Called when code leaves the clock of `spec`, so that the other goes on from our time. */
  leave?(spec: FakeAsyncZoneSpec): void;
  /** Whether it is on, and its `Date` would stand still while real time passes. */
  holdsDate?(): boolean;
}

declare module '../base/profile' {
  interface Profile {
    readonly otherClocks: readonly OtherClock[];
  }
}

export function tellOtherClocks(news: 'join' | 'update' | 'leave', spec: FakeAsyncZoneSpec): void {
  for (const clock of profile().otherClocks) clock[news]?.(spec);
}
