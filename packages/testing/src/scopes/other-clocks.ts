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

const listeners: Record<keyof OtherClock, OtherClock['join'][]> = { join: [], update: [], leave: [] };

export function addOtherClock(clock: OtherClock): void {
  for (const news of ['join', 'update', 'leave'] as const) {
    if (clock[news]) listeners[news].push(clock[news].bind(clock));
  }
}

export function tellOtherClocks(news: keyof OtherClock, spec: FakeAsyncZoneSpec): void {
  for (const listener of listeners[news]) listener(spec);
}
