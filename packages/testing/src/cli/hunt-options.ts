// The words after `tickzone hunt`: its own options, and then the command.
import { HUNT } from '../base/limits';

export interface HuntOptions {
  seed: number;
  maxLateness: number;
  /** A test with less margin makes the hunt fail. */
  minMargin: number;
  /** In seconds. */
  timeBudget: number;
  json: boolean;
}

export const HUNT_USAGE = `Usage: npx tickzone hunt [options] <test command>

Runs your tests again and again on virtual time, with late timers and slow replies. Then it lists
those that broke, how little lateness that took, and how to repeat each failure.

  --min-margin <ms>    Exit with 1 if less lateness than this breaks a test
  --max-lateness <ms>  How late a timer may be. Default: ${HUNT.maxLateness}
  --time-budget <s>    End within so many seconds
  --seed <number>      One seed gives the same hunt. Default: a random one
  --json               Print the result as JSON`;

type NumberOption = Exclude<keyof HuntOptions, 'json'>;

const MILLISECONDS = /^\d{1,6}$/;
const NUMBERS: Record<string, [name: NumberOption, form: RegExp, expected: string] | undefined> = {
  '--seed': ['seed', /^-?\d{1,15}$/, 'a whole number'],
  '--max-lateness': ['maxLateness', /^[1-9]\d{0,5}$/, 'a whole number of milliseconds, 1 or more'],
  '--min-margin': ['minMargin', MILLISECONDS, 'a whole number of milliseconds'],
  '--time-budget': ['timeBudget', /^(?=.*[1-9])\d{1,6}(?:\.\d+)?$/, 'a number of seconds above 0'],
};

/** Returns the options and the words of the command, or else what is wrong. */
export function parseHuntOptions(words: string[]): [HuntOptions, string[]] | string {
  const rest = [...words];
  const given: Partial<HuntOptions> = {};
  while (rest[0]?.startsWith('-')) {
    const word = rest.shift()!;
    if (word === '--') break;
    if (word === '--json') {
      given.json = true;
      continue;
    }
    const [flag, joined] = word.split(/=(.*)/s) as [string, string?];
    const [name, form, expected] = NUMBERS[flag] ?? [];
    if (!name) return `has no option "${word}". Put the runner's options after its name.`;
    const value = joined ?? rest.shift() ?? '';
    if (!form!.test(value)) return `needs ${expected} after ${flag}, but got "${value}".`;
    given[name] = Number(value);
  }
  const { minMargin = 0, maxLateness = Math.max(HUNT.maxLateness, minMargin) } = given;
  if (minMargin > maxLateness + 1)
    return `cannot check a margin of ${minMargin} ms with timers only ${maxLateness} ms late. Raise --max-lateness.`;
  const seed = Math.floor(Math.random() * 2 ** 31);
  return [{ seed, timeBudget: Infinity, json: false, ...given, minMargin, maxLateness }, rest];
}
