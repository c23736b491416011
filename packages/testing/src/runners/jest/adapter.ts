import { host, patches } from '@tickzone/core';
import { awaitRequests } from '../../io/requests';
import { noteLateError, separateErrors } from '../../reports/errors';
import { inPackages } from '../../reports/frames';
import { misuse } from '../../reports/misuse';
import { beforeConfigure, currentPosition, type Position } from '../../settings/configure';
import type { FakeAsyncOptions } from '../../settings/options';
import type { AnyFunction } from '../../scopes/call';
import { endFile } from '../../scopes/file';
import {
  activateRunner,
  activeRunner,
  addRunner,
  usedWhileRunning,
  type Invocation,
  type Runner,
} from '../../scopes/runner';
import { TestRun } from '../../scopes/test-run';
import { setUpJestJasmine2 } from '../jasmine/adapter';
import {
  circusState,
  descendants,
  testPath,
  type CircusBlock,
  type CircusHook,
  type CircusState,
  type CircusTest,
} from './circus';
import { wrapStep, type StepRunner } from './steps';

const NO_CIRCUS =
  "Tickzone cannot reach Jest's tests: it needs jest-circus, the default test runner, or jest-jasmine2, of Jest 29 or 30. " +
  'Remove the testRunner option, or drop the set-up file and use fakeAsync() alone.';

class JestRunner implements Runner {
  readonly isFrame = inPackages(String.raw`jest|jest-[\w-]+|@jest|expect|co|p-limit`);
  readonly callsTests = inPackages('jest-circus|jest-each|jest-jasmine2');
  /** Without the set-up file, only tests under `useFakeAsync` are wrapped. */
  wrapsEveryTest = false;
  private readonly fakeAsyncBlocks = new Map<CircusBlock, FakeAsyncOptions>();
  private readonly positions = new Map<CircusBlock | CircusTest, Position>();
  private listening = false;
  private usedClock = false;
  /** The timeout that the latest step was given, if any. */
  private stepTimeout: number | undefined;
  private state: CircusState | undefined;
  private serial: TestRun | undefined;
  private lastSuiteRun: TestRun | undefined;

  listen(): void {
    if (this.listening) return;
    this.listening = true;
    beforeConfigure(() => this.notePositions());
    host.jest.onRun((state) => this.instrument(state as CircusState));
  }

  /** Tells it from a row of `.each`, which may be a function too. */
  passesDone({ args }: Invocation): boolean {
    const last = args.at(-1) as AnyFunction;
    return last.name === 'done' || 'fail' in last;
  }

  useFakeAsync(options: FakeAsyncOptions): void {
    const state = circusState();
    if (!state) throw misuse(NO_CIRCUS);
    if (state.hasStarted) throw usedWhileRunning();
    const block = state.currentDescribeBlock;
    this.fakeAsyncBlocks.set(block, { ...this.fakeAsyncBlocks.get(block), ...options });
    this.listen();
  }

  assertWorking(): void {
    if (this.wrapsEveryTest && !this.state && activeRunner() === this) throw misuse(NO_CIRCUS);
  }

  timeLimit(): number | undefined {
    const state = circusState();
    const ofTest = state?.currentlyRunningTest?.timeout;
    return this.stepTimeout || ofTest || state?.testTimeout;
  }

  isRunning(): boolean {
    return !this.wrapsEveryTest && Boolean(circusState()?.currentlyRunningTest);
  }

  seed(): number | undefined {
    return circusState()?.seed;
  }

  /** The tests that are declared by now are above the `configure` call that is being made. */
  private notePositions(): void {
    const state = circusState();
    if (!state || state.hasStarted) return;
    for (const node of descendants(state.rootDescribeBlock)) {
      if (!this.positions.has(node)) this.positions.set(node, currentPosition());
    }
  }

  private instrument(state: CircusState): void {
    this.state = state;
    const root = state.rootDescribeBlock;
    for (const node of descendants(root)) {
      if (node.type === 'describeBlock') {
        for (const hook of node.hooks) this.wrap(hook, () => this.hookRunner(hook));
      } else if (typeof node.fn === 'function') {
        this.wrap(node, node.concurrent ? this.concurrentRunner(node) : () => this.serialRunner());
      }
    }
    // The outermost block's last `afterEach` runs after all others.
    root.hooks.push({
      type: 'afterEach',
      parent: root,
      asyncError: new Error(),
      fn: () => this.giveVerdict(),
    });
    // No `tick` waits for a file read. An error that follows one must come while it can still fail the file.
    root.hooks.push({
      type: 'afterAll',
      parent: root,
      asyncError: new Error(),
      timeout: 5000,
      fn: () => {
        endFile();
        return this.usedClock ? awaitRequests() : undefined;
      },
    });
  }

