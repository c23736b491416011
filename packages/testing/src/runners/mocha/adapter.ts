import { Zone } from '@tickzone/core';
import { inPackages } from '../../reports/frames';
import { misuse } from '../../reports/misuse';
import { activeRunner, runWith, type Invocation, type Runner } from '../../scopes/runner';
import { runWithoutSetUp } from '../no-set-up';
import { Outline } from '../../driver/outline';
import { isUnderstood, loadedMocha, openSuite, type Runnable } from './internals';
import { MochaTests } from './tests';

/** What Mocha gives a test or a hook as `this` has that test or hook. */
function runnableOf({ self }: Invocation): Runnable | undefined {
  return (self as { test?: Runnable } | undefined)?.test;
}

const isFrame = inPackages('mocha');

export const MOCHA: Runner = {
  name: 'mocha',
  isFrame,
  callsTests: isFrame,
  passesDone: () => true,
  timeoutSign(invocation) {
    const runnable = runnableOf(invocation);
    return runnable && (() => runnable.timedOut === true);
  },
  timeLimit(invocation) {
    const ms = runnableOf(invocation)?.timeout();
    return ms === 0 ? Infinity : ms;
  },
};

/** `--check-leaks` blames a test for each enumerable global that is new, and a test may be the first to load us. */
function hideOwnGlobals(): void {
  for (const name of Object.keys(globalThis)) {
    if (name === 'Zone' || name.startsWith(Zone.__symbol__('')))
      Object.defineProperty(globalThis, name, { enumerable: false });
  }
}

export function joinMocha(): void {
  if (!inMocha()) return;
  hideOwnGlobals();
  runWithoutSetUp(MOCHA, /\bcallFn(?:Async)? .*[\\/]runnable\.js/);
}

/** Whether Mocha is what runs this process, or this page. */
export function inMocha(): boolean {
  return loadedMocha() !== undefined;
}

/** Runs every test and hook of Mocha's in a scope. */
export function setUpMocha(): void {
  if (activeRunner()?.name === MOCHA.name && activeRunner()!.useFakeAsync) return;
  const loaded = loadedMocha();
  if (!loaded) {
    throw misuse(
      "tickzone/mocha is for Mocha's own option: mocha --require tickzone/mocha. Each other runner has a set-up file of its own.",
    );
  }
  if (!isUnderstood(loaded)) {
    throw misuse(
      "Tickzone cannot reach Mocha's tests: the set-up file needs Mocha 10 to 12. Drop it, and wrap each test in fakeAsync().",
    );
  }
  const outline = new Outline();
  const tests = new MochaTests(loaded, outline);
  runWith({ ...MOCHA, ...outline.members(tests.driver, () => openSuite(loaded)) });
  tests.wrap();
}
