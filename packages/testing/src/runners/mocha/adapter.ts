import { inPackages } from '../../reports/frames';
import { misuse } from '../../reports/misuse';
import { activateRunner, addRunner, type Invocation, type Runner } from '../../scopes/runner';
import { activateWithoutSetUp } from '../no-set-up';
import { Outline } from '../outline';
import { isUnderstood, loadedMocha, openSuite, type MochaSuite, type Runnable } from './internals';
import { MochaTests } from './tests';

/** What Mocha gives a test or a hook as `this` has that test or hook. */
function runnableOf({ self }: Invocation): Runnable | undefined {
  return (self as { test?: Runnable } | undefined)?.test;
}

const isFrame = inPackages('mocha');

const mocha: Runner = {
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

export function plugInMocha(): void {
  addRunner(mocha);
  if (inMocha()) activateWithoutSetUp(mocha, /\bcallFn(?:Async)? .*[\\/]runnable\.js/);
}

/** Whether Mocha is what runs this process, or this page. */
export function inMocha(): boolean {
  return loadedMocha() !== undefined;
}

/** Runs every test and hook of Mocha's in a `TestRun`. */
export function setUpMocha(): void {
  if (mocha.useFakeAsync) return;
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
  const outline = new Outline<MochaSuite>();
  mocha.useFakeAsync = (options) => outline.useFakeAsync(openSuite(loaded), options);
  activateRunner(mocha);
  new MochaTests(loaded, mocha, outline).wrap();
}
