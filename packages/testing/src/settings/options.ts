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
  /**
   * What a timer that is left over does to the test. `'warn'` only prints it. `'asOnRealTime'` fails the test only where
   * it would fail with no clock, so not for an `unref`ed timer or a zero timeout. Default: `'fail'`.
   */
  leaks?: 'fail' | 'warn' | 'ignore' | 'asOnRealTime';
  /**
   * Code whose own timers are no leaks. A string names a package. A pattern is matched against the function and the
   * file that set the timer, and against your function that asked a dependency or a `sleep` helper for it. Default: none.
   */
  allowLeaks?: readonly (string | RegExp)[];
  /**
   * Jumps to the next timer while an async body waits and the test is idle. With `'untilTick'`, only until the test
   * first advances the clock by hand. With `'followTimers'`, only to timers that were not set through the fake timers of
   * the runner or Sinon. Default: `true`.
   */
  autoAdvance?: boolean | 'untilTick' | 'followTimers';
  /** The virtual milliseconds that a body may spend waiting, or `'runner'` for the runner's timeout. Default: `Infinity`. */
  timeLimit?: number | 'runner';
  /** Packages whose own timers and readings of the time stay on real time. Default: none. */
  realTimeIn?: readonly string[];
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

/** Options of `useFakeAsync`. */
export interface UseFakeAsyncOptions extends FakeAsyncOptions {
  /** With `'shared'`, the whole `describe` or file has one clock, also in `beforeAll` and `afterAll`. Default: `'test'`. */
  clock?: 'test' | 'shared';
  /** In a set-up file, the test files for which this call does not hold. A string is the end of a path. Default: none. */
  except?: readonly (string | RegExp)[];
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

const PACKAGES: Rule = {
  accepts: (value) =>
    Array.isArray(value) &&
    [...value].every((entry) => typeof entry === 'string' && PACKAGE_NAME.test(entry)),
  expected: "an array of package names, such as ['fast-check']",
};

const TEST_FILES: Rule = {
  accepts: (value) =>
    Array.isArray(value) &&
    [...value].every((entry) =>
      typeof entry === 'string' ? entry !== '' : kindOfObject(entry) === 'RegExp',
    ),
  expected: "an array of paths and patterns for test files, such as ['test/db.test.js', /\\.slow\\./]",
};

const TIME_LIMIT: Rule = {
  accepts: (value) => value === 'runner' || orInfinity(DURATION).accepts(value),
  expected: `${DURATION.expected}, Infinity, or 'runner'`,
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
  leaks: oneOf('fail', 'warn', 'ignore', 'asOnRealTime'),
  allowLeaks: LEAK_ORIGINS,
  autoAdvance: oneOf(true, false, 'untilTick', 'followTimers'),
  timeLimit: TIME_LIMIT,
  realTimeIn: PACKAGES,
  minDelay: DURATION,
  strictMicrotasks: BOOLEAN,
  random: { accepts: Number.isSafeInteger, expected: 'a whole number, the seed' },
  stallLimit: orInfinity(DURATION),
  taskLimit: orInfinity(COUNT),
  stacks: oneOf('budget', 'all', 'none'),
  timeline: BOOLEAN,
};

export const USE_FAKE_ASYNC_RULES: Record<keyof UseFakeAsyncOptions, Rule> = {
  ...FAKE_ASYNC_RULES,
  clock: oneOf('test', 'shared'),
  except: TEST_FILES,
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
      if (name === 'clock' || name === 'except')
        throw misuse(`${caller}(): the option ${name} is for useFakeAsync(), in a describe or a file.`);
      const known = Object.keys(rules).join(', ');
      throw misuse(`${caller}(): unknown option ${describeValue(name)}. The options are: ${known}.`);
    }
    if (value === undefined) continue;
    checkArgument(caller, `the option ${name}`, value, rules[name as keyof T]);
    checked[name] = Array.isArray(value) ? [...value] : value;
  }
  return checked as T;
}
