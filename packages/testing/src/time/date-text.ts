// Reads and writes the text of dates in a given time zone. The engine still does the parsing and the spelling.
import { hostTime } from '@tickzone/core';
import type { TimeZone } from './time-zone';

const { parse } = hostTime.Date;

/** ECMAScript's format with no time of day, which is read as UTC. */
const ISO_DATE = /^(?:\d{4}|[+-]\d{6})(?:-\d\d){0,2}$/;
const ISO_DATE_AND_TIME = /^(?:\d{4}|[+-]\d{6})(?:-\d\d){0,2}T/i;
const COMMENT = /\([^)]*\)?/g;
/** The names of time zones that engines know. They count only after a number. */
const ZONE_NAME = /\d.*(?<![a-z])(?:Z|UTC?|GMT|[ECMP][SD]T)(?![a-z])/is;
/** A sign after the time of day, unless it is a hyphen between the parts of a date. */
const ZONE_OFFSET = /:.*(?:\+|\s-)|:[\d.]*(?:\s*[ap]m)?-/is;

/** `Date.parse`, for a machine in `timeZone`. */
export function parseIn(timeZone: TimeZone, text: string): number {
  const time = parse(text);
  const bare = text.replace(COMMENT, ' ');
  if (Number.isNaN(time) || ISO_DATE.test(text) || ZONE_NAME.test(bare) || ZONE_OFFSET.test(bare))
    return time;
  return timeZone.timeOf(parse(ISO_DATE_AND_TIME.test(text) ? `${text}Z` : `${bare} UTC`));
}

/** What `toDateString()` and `toTimeString()` give for a valid `time`. */
export function spellIn(timeZone: TimeZone, time: number): [date: string, timeOfDay: string] {
  const offset = timeZone.offsetAt(time);
  const [weekday, day, month, year, clock] = new hostTime.Date(time + offset).toUTCString().split(/,? /);
  const minutes = Math.trunc(Math.abs(offset) / 60_000);
  const digits = String(Math.trunc(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
  return [
    `${weekday} ${month} ${day} ${year}`,
    `${clock} GMT${offset < 0 ? '-' : '+'}${digits} (${timeZone.nameAt(time)})`,
  ];
}
