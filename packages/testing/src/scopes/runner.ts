import { host } from '@tickzone/core';
import { hideFrames, isOwn, type FrameTest } from '../reports/frames';
import { misuse } from '../reports/misuse';
import type { FakeAsyncOptions } from '../settings/options';
import type { AnyFunction } from './call';

/** What a runner passes to a test or a hook. */
export interface Invocation {
  readonly self: unknown;
  readonly args: unknown[];
}

/**
 * What the harness asks of a test runner. With a set-up file the runner also drives a `TestRun` for each test:
 * it makes one, enters each step, and takes the verdict.
 */
export interface Runner {
  /** Its own code, which reports leave out. */
  readonly isFrame: FrameTest;
  /** The part of that code which calls tests and hooks. It is asked of `''` where the caller has left no frame. */
  readonly callsTests: FrameTest;
  /** Whether its set-up file has loaded. Unset where tests are only ever wrapped by that. */
  readonly wrapsEveryTest?: boolean;
  /** Whether the last argument, which is a function, is its `done`, and not a row of data or a context. */
  passesDone?(invocation: Invocation): boolean;
  /** Where it has no set-up file: does the `work` of a test or hook that it has called, and may change how that ends. */
  call?(work: () => unknown): unknown;
  /** A way to read whether it has given up on the test, for when there is no set-up file to say so. */
  timeoutSign?(invocation: Invocation): (() => boolean) | undefined;
  /** The real milliseconds that it allows the running test or hook, or `Infinity` where the user has lifted that. */
  timeLimit?(invocation: Invocation): number | undefined;
  /** Whether its tests have begun to run. Asked only where there is no set-up file, and it has to call `endFile`. */
  isRunning?(): boolean;
  /** Whether the running test has asked it for the errors that nobody catches. */
  listensForErrors?(): boolean;
  /** Puts the tests of the block that is being declared on their clocks. */
  useFakeAsync?(options: FakeAsyncOptions): void;
  /** Throws if tests are running that its set-up file should have wrapped. */
  assertWorking?(): void;
  /** Its seed for this run. */
  seed?(): number | undefined;
}

const runners: Runner[] = [];
let active: Runner | undefined;

export function addRunner(runner: Runner): void {
  runners.push(runner);
  hideFrames(runner.isFrame);
}

/** Says that `runner` is the one that runs this file. */
export function activateRunner(runner: Runner): void {
  active = runner;
}

export function activeRunner(): Runner | undefined {
  return active;
}

/** The runner that called the running function `callee`, unless the user's code did. */
export function runnerCalling(callee: AnyFunction): Runner | undefined {
  // Runners put `AsyncLocalStorage.run` and the like in between.
  const caller = host
    .callerFiles(callee, 10)
    .find((file) => file !== '' && !isOwn(file) && !/^node:.*async_(?:hooks|local)/.test(file));
  return runners.find((runner) => runner.callsTests(caller ?? ''));
}

/** The `timeoutSign` of a runner whose context has a `signal`. One that is aborted already is an earlier try's. */
export function abortSign(context: unknown): (() => boolean) | undefined {
  const signal = (context as { signal?: AbortSignal } | undefined)?.signal;
  return signal?.aborted === false ? () => signal.aborted : undefined;
}

export function usedWhileRunning(): Error {
  return misuse(
    'useFakeAsync() was called while tests are running. Call it in a describe or at the top of the file.',
  );
}