  private wrap(step: CircusHook | CircusTest, findRunner: () => StepRunner | undefined): void {
    step.fn = wrapStep(step.fn, step.type === 'test', () => {
      this.stepTimeout = step.timeout;
      return findRunner();
    });
  }

  private optionsFor(block: CircusBlock | undefined): FakeAsyncOptions | undefined {
    if (!block) return undefined;
    const [outer, own] = [this.optionsFor(block.parent), this.fakeAsyncBlocks.get(block)];
    return outer || own ? { ...outer, ...own } : undefined;
  }

  private beginRun(test: CircusTest): TestRun | undefined {
    const useFakeAsync = this.optionsFor(test.parent);
    if (!useFakeAsync && !this.wrapsEveryTest) return undefined;
    this.endTimedOutSuiteHook();
    return new TestRun({
      runner: this,
      file: testPath(),
      kind: test.concurrent ? 'concurrent' : 'test',
      position: this.positions.get(test),
      useFakeAsync,
      onLateError: (error) => {
        noteLateError(error, test.name);
        this.state!.unhandledErrors.push([error, test.asyncError]);
      },
    });
  }

  private endTimedOutSuiteHook(): void {
    this.state!.unhandledErrors.push(...(this.lastSuiteRun?.finishNow() ?? []));
  }

  private serialRunner(): StepRunner | undefined {
    const test = this.state!.currentlyRunningTest;
    const run = test && (this.serial ??= this.beginRun(test));
    if (!run) return undefined;
    return (step) =>
      step(run).catch((error: unknown) => {
        // Jest gives each error its own diff and code frame.
        const errors = test.failing ? [error] : separateErrors(error);
        test.errors.push(...errors.slice(0, -1).map((each) => [each, test.asyncError]));
        throw errors.at(-1);
      });
  }

  private hookRunner(hook: CircusHook): StepRunner | undefined {
    if (hook.type === 'beforeEach' || hook.type === 'afterEach') return this.serialRunner();
    if (!this.wrapsEveryTest) return undefined;
    this.endTimedOutSuiteHook();
    return (step) =>
      (this.lastSuiteRun = new TestRun({ runner: this, file: testPath(), kind: 'suite' })).finishAfter(step);
  }

  private concurrentRunner(test: CircusTest): () => StepRunner | undefined {
    let run: TestRun | undefined;
    let { status } = test;
    // Jest runs no hook around a concurrent test. The status is the only sign that it timed out.
    Object.defineProperty(test, 'status', {
      enumerable: true,
      get: () => status,
      set(next: string) {
        status = next;
        const errors = next === 'done' ? (run?.finishNow() ?? []) : [];
        if (!test.failing) test.errors.push(...errors);
      },
    });
    return () => {
      run = this.beginRun(test);
      return run && ((step) => run!.finishAfter(step));
    };
  }

  private async giveVerdict(): Promise<void> {
    const [run, test] = [this.serial, this.state!.currentlyRunningTest];
    this.serial = undefined;
    if (!run || !test) return;
    this.usedClock ||= run.fakeAsync !== undefined;
    // For a `failing` test whose body passed, Jest has recorded the test's own `asyncError`.
    const passedAt = test.errors.findIndex((entry) => Array.isArray(entry) && entry[0] === test.asyncError);
    const errors = await run.finish();
    if (!test.failing)
      test.errors.push(...errors.flatMap(separateErrors).map((error) => [error, test.asyncError]));
    else if (errors.length > 0 && passedAt >= 0) test.errors.splice(passedAt, 1);
  }
}

const jest = new JestRunner();

export function plugInJest(): void {
  addRunner(jest);
  if (!host.jest.isSandbox) return;
  activateRunner(jest);
  // With no set-up file there is no last hook.
  patches.onUninstall(endFile);
}

/** Runs every test and hook of this Jest file in a `TestRun`. */
export function setUpJest(): void {
  if (!host.jest.isSandbox) {
    throw misuse(
      "tickzone/jest is for Jest's setupFiles. Other runners have their own: tickzone/vitest, /mocha, /node-test and /jasmine.",
    );
  }
  if (setUpJestJasmine2()) return;
  // From `setupFiles` no runner has loaded yet, so `assertWorking` checks again later.
  if ('it' in globalThis && !circusState()) throw misuse(NO_CIRCUS);
  jest.wrapsEveryTest = true;
  jest.listen();
}
