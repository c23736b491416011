import { hostTime, inRootZone, patches } from '@tickzone/core';
import { EXPLORE } from '../base/limits';
import { realTime } from '../api/off-clock';
import { profile } from '../base/profile';
import { separateErrors } from '../reports/errors';
import { misuse } from '../reports/misuse';
import { currentPosition, defaultsAt, type Position } from '../settings/configure';
import {
  checkArgument,
  checkOptions,
  COUNT,
  DURATION,
  FAKE_ASYNC_RULES,
  FUNCTION,
  orInfinity,
  toWallTime,
  type FakeAsyncOptions,
  type Rule,
} from '../settings/options';
import type { Settings } from '../settings/policy';
import { currentFakeAsync } from '../specs/fake-async-spec';
import { keepOffTestClock, type AnyFunction, type Call } from '../scopes/call';
import { activeRunner } from '../scopes/runner';
import { letRunHooks } from '../scopes/test-facts';
import { testFunction } from '../scopes/test-function';
import { TestScope } from '../scopes/test-scope';
import type { Wait } from '../scopes/waits';
import { DELAY } from './choices/latency';
import { patchRandom } from './run/math-random';
import { parseReplay } from './run/replay';
import { Rerun, Search, type Exploration } from './search';
import type { ExploreSummary } from './summary';
import { TrialRunner, type RunOptions } from './run/trial';

/** Options of `explore`. Those of `fakeAsync` apply to each run. */
export interface ExploreOptions extends FakeAsyncOptions {
  /** How many times to run the body, or `'all'` for once in every order that its waits can end in. Default: 100. */
  runs?: number | 'all';
  /** With `runs: 'all'`, the test fails if this many runs are not enough. Default: 10,000. */
  maxRuns?: number;
  /** Real milliseconds after which no further run begins. Default: no limit. */
  timeBudget?: number;
  /** Decides which runs are made. Default: the runner's seed, as in `jest --seed`, or else a random one. */
  seed?: number;
  /** The most milliseconds that a timer may fire late. Default: 0. */
  jitter?: number;
  /** The least and the most milliseconds that a reply to `fetch`, `http` or XHR takes. Default: no time. */
  replies?: readonly [min: number, max: number];
  /** With `'eachRun'`, the test's `beforeEach` and `afterEach` hooks run around each run. It needs the set-up file. Default: `'once'`. */
  hooks?: 'once' | 'eachRun';
  /** A string from a failure. Only that schedule runs, whatever `runs`, `seed` and `jitter` say. */
  replay?: string;
}

const SPAN: Rule = {
  accepts: (value) =>
    Array.isArray(value) && value.length === 2 && [...value].every(DELAY.accepts) && value[0] <= value[1],
  expected: 'the least and the most milliseconds, such as [1, 300]',
};

const RULES: Record<keyof ExploreOptions, Rule> = {
  runs: COUNT,
  maxRuns: COUNT,
  timeBudget: orInfinity(DURATION),
  seed: { accepts: Number.isSafeInteger, expected: 'a whole number' },
  jitter: DELAY,
  replies: SPAN,
  hooks: { accepts: (value) => value === 'once' || value === 'eachRun', expected: "'once' or 'eachRun'" },
  replay: { accepts: (value) => typeof value === 'string', expected: 'a string that explore() printed' },
  ...FAKE_ASYNC_RULES,
};

/** Used where `runs` is a string, so that the error for a wrong one mentions `'all'`. */
const RULES_FOR_ALL: typeof RULES = {
  ...RULES,
  runs: { accepts: (value) => value === 'all', expected: `${COUNT.expected}, or 'all'` },
};

const running = new Set<TrialRunner>();
// With no set-up file, nothing else ends a search that the runner has given up on.
patches.onUninstall(() => running.forEach((runner) => runner.stop()));

function settingsFor(call: Call, position: Position, options: FakeAsyncOptions): Settings {
  const test = call.runner && call.test;
  const settings = { ...(test?.settings ?? defaultsAt(position)), ...options };
  const now = options.now ?? test?.fakeAsync?.clock.wallNow ?? settings.now ?? hostTime.wallNow();
  // A failure of explore() always shows a timeline, so the option would add a second.
  return { ...settings, now: toWallTime(now), timeline: false };
}

