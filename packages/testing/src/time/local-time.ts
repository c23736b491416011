// Makes whatever uses the machine's time zone use that of the calling test. Nothing here is patched until a test asks.
import { host, hostTime, nodeHost, patches, type HostFunction } from '@tickzone/core';
import { parseIn, spellIn } from './date-text';
import { replaceFunction } from './follow-clock';
import { formatterIn } from './intl';
import { hostTemporal } from './temporal';
import { currentTimeZone, NativeDateTimeFormat, type TimeZone } from './time-zone';

type Functions = Record<string, HostFunction>;
/** What a function does for a caller in `timeZone`. `original` is the engine's own. */
type InTimeZone = (timeZone: TimeZone, self: unknown, args: unknown[], original: HostFunction) => unknown;

const { getTime, setTime } = hostTime.Date.prototype;
const FIELDS = ['FullYear', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];

/** A date whose UTC fields are the local ones of `date`. */
function localTwin(timeZone: TimeZone, date: unknown): Date & Functions {
  const time = getTime.call(date);
  return new hostTime.Date(time + timeZone.offsetAt(time)) as Date & Functions;
}

function getter(field: string): InTimeZone {
  return (timeZone, date) => localTwin(timeZone, date)[`getUTC${field}`]!();
}

function setter(field: string): InTimeZone {
  return (timeZone, date, args) =>
    setTime.call(date, timeZone.timeOf(localTwin(timeZone, date)[`setUTC${field}`]!(...args) as number));
}

function speller(pick: (parts: string[]) => string): InTimeZone {
  return (timeZone, date, _, original) => {
    const time = getTime.call(date);
    return Number.isNaN(time) ? original.call(date) : pick(spellIn(timeZone, time));
  };
}

const localized: InTimeZone = (timeZone, self, [locales, options], original) =>
  original.call(self, locales, timeZone.asDefaultIn(options));

function dateMethods(): Record<string, InTimeZone> {
  return {
    ...Object.fromEntries([...FIELDS, 'Day'].map((field) => [`get${field}`, getter(field)])),
    ...Object.fromEntries(FIELDS.map((field) => [`set${field}`, setter(field)])),
    getYear: (timeZone, date) => localTwin(timeZone, date).getUTCFullYear() - 1900,
    setYear(timeZone, date, [given], original) {
      const year = Math.trunc(Number(given));
      return setter('FullYear')(timeZone, date, [year >= 0 && year <= 99 ? year + 1900 : year], original);
    },
    // V8 gives whole minutes, and never -0.
    getTimezoneOffset: (timeZone, date) => 0 - Math.trunc(timeZone.offsetAt(getTime.call(date)) / 60_000),
    toString: speller((parts) => parts.join(' ')),
    toDateString: speller(([date]) => date!),
    toTimeString: speller(([, timeOfDay]) => timeOfDay!),
    toLocaleString: localized,
    toLocaleDateString: localized,
    toLocaleTimeString: localized,
  };
}

const onTwinFormatter: InTimeZone = (timeZone, formatter, args, original) =>
  original.apply(formatterIn(timeZone, formatter), args);

const byDefault: InTimeZone = (timeZone, self, [given = timeZone.id], original) => original.call(self, given);

/** Vitest may have put a subclass in the global before Tickzone loaded. */
function engineDate(Date = hostTime.Date): DateConstructor {
  const parent = Object.getPrototypeOf(Date) as DateConstructor;
  return 'UTC' in parent ? engineDate(parent) : Date;
}

/** Each object with functions that read the machine's time zone, and what they do in another. */
function readersOfTimeZone(): [target: object | undefined, functions: Record<string, InTimeZone>][] {
  // In a sandbox, Node's modules and `structuredClone` hand out dates of the realm outside.
  const dates = [engineDate(), ...(nodeHost?.sandboxed ? [host.evaluate<DateConstructor>('Date')] : [])];
  return [
    ...dates.flatMap((Date): [object, Record<string, InTimeZone>][] => [
      [Date, { parse: (timeZone, _, [text]) => parseIn(timeZone, `${text as string}`) }],
      [Date.prototype, dateMethods()],
    ]),
    [
      NativeDateTimeFormat?.prototype,
      {
        formatToParts: onTwinFormatter,
        formatRange: onTwinFormatter,
        formatRangeToParts: onTwinFormatter,
        resolvedOptions: onTwinFormatter,
      },
    ],
    [hostTemporal?.Instant?.prototype, { toLocaleString: localized }],
    [
      hostTemporal?.Now,
      {
        timeZoneId: ({ id }) => hostTemporal!.Now.zonedDateTimeISO!(id).timeZoneId,
        zonedDateTimeISO: byDefault,
        plainDateTimeISO: byDefault,
        plainDateISO: byDefault,
        plainTimeISO: byDefault,
      },
    ],
  ];
}

function follow(target: object, name: string, inTimeZone: InTimeZone): void {
  replaceFunction(target, name, (original) => {
    const { follower } = {
      follower(this: unknown, ...args: unknown[]): unknown {
        const timeZone = currentTimeZone();
        return timeZone ? inTimeZone(timeZone, this, args, original) : original.apply(this, args);
      },
    };
    return patches.disguise(follower, original);
  });
}

function isBuiltIn(candidate: HostFunction): boolean {
  return /\{\s*\[native code]\s*}$/.test(Function.prototype.toString.call(candidate));
}

const followers = new WeakSet<object>();
let readers: ReturnType<typeof readersOfTimeZone> | undefined;

/** Call whenever a clock gets a time zone. A spy is left in place, and the function behind it is patched next time. */
export function followTimeZones(): void {
  for (const [target, functions] of (readers ??= readersOfTimeZone())) {
    for (const [name, inTimeZone] of Object.entries(functions)) {
      const current = (target as Functions | undefined)?.[name];
      if (!current || followers.has(current) || !isBuiltIn(current)) continue;
      follow(target!, name, inTimeZone);
      followers.add((target as Functions)[name]!);
    }
  }
}
