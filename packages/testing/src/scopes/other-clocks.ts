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

/** By member, the functions of the clocks that have it. Each advance calls some, and most clocks lack most. */
export type OtherClocks = { readonly [Member in keyof OtherClock]-?: NonNullable<OtherClock[Member]>[] };

export function gatherOtherClocks(clocks: OtherClock[]): OtherClocks {
  return {
    join: clocks.flatMap(({ join }) => join ?? []),
    update: clocks.flatMap(({ update }) => update ?? []),
    leave: clocks.flatMap(({ leave }) => leave ?? []),
    holdsDate: clocks.flatMap(({ holdsDate }) => holdsDate ?? []),
  };
}

declare module '../base/profile' {
  interface Profile {
    readonly otherClocks: OtherClocks;
  }
}

export function tellOtherClocks(news: 'join' | 'update' | 'leave', spec: FakeAsyncZoneSpec): void {
  for (const listener of profile().otherClocks[news]) listener(spec);
}
