import { hostTime } from '@tickzone/core';
import { describeValue, kindOfObject, misuse } from '../reports/misuse';

/** Options of `fakeAsync`, `useFakeAsync` and `configure`. */
export interface FakeAsyncOptions {
  /** The wall time that the clock starts at. Default: the real time. */
  now?: Date | number | string;
  /** The time zone of code on the clock, such as `'Asia/Tokyo'`. Default: the machine's. */
  timeZone?: string;
  /** Runs `flush()` after the body, before the leak check. Default: `false`. */
  flush?: boolean;
  /** What a timer that is left over does to the test. `'warn'` only prints it. Default: `'fail'`. */
  leaks?: 'fail' | 'warn' | 'ignore';
  /**
   * Code whose own timers are no leaks. A string names a package. A pattern is matched against the function and the
   * file that set the timer. Default: none.
   */
  allowLeaks?: readonly (string | RegExp)[];
  /**
   * Jumps to the next timer while an async body waits and the test is idle. With `'untilTick'`, only until the test
   * first advances the clock by hand. Default: `true`.
   */
  autoAdvance?: boolean | 'untilTick';
  /** The shortest delay of a timeout or an interval. Node's is 1. Default: 0. */
  minDelay?: number;
  /** Fails a body that leaves microtasks which no advance has run. Default: `false`. */
  strictMicrotasks?: boolean;
  /** A seed for `Math.random()` on the test's clock. Default: none, so it stays the engine's own. */
  random?: number;
  /** Real milliseconds that an async body may wait with nothing of its own pending. Default: 1000. */
  stallLimit?: number;
  /** How often work may re-arm itself within one advance. Default: 150,000. */
  taskLimit?: number;
  /** For which tasks to record where they were scheduled. Default: `'budget'`. */
  stacks?: 'budget' | 'all' | 'none';
  /** Appends a chart of the timeline to any failure. Default: `false`. */
  timeline?: boolean;
}

/** Options of `configure`. Those that it adds are where `tickzone/compat` has the opposite default. */
export interface Configuration extends FakeAsyncOptions {
  /** With the set-up file, a real timer that a test leaves is a leak too. Default: `true`. */
  realTimerLeaks?: boolean;
  /** A test's `beforeEach`, body and `afterEach` share a clock and a verdict. Default: `true`. */
  sharedClock?: boolean;
  /** `tick` throws where it cannot run a native `await` that is ready. Default: `true`. */
  strictAwait?: boolean;
  /** `flush` also runs intervals and frames, and has no limit of 20 timers. Default: `true`. */
  strictFlush?: boolean;
  /** Unhandled rejections fail their test at its end, and a listener's error reaches its caller. Default: `true`. */
  strictErrors?: boolean;
  /** Real I/O such as an XHR may start inside `fakeAsync`. Default: `true`. */
  realIo?: boolean;
  /** Microtasks drain as soon as the outermost task ends, as they do in zone.js. Default: `false`. */
  earlyDrain?: boolean;
}

/** What an option accepts, in code and in words. */
export interface Rule {
  accepts(value: unknown): boolean;
  expected: string;
}

export const BOOLEAN: Rule = { accepts: (value) => typeof value === 'boolean', expected: 'true or false' };

export const DURATION: Rule = {
  accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
  expected: 'a finite number of milliseconds, 0 or more',
};

export const COUNT: Rule = {
  accepts: (value) => Number.isInteger(value) && (value as number) > 0,
  expected: 'a whole number, 1 or more',
};

export const FUNCTION: Rule = { accepts: (value) => typeof value === 'function', expected: 'a function' };

export const TIME: Rule = {
  accepts: (value) => !Number.isNaN(toWallTime(value)),
  expected: 'a valid Date, a number of milliseconds since 1970, or a date string',
};

const TIME_ZONE: Rule = {
  accepts(value) {
    try {
      return (
        typeof value === 'string' && new hostTime.Date(0).toLocaleString('en', { timeZone: value }) !== ''
      );
    } catch {
      return false;
    }
  },
  expected: "the name of a time zone that Intl knows, such as 'Asia/Tokyo' or 'UTC'",
};

export function orInfinity(rule: Rule): Rule {
  return {
    accepts: (value) => value === Infinity || rule.accepts(value),
    expected: `${rule.expected}, or Infinity`,
  };
}

const PACKAGE_NAME = /^(?:@[^/\s]+\/)?\w[^/\\\s:]*$/;

const LEAK_ORIGINS: Rule = {
  accepts: (value) =>
    Array.isArray(value) &&
    [...value].every((entry) =>
      typeof entry === 'string' ? PACKAGE_NAME.test(entry) : kindOfObject(entry) === 'RegExp',
    ),
  expected: "an array of package names and patterns for a function or a file, such as ['swr', /src\\/cache/]",
};

function oneOf(...choices: unknown[]): Rule {
  return {
    accepts: (value) => choices.includes(value),
    expected: choices.map(describeValue).join(' or '),
  };
}

export function toWallTime(time: unknown): number {
  const isDate = kindOfObject(time) === 'Date';
  if (!isDate && typeof time !== 'number' && typeof time !== 'string') return NaN;
  return new hostTime.Date(time as Date).getTime();
}

export const FAKE_ASYNC_RULES: Record<keyof FakeAsyncOptions, Rule> = {
  now: TIME,
  timeZone: TIME_ZONE,
  flush: BOOLEAN,
  leaks: oneOf('fail', 'warn', 'ignore'),
  allowLeaks: LEAK_ORIGINS,
  autoAdvance: oneOf(true, false, 'untilTick'),
  minDelay: DURATION,
  strictMicrotasks: BOOLEAN,
  random: { accepts: Number.isSafeInteger, expected: 'a whole number, the seed' },
  stallLimit: orInfinity(DURATION),
  taskLimit: orInfinity(COUNT),
  stacks: oneOf('budget', 'all', 'none'),
  timeline: BOOLEAN,
};

export const CONFIGURATION_RULES: Record<keyof Configuration, Rule> = {
  ...FAKE_ASYNC_RULES,
  realTimerLeaks: BOOLEAN,
  sharedClock: BOOLEAN,
  strictAwait: BOOLEAN,
  strictFlush: BOOLEAN,
  strictErrors: BOOLEAN,
  realIo: BOOLEAN,
  earlyDrain: BOOLEAN,
};

export function checkArgument(caller: string, name: string, value: unknown, rule: Rule): void {
  if (rule.accepts(value)) return;
  throw misuse(`${caller}(): ${name} must be ${rule.expected}, but is ${describeValue(value)}.`);
}

/** Returns a checked copy of `options` without its `undefined` entries, or `undefined` for no options. */
export function checkOptions<T extends object>(
  caller: string,
  options: T | undefined,
  rules: Record<keyof T, Rule>,
): T | undefined {
  if (options === undefined) return undefined;
  const kind = kindOfObject(options);
  // A module's namespace holds options as well as a literal does.
  if (kind !== 'Object' && kind !== 'Module') {
    const hint = kind === 'Date' && 'now' in rules ? ' To start at that time, pass { now: date }.' : '';
    throw misuse(`${caller}(): options must be an object, but is ${describeValue(options)}.${hint}`);
  }
  const checked: Record<string, unknown> = {};
  for (const name of Object.keys(options)) {
    const value = options[name as keyof T];
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ');
      throw misuse(`${caller}(): unknown option ${describeValue(name)}. The options are: ${known}.`);
    }
    if (value === undefined) continue;
    checkArgument(caller, `the option ${name}`, value, rules[name as keyof T]);
    checked[name] = Array.isArray(value) ? [...value] : value;
  }
  return checked as T;
}