function defaultSeed(): number {
  return activeRunner()?.seed?.() ?? Math.floor(inRootZone(Math.random) * 2 ** 31);
}

function start(
  call: Call,
  options: Omit<RunOptions, 'wholeTest'>,
  plan: (runner: TrialRunner) => Exploration,
): Promise<ExploreSummary> {
  const { waits } = call;
  // `useFakeAsync` cannot see this function behind the runner's `.each`, and puts it on the test's clock.
  const outer = currentFakeAsync();
  if (outer && !call.runner) {
    throw misuse(
      'explore() and fakeAsync() calls can not be nested. Give explore(fn) to the runner as the test.',
    );
  }
  if (options.hasHooks && !call.test?.facts) {
    throw misuse(
      "explore(): hooks: 'eachRun' works only in a test, and needs your runner's set-up file, such as tickzone/jest. " +
        'Load that, or call the hooks from the body.',
    );
  }
  if (call.test) call.test.asksForClock = true;
  // If `Math.random` was mocked when we loaded, it was not patched then. The mock may be gone by now.
  patchRandom();
  const wholeTest = !outer && profile().conventions.takesWholeTest(call);
  const makeRunner = (): TrialRunner => new TrialRunner(call, { ...options, wholeTest });
  const runner = outer ? realTime(makeRunner) : makeRunner();
  const exploration = plan(runner);

  const wait: Wait = { abandon: () => separateErrors(exploration.interrupt()) };
  const stop = (): void => {
    runner.stop();
    running.delete(runner);
    waits?.endWait(wait);
    if (outer) outer.advancer.asyncAdvances--;
  };
  // The test's own clock takes the search for a `tickAsync` under way, and so neither moves nor reports a stall.
  if (outer) outer.advancer.asyncAdvances++;
  running.add(runner);
  waits?.beginWait(wait, stop);
  const run = (): Promise<ExploreSummary> => exploration.run();
  return inRootZone(() => (runner.hooks?.takeOver().then(run) ?? run()).finally(stop));
}

/**
 * Returns a test function that runs `fn` under `fakeAsync` on many schedules, each with a fresh clock and
 * its own leak check. Schedules differ in how long each `latency()` takes and, with `jitter`, in how late
 * timers fire.
 *
 * Each run has a new order, while there is one, and its own seed for `Math.random()`.
 *
 * It rejects with the error of the simplest failing schedule, and says how to replay that. Otherwise it
 * resolves to a summary, whose type includes `void` for the runners whose tests must return `Promise<void>`.
 */
export function explore<This, Args extends unknown[]>(
  fn: (this: This, ...args: Args) => unknown,
  options?: ExploreOptions,
): (this: This, ...args: Args) => Promise<ExploreSummary & void> {
  checkArgument('explore', 'fn', fn, FUNCTION);
  const {
    runs = EXPLORE.runs,
    maxRuns = EXPLORE.maxRuns,
    timeBudget = Infinity,
    seed,
    jitter = 0,
    replies,
    hooks,
    replay: text,
    ...rest
  } = checkOptions('explore', options, typeof options?.runs === 'string' ? RULES_FOR_ALL : RULES) ?? {};
  const replay = text === undefined ? undefined : parseReplay(text);
  const position = TestScope.current()?.position ?? currentPosition();
  const plan = (runner: TrialRunner): Exploration =>
    replay
      ? new Rerun(runner, text!, replay)
      : new Search(runner, { runs, maxRuns, timeBudget, seed: seed ?? defaultSeed() });
  const forRuns = {
    jitter: replay?.jitter ?? jitter,
    replies,
    isPatient: rest.stallLimit !== undefined,
    hasHooks: hooks === 'eachRun',
  };
  const run = (call: Call): Promise<ExploreSummary> =>
    start(call, { ...forRuns, settings: settingsFor(call, position, rest) }, plan);
  const search = keepOffTestClock(testFunction(fn as AnyFunction, run));
  if (forRuns.hasHooks) letRunHooks(search);
  return search as (this: This, ...args: Args) => Promise<ExploreSummary & void>;
}
