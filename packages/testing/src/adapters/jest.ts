import {
  circusState,
  inJest,
  onCircusStart,
  type CircusBlock,
  type CircusHook,
  type CircusState,
  type CircusTest,
} from '@tickzone/core';
import { awaitRequests } from '../io/requests';
import { noteLateError, separateErrors } from '../reports/errors';
import { misuse } from '../reports/misuse';
import { TestScope } from '../scope/test-scope';
import { beforeConfigure, currentPosition, type Position } from '../settings/configure';
import type { FakeAsyncOptions } from '../settings/options';
import { registerAdapter, runAndFinish, usedWhileRunning, type RunnerAdapter } from './adapter';
import { wrapStep, type StepRunner } from './jest-steps';

const NO_CIRCUS =
  "Tickzone cannot reach Jest's tests: it needs the default test runner, jest-circus, of Jest 29 or 30. " +
  'Remove the testRunner option, or drop the set-up file and use fakeAsync() alone.';

function* descendants(block: CircusBlock): Generator<CircusBlock | CircusTest> {
  yield block;
  for (const child of block.children) {
    if (child.type === 'test') yield child;
    else yield* descendants(child);
  }
}

class JestAdapter implements RunnerAdapter {
  /** Without the set-up file, only tests under `useFakeAsync` are wrapped. */
  wrapsEveryTest = false;
  private readonly fakeAsyncBlocks = new Map<CircusBlock, FakeAsyncOptions>();
  private readonly positions = new Map<CircusBlock | CircusTest, Position>();
  private listening = false;
  private usedClock = false;
  private state: CircusState | undefined;
  private serial: TestScope | undefined;
  private lastSuiteScope: TestScope | undefined;

  listen(): void {
    if (this.listening) return;
    this.listening = true;
    beforeConfigure(() => this.notePositions());
    onCircusStart((state) => this.instrument(state));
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
    if (this.wrapsEveryTest && !this.state) throw misuse(NO_CIRCUS);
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
        for (const hook of node.hooks) hook.fn = wrapStep(hook.fn, false, this.hookRunner(hook));
      } else if (typeof node.fn === 'function') {
        node.fn = wrapStep(node.fn, true, node.concurrent ? this.concurrentRunner(node) : this.serialRunner);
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
      fn: () => (this.usedClock ? awaitRequests() : undefined),
    });
  }

  private optionsFor(block: CircusBlock | undefined): FakeAsyncOptions | undefined {
    if (!block) return undefined;
    const [outer, own] = [this.optionsFor(block.parent), this.fakeAsyncBlocks.get(block)];
    return outer || own ? { ...outer, ...own } : undefined;
  }

  private scopeFor(test: CircusTest): TestScope | undefined {
    const useFakeAsync = this.optionsFor(test.parent);
    if (!useFakeAsync && !this.wrapsEveryTest) return undefined;
    this.endTimedOutSuiteHook();
    return new TestScope({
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
    this.state!.unhandledErrors.push(...(this.lastSuiteScope?.finishNow() ?? []));
  }

  private readonly serialRunner: StepRunner = (run) => {
    const test = this.state!.currentlyRunningTest;
    const scope = test && (this.serial ??= this.scopeFor(test));
    if (!scope) return undefined;
    return run(scope).catch((error: unknown) => {
      // Jest gives each error its own diff and code frame.
      const errors = test.failing ? [error] : separateErrors(error);
      test.errors.push(...errors.slice(0, -1).map((each) => [each, test.asyncError]));
      throw errors.at(-1);
    });
  };

  private hookRunner(hook: CircusHook): StepRunner {
    if (hook.type === 'beforeEach' || hook.type === 'afterEach') return this.serialRunner;
    return (run) => {
      if (!this.wrapsEveryTest) return undefined;
      this.endTimedOutSuiteHook();
      return runAndFinish((this.lastSuiteScope = new TestScope({ kind: 'suite' })), run);
    };
  }

  private concurrentRunner(test: CircusTest): StepRunner {
    let scope: TestScope | undefined;
    let { status } = test;
    // Jest runs no hook around a concurrent test. The status is the only sign that it timed out.
    Object.defineProperty(test, 'status', {
      enumerable: true,
      get: () => status,
      set(next: string) {
        status = next;
        const errors = next === 'done' ? (scope?.finishNow() ?? []) : [];
        if (!test.failing) test.errors.push(...errors);
      },
    });
    return (run) => {
      scope = this.scopeFor(test);
      return scope && runAndFinish(scope, run);
    };
  }

  private async giveVerdict(): Promise<void> {
    const [scope, test] = [this.serial, this.state!.currentlyRunningTest];
    this.serial = undefined;
    if (!scope || !test) return;
    this.usedClock ||= scope.fakeAsync !== undefined;
    // For a `failing` test whose body passed, Jest has recorded the test's own `asyncError`.
    const passedAt = test.errors.findIndex((entry) => Array.isArray(entry) && entry[0] === test.asyncError);
    const errors = await scope.finish();
    if (!test.failing)
      test.errors.push(...errors.flatMap(separateErrors).map((error) => [error, test.asyncError]));
    else if (errors.length > 0 && passedAt >= 0) test.errors.splice(passedAt, 1);
  }
}

const adapter = new JestAdapter();
if (inJest) registerAdapter(adapter);

/** Runs every test and hook of this Jest file in a `TestScope`. */
export function setUpJest(): void {
  if (!inJest) {
    throw misuse(
      "tickzone/jest is for Jest's setupFiles. Use tickzone/vitest in Vitest; other runners need no set-up.",
    );
  }
  // From `setupFiles` no runner has loaded yet, so `assertWorking` checks again later.
  if ('it' in globalThis && !circusState()) throw misuse(NO_CIRCUS);
  adapter.wrapsEveryTest = true;
  adapter.listen();
}
