import { host } from '@tickzone/core';
import { inPackages } from '../../reports/frames';
import { misuse } from '../../reports/misuse';
import { activeRunner, runWith, type Runner } from '../../scopes/runner';
import type { UseFakeAsyncOptions } from '../../settings/options';
import { runWithoutSetUp } from '../no-set-up';
import { Outline } from '../../driver/outline';
import { currentFrames } from '../../driver/stack';
import { inJasmine, loadedJasmine, whenJasmineLoads, type Jasmine } from './arrival';
import { IDLE_DONE, jasmineDialect, jestDialect } from './dialects';
import { JasmineTests } from './tests';

const isPackage = inPackages('jasmine|jasmine-core|karma-jasmine|jest-jasmine2');
const isJestsFork = inPackages('jest-jasmine2');
// In a browser, jasmine.js may be served from any path.
const CORE = /[\\/]jasmine\.js\b/;
const STEP_CALLER = /\battempt\b.*[\\/]jasmine\.js\b/;

/** All of Jasmine is one file, where `toThrow` and spies call functions too. */
function isCalledAsStep(): boolean {
  return STEP_CALLER.test(currentFrames().find((frame) => CORE.test(frame)) ?? '');
}

let stepsCalled = 0;

export const JASMINE: Runner = {
  name: 'jasmine',
  isFrame: (frame) => isPackage(frame) || CORE.test(frame),
  callsTests: (frame) => isJestsFork(frame) || (CORE.test(frame) && isCalledAsStep()),
  passesDone: ({ args }) => args.at(-1) !== IDLE_DONE && 'fail' in (args.at(-1) as object),
  // Jasmine tells a step nothing of its timeout. But if it has started another step, it has given up on this one.
  timeoutSign({ self }) {
    // A concurrent test of jest-jasmine2 gets no context, and runs beside the steps.
    if (self === undefined) return undefined;
    const step = ++stepsCalled;
    return () => step !== stepsCalled;
  },
};

export function joinJasmine(): void {
  if (!host.jest.isSandbox && loadedJasmine()) runWithoutSetUp(JASMINE, STEP_CALLER);
}

function takeOver(loaded: Jasmine): void {
  if (activeRunner()?.name === JASMINE.name && activeRunner()!.useFakeAsync) return;
  const dialect = host.jest.isSandbox ? jestDialect(loaded) : jasmineDialect(loaded);
  const { file } = dialect;
  const outline = new Outline(file === undefined ? undefined : () => file);
  const tests = new JasmineTests(loaded.getEnv(), dialect, outline);
  runWith({
    ...JASMINE,
    ...outline.members(tests.driver, () => tests.openBlock),
    timeLimit: () => tests.stepTimeout || dialect.defaultTimeout(),
  });
  try {
    tests.wrap();
  } catch (cause) {
    // In parallel mode Jasmine refuses a reporter that a helper adds, and we need one.
    throw new Error('Tickzone came too late for Jasmine. Load it before the helpers, with --require.', {
      cause,
    });
  }
}

/** Runs every spec and hook that Jasmine is given from now on in a scope. */
export function setUpJasmine(): void {
  if (!inJasmine()) {
    throw misuse(
      "tickzone/jasmine found no Jasmine. Load it with jasmine --require=tickzone/jasmine, or in a page after Jasmine's own scripts. " +
        'Each other runner has a set-up file of its own.',
    );
  }
  whenJasmineLoads(takeOver);
}

/**
 * In Jest: takes over if the test runner is jest-jasmine2, now or once that loads. Returns whether it is there now.
 * `early` gives what `setupFiles` have passed to `useFakeAsync` by then.
 */
export function setUpJestJasmine2(early: () => UseFakeAsyncOptions | undefined): boolean {
  whenJasmineLoads((loaded) => {
    takeOver(loaded);
    const options = early();
    if (options) activeRunner()!.useFakeAsync!(options);
  });
  return loadedJasmine() !== undefined;
}
