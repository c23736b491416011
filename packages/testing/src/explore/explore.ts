import { hostTime, inRootZone, patches } from '@tickzone/core';
import { realTime } from '../api/off-clock';
import { separateErrors } from '../reports/errors';
import { misuse } from '../reports/misuse';
import { currentPosition, defaultsAt, type Position } from '../settings/configure';
import {
  checkArgument,
  checkOptions,
  COUNT,
  FAKE_ASYNC_RULES,
  FUNCTION,
  toWallTime,
  type FakeAsyncOptions,
  type Rule,
} from '../settings/options';
import type { Settings } from '../settings/policy';
import { currentFakeAsync } from '../specs/fake-async-spec';
import { keepOffTestClock, type AnyFunction, type Call } from '../scopes/call';
import { conventions } from '../scopes/conventions';
import { activeRunner } from '../scopes/runner';
import { testFunction } from '../scopes/test-function';
import { TestRun } from '../scopes/test-run';
import type { Wait } from '../scopes/waits';
import { DELAY } from './run/latency';
import { patchRandom } from './run/math-random';
import { parseReplay } from './run/replay';
import { DEFAULT_RUNS, Rerun, Search, type Exploration } from './search';
import type { ExploreSummary } from './summary';
import { TrialRunner } from './run/trial';

/** Options of `explore`. Those of `fakeAsync` apply to each run. */
export interface ExploreOptions extends FakeAsyncOptions {
  /** How many times to run the body, or `'all'` for once in every order that its waits can end in. Default: 100. */
  runs?: number | 'all';
  /** With `runs: 'all'`, the test fails if this many runs are not enough. Default: 10,000. */
  maxRuns?: number;
  /** Decides which runs are made. Default: the runner's seed, as in `jest --seed`, or else a random one. */
  seed?: number;
  /** The most milliseconds that a timer may fire late. Default: 0. */
  jitter?: number;
  /** A string from a failure. Only that schedule runs, whatever `runs`, `seed` and `jitter` say. */
  replay?: string;
}

const RULES: Record<keyof ExploreOptions, Rule> = {
  runs: COUNT,
  maxRuns: COUNT,
  seed: { accepts: Number.isSafeInteger, expected: 'a whole number' },
  jitter: DELAY,
  replay: { accepts: (value) => typeof value === 'string', expected: 'a string that explore() printed' },
  ...FAKE_ASYNC_RULES,
};

/** For whoever gives `runs` a word. */
const RULES_FOR_ALL: typeof RULES = {
  ...RULES,
  runs: { accepts: (value) => value === 'all', expected: `${COUNT.expected}, or 'all'` },
};

const DEFAULT_MAX_RUNS = 10_000;

const running = new Set<TrialRunner>();
// With no set-up file, nothing else ends a search that the runner has given up on.
patches.onUninstall(() => running.forEach((runner) => (runner.stopped = true)));

function settingsFor(call: Call, position: Position, options: FakeAsyncOptions): Settings {
  const test = call.runner && call.test;
  const settings = { ...(test?.settings ?? defaultsAt(position)), ...options };
  const now = options.now ?? test?.fakeAsync?.clock.wallNow ?? settings.now ?? hostTime.wallNow();
  // Every failure has its timeline anyway.
  return { ...settings, now: toWallTime(now), timeline: false };
}

function defaultSeed(): number {
  return activeRunner()?.seed?.() ?? Math.floor(inRootZone(Math.random) * 2 ** 31);
}

function start(
  call: Call,
  settings: Settings,
  jitter: number,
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
  // A mock that was there before we loaded may have put the engine's own back since.
  patchRandom();
  const wholeTest = !outer && conventions.takesWholeTest(call);
  const makeRunner = (): TrialRunner => new TrialRunner(call, settings, wholeTest, jitter);
  const runner = outer ? realTime(makeRunner) : makeRunner();
  const exploration = plan(runner);

  const wait: Wait = { abandon: () => separateErrors(exploration.interrupt()) };
  const stop = (): void => {
    runner.stopped = true;
    running.delete(runner);
    waits?.endWait(wait);
    if (outer) outer.advancer.asyncAdvances--;
  };
  // The test's clock must neither move nor call this a stall.
  if (outer) outer.advancer.asyncAdvances++;
  running.add(runner);
  waits?.beginWait(wait, stop);
  return inRootZone(() => exploration.run().finally(stop));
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
    runs = DEFAULT_RUNS,
    maxRuns = DEFAULT_MAX_RUNS,
    seed,
    jitter = 0,
    replay: text,
    ...rest
  } = checkOptions('explore', options, typeof options?.runs === 'string' ? RULES_FOR_ALL : RULES) ?? {};
  const replay = text === undefined ? undefined : parseReplay(text);
  const position = TestRun.current()?.position ?? currentPosition();
  const plan = (runner: TrialRunner): Exploration =>
    replay
      ? new Rerun(runner, text!, replay)
      : new Search(runner, { runs, maxRuns, seed: seed ?? defaultSeed() });
  const run = (call: Call): Promise<ExploreSummary> =>
    start(call, settingsFor(call, position, rest), replay?.jitter ?? jitter, plan);
  return keepOffTestClock(testFunction(fn as AnyFunction, run)) as (
    this: This,
    ...args: Args
  ) => Promise<ExploreSummary & void>;
}
