// Time zones are emulated, because `process.env.TZ` is one for the whole process and does nothing in a worker thread
// or a browser. A "local" time here is what a wall clock in the time zone shows, counted as if it were UTC.
import { hostTime, patches } from '@tickzone/core';
import { currentClockOwner } from '../clock/zone-keys';

const DAY_MS = 86_400_000;
/** No date lies further from 1970. */
const MAX_TIME = 8.64e15;
const OFFSET = /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/;

/** The engine's own constructor. An engine may be built without `Intl`. */
export const NativeDateTimeFormat = (patches.originalOf(globalThis, 'Intl') as typeof Intl | undefined)
  ?.DateTimeFormat;

/** The rules of one time zone, as the engine's `Intl` knows them. */
export class TimeZone {
  private readonly offsets: Intl.DateTimeFormat;
  private names: Intl.DateTimeFormat | undefined;
  /** Code reads several fields of one date in a row, and `Intl` is slow. */
  private latest = { time: NaN, offset: 0 };

  constructor(readonly id: string) {
    this.offsets = new NativeDateTimeFormat!('en-US', { timeZone: id, timeZoneName: 'longOffset' });
  }

  /** How many milliseconds local time is ahead of UTC at `time`. */
  offsetAt(time: number): number {
    if (Number.isNaN(time)) return NaN;
    if (time !== this.latest.time) {
      const text = this.offsets.format(Math.max(-MAX_TIME, Math.min(time, MAX_TIME)));
      const [, sign = '+', hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
      const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
      this.latest = { time, offset: sign === '+' ? size : -size };
    }
    return this.latest.offset;
  }

  /** A local time that is skipped or comes twice is read with the offset from before the change, as ECMAScript says. */
  timeOf(local: number): number {
    const offsets = [this.offsetAt(local - DAY_MS), this.offsetAt(local + DAY_MS)];
    const fitting = offsets.find((offset) => this.offsetAt(local - offset) === offset);
    return new hostTime.Date(local - (fitting ?? offsets[0]!)).getTime();
  }

  /** Such as "Japan Standard Time". */
  nameAt(time: number): string {
    this.names ??= new NativeDateTimeFormat!(undefined, { timeZone: this.id, timeZoneName: 'long' });
    return this.names.formatToParts(time).find(({ type }) => type === 'timeZoneName')!.value;
  }

  /** `options` of `Intl.DateTimeFormat`, with this time zone unless they name one. */
  asDefaultIn(options: unknown = {}): unknown {
    // `null` is for the engine to refuse.
    if (options === null || (options as Intl.DateTimeFormatOptions).timeZone !== undefined) return options;
    return Object.create(Object(options) as object, { timeZone: { value: this.id, enumerable: true } });
  }
}

const timeZones = new Map<string, TimeZone>();

/** What the `timeZone` option says for the calling code, if it is on a clock that has one. */
export function currentTimeZone(): TimeZone | undefined {
  const id = currentClockOwner()?.settings.timeZone;
  if (id === undefined) return undefined;
  if (!timeZones.has(id)) timeZones.set(id, new TimeZone(id));
  return timeZones.get(id);
}
