import { inRootZone, patches } from '@tickzone/core';
import { NativeDate } from './date';
import { followClock } from './follow-clock';

interface TemporalNamespace {
  Now: Record<string, (...args: unknown[]) => { timeZoneId?: string }>;
  Instant?: { prototype: object };
}

export const hostTemporal = patches.originalOf(globalThis as { Temporal?: TemporalNamespace }, 'Temporal');

interface TemporalClock {
  now: number;
  Temporal: TemporalNamespace;
}

interface FakeTimers {
  withGlobal(global: object): { createClock(): TemporalClock };
}

const READERS = ['instant', 'zonedDateTimeISO', 'plainDateTimeISO', 'plainDateISO', 'plainTimeISO'];

/** A clock of @sinonjs/fake-timers that is installed nowhere. It only turns a time into Temporal's values. */
function createConverter(Temporal: TemporalNamespace): TemporalClock {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loading takes longer than all our start-up.
  const fakeTimers = require('@sinonjs/fake-timers') as FakeTimers;
  return fakeTimers.withGlobal({ Date: NativeDate, Temporal }).createClock();
}

export function patchTemporal(): void {
  const Temporal = hostTemporal;
  if (!Temporal?.Now) return;
  let converter: TemporalClock | undefined;
  for (const name of READERS) {
    followClock(Temporal.Now, name, (clock, real, args) => {
      // For the engine's own error about a bad time zone.
      if (args.length > 0) real(...args);
      // The package sets and clears a timer as it loads.
      converter ??= inRootZone(() => createConverter(Temporal));
      converter.now = clock.wallNow;
      return converter.Temporal.Now[name]!(...args);
    });
  }
}
