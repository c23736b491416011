import { host } from '@tickzone/core';
import { isOwn } from '../authors/own-code';
import { CALLER_DEPTH } from '../base/limits';
import { composeProfile, profile } from '../base/profile';
import type { FrameTest } from '../reports/frames';
import { misuse } from '../reports/misuse';
import { forgetDefaults, type Placing } from '../settings/configure';
import type { UseFakeAsyncOptions } from '../settings/options';
import type { AnyFunction } from './call';

/** What a runner passes to a test or a hook. */
export interface Invocation {
  readonly self: unknown;
  readonly args: unknown[];
}

/** What the harness asks of a test runner. With a set-up file, its adapter also tells a `Driver` of each test. */
export interface Runner extends Placing {
  readonly name: string;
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
  /** Whether its tests have begun to run. Asked only where there is no set-up file, to warn of a test function that is never called. */
  isRunning?(): boolean;
  /** Puts the tests of the block that is being declared on their clocks. */
  useFakeAsync?(options: UseFakeAsyncOptions): void;
  /** Throws if tests are running that its set-up file should have wrapped. */
  assertWorking?(): void;
  /** The test file that is being loaded or run. */
  testFile?(): string | undefined;
  /** Its seed for this run. */
  seed?(): number | undefined;
}

declare module '../base/profile' {
  interface Profile {
    /** Those that we know. The first that claims a call has made it. */
    readonly runners: readonly Runner[];
    /** The one that runs this file, where that is known. */
    readonly runner: Runner | undefined;
  }
}

/** Composes the profile in which `runner` runs the tests, in place of the known one of its name. */
export function runWith(runner: Runner): void {
  const runners = profile().runners.map((known) => (known.name === runner.name ? runner : known));
  composeProfile({ runners, runner, placing: runner });
  forgetDefaults();
}

export function activeRunner(): Runner | undefined {
  return profile().runner;
}

/** The runner that called the running function `callee`, unless the user's code did. */
export function runnerCalling(callee: AnyFunction): Runner | undefined {
  // Runners put `AsyncLocalStorage.run` and the like in between.
  const caller = host
    .callerFiles(callee, CALLER_DEPTH)
    .find((file) => file !== '' && !isOwn(file) && !/^node:.*async_(?:hooks|local)/.test(file));
  return profile().runners.find((runner) => runner.callsTests(caller ?? ''));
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
