import { host, patches } from '@tickzone/core';
import { OWN_HOOK_TIMEOUT_MS } from '../../base/limits';
import { Driver, type Place } from '../../driver/driver';
import { separateErrors } from '../../reports/errors';
import { inPackages } from '../../reports/frames';
import { hideOwnFrames, misuse } from '../../reports/misuse';
import type { AnyFunction } from '../../scopes/call';
import { activeRunner, runWith, usedWhileRunning, type Invocation, type Runner } from '../../scopes/runner';
import type { EachHook, TestFacts } from '../../scopes/test-facts';
import type { TestScope } from '../../scopes/test-scope';
import { currentPosition, type Position } from '../../settings/configure';
import type { UseFakeAsyncOptions } from '../../settings/options';
import { setUpJestJasmine2 } from '../jasmine/adapter';
import {
  blocksFromTop,
  circusState,
  descendants,
  type CircusBlock,
  type CircusHook,
  type CircusState,
  type CircusTest,
} from './circus';
import { withoutGenerator } from '../generators';
import { keepingAssertionCounts, testPath } from '../expect-state';
import { wrapStep, type Owner } from './steps';

const NO_CIRCUS =
  "Tickzone cannot reach Jest's tests: it needs jest-circus, the default test runner, or jest-jasmine2, of Jest 29 or 30. " +
  'Remove the testRunner option, or drop the set-up file and use fakeAsync() alone.';

function judgedWithStep(scope: TestScope): Owner {
  return { scope, conclude: (ended) => scope.finishAfter(() => ended) };
}

/**
 * For the errors that Jest has recorded. Some come in a pair with an error from where the step was declared. That one is
 * left alone: Jest 29 gives it a message later, which a stack that has been read would lack.
 */
function hideOwnFramesIn(errors: unknown[]): void {
  for (const entry of errors) hideOwnFrames(Array.isArray(entry) ? entry[0] : entry);
}

class JestRunner implements Runner {
  readonly name = 'jest';
  readonly isFrame = inPackages(String.raw`jest|jest-[\w-]+|@jest|expect|co|p-limit`);
  readonly callsTests = inPackages('jest-circus|jest-each|jest-jasmine2');
  readonly testFile = testPath;
  readonly driver = new Driver<CircusTest>((error, test) =>
    this.state!.unhandledErrors.push(test ? [error, test.asyncError] : error),
  );
  /** Without the set-up file, only tests under `useFakeAsync` are wrapped. */
  wrapsEveryTest = false;
  private readonly positions = new Map<CircusBlock | CircusTest, Position>();
  /** The user's function for each test and hook that is wrapped. */
  private readonly functions = new Map<CircusHook | CircusTest, AnyFunction>();
  /** Jest adds errors after our last hook, as for `expect.assertions`. So a test's result is known only when the next begins. */
  private unsettled: { scope: TestScope; test: CircusTest; errors: unknown[] }[] = [];
  private listening = false;
  /** The timeout that the latest step was given, if any. */
  private stepTimeout: number | undefined;
  private state: CircusState | undefined;
  private serial: TestScope | undefined;

  listen(): void {
    if (this.listening) return;
    this.listening = true;
    host.jest.onRun((state) => this.instrument(state as CircusState));
  }

  /** The last argument may also be a value from a row of `.each`. Jest's `done` has that name, or a member `fail`. */
  passesDone({ args }: Invocation): boolean {
    const last = args.at(-1) as AnyFunction;
    return last.name === 'done' || 'fail' in last;
  }

  /** The runner itself is the key of the file, since `setupFiles` run before Jest has a block for it. */
  useFakeAsync(options: UseFakeAsyncOptions): void {
    const state = circusState();
    if (!state && 'it' in globalThis) throw misuse(NO_CIRCUS);
    if (state?.hasStarted) throw usedWhileRunning();
    this.driver.useFakeAsync(state?.currentDescribeBlock.parent ? state.currentDescribeBlock : this, options);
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

  /** Gives a position to each test that has been declared so far, so that the coming `configure` does not hold for it. */
  beforeConfigure(): void {
    const state = circusState();
    if (!this.listening || !state || state.hasStarted) return;
    for (const node of descendants(state.rootDescribeBlock)) {
      if (!this.positions.has(node)) this.positions.set(node, currentPosition());
    }
  }

  placeOf(block?: CircusBlock, test?: CircusTest): Place {
    return {
      files: [this],
      blocks: blocksFromTop(block),
      file: testPath(),
      position: test && this.positions.get(test),
    };
  }

  private instrument(state: CircusState): void {
    this.state = state;
    const root = state.rootDescribeBlock;
    for (const node of descendants(root)) {
      if (node.type === 'describeBlock') {
        for (const hook of node.hooks) this.wrap(hook, () => this.ownerOfHook(hook));
      } else if (typeof node.fn === 'function') {
        this.wrap(node, node.concurrent ? this.concurrentOwner(node) : () => this.serialOwner());
      }
    }
    // The outermost block's last hooks run after all others.
    const own = { parent: root, asyncError: new Error() };
    root.hooks.push(
      { ...own, type: 'afterEach', fn: () => this.giveVerdict() },
      { ...own, type: 'afterAll', timeout: OWN_HOOK_TIMEOUT_MS, fn: () => this.finishFile() },
    );
  }

  private wrap(step: CircusHook | CircusTest, findOwner: () => Owner | undefined): void {
    const fn = withoutGenerator(step.fn);
    this.functions.set(step, fn);
    step.fn = wrapStep(fn, step.type === 'test', () => {
      this.stepTimeout = step.timeout;
      return findOwner();
    });
  }

  private begin(test: CircusTest): TestScope | undefined {
    const place = this.placeOf(test.parent, test);
    if (!this.wrapsEveryTest && !this.driver.optionsAt(place)) return undefined;
    this.driver.endAbandonedHook();
    this.noteResults(false);
    const { name, concurrent: isConcurrent, errors } = test;
    const scope = this.driver.beginTest(place, { test, name, isConcurrent, facts: this.factsOf(test) });
    this.unsettled.push({ scope, test, errors });
    return scope;
  }

  private factsOf(test: CircusTest): TestFacts {
    const hooksOf = (block: CircusBlock | undefined, type: CircusHook['type']): EachHook[] => {
      if (!block || test.concurrent) return [];
      const functions = block.hooks.flatMap((hook) => (hook.type === type && this.functions.get(hook)) || []);
      const [own, outer] = [
        functions.map((fn) => ({ fn, takesDone: fn.length > 0 })),
        hooksOf(block.parent, type),
      ];
      return type === 'beforeEach' ? [...outer, ...own] : [...own, ...outer];
    };
    return {
      body: this.functions.get(test),
      declaredAt: test.asyncError,
      titles: () => [...blocksFromTop(test.parent), test].map(({ name }) => name),
      hooks: () => ({ before: hooksOf(test.parent, 'beforeEach'), after: hooksOf(test.parent, 'afterEach') }),
    };
  }

  private noteResults(isFileOver: boolean): void {
    this.unsettled = this.unsettled.filter(({ scope, test, errors }) => {
      if (test.concurrent && !isFileOver) return true;
      // Jest replaces the list: with a longer one after the hooks, and with an empty one for a retry.
      const all = test.errors.length > 0 ? test.errors : errors;
      scope.noteResult(
        all.map((entry) => (Array.isArray(entry) ? (entry[0] ?? entry[1]) : entry) as unknown),
      );
      return false;
    });
  }

  private finishFile(): Promise<void> {
    hideOwnFramesIn(this.state!.unhandledErrors);
    this.noteResults(true);
    return this.driver.finishFile();
  }

  private serialOwner(): Owner | undefined {
    const test = this.state!.currentlyRunningTest;
    const scope = test && (this.serial ??= this.begin(test));
    if (!scope) return undefined;
    if (!scope.mayTick) return { scope };
    // Jest gives each error its own diff and code frame.
    const throwSeparately = (error: unknown): never => {
      const errors = test.failing ? [error] : separateErrors(error);
      test.errors.push(...errors.slice(0, -1).map((each) => [each, test.asyncError]));
      throw errors.at(-1);
    };
    return { scope, conclude: (ended) => ended.catch(throwSeparately) };
  }

  private ownerOfHook(hook: CircusHook): Owner | undefined {
    if (hook.type === 'beforeEach' || hook.type === 'afterEach') return this.serialOwner();
    const place = this.placeOf(hook.parent);
    if (!this.wrapsEveryTest && this.driver.optionsAt(place)?.clock !== 'shared') return undefined;
    this.driver.endAbandonedHook();
    const scope = this.driver.beginSuiteHook(place);
    return scope.holdsRunner ? judgedWithStep(scope) : { scope };
  }

  private concurrentOwner(test: CircusTest): () => Owner | undefined {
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
    return () => {
      scope = this.begin(test);
      return scope && judgedWithStep(scope);
    };
  }

  private async giveVerdict(): Promise<void> {
    const [scope, test] = [this.serial, this.state!.currentlyRunningTest];
    this.serial = undefined;
    if (test) hideOwnFramesIn(test.errors);
    if (!scope || !test) return;
    // For a `failing` test whose body passed, Jest has recorded the test's own `asyncError`.
    const passedAt = test.errors.findIndex((entry) => Array.isArray(entry) && entry[0] === test.asyncError);
    const errors = await keepingAssertionCounts(() => scope.finish());
    if (!test.failing)
      test.errors.push(...errors.flatMap(separateErrors).map((error) => [error, test.asyncError]));
    else if (errors.length > 0 && passedAt >= 0) test.errors.splice(passedAt, 1);
  }
}

export const JEST = new JestRunner();

export function joinJest(): void {
  if (!host.jest.isSandbox) return;
  runWith(JEST);
  // With no set-up file there is no last hook.
  patches.onUninstall(() => JEST.driver.endFile());
}

/** Runs every test and hook of this Jest file in a scope. */
export function setUpJest(): void {
  if (!host.jest.isSandbox) {
    throw misuse(
      "tickzone/jest is for Jest's setupFiles. Other runners have their own: tickzone/vitest, /mocha, /node-test and /jasmine.",
    );
  }
  if (setUpJestJasmine2(() => JEST.driver.optionsAt(JEST.placeOf()))) return;
  // From `setupFiles` no runner has loaded yet, so `assertWorking` checks again later.
  if ('it' in globalThis && !circusState()) throw misuse(NO_CIRCUS);
  JEST.wrapsEveryTest = true;
  JEST.driver.beginFile();
  JEST.listen();
}
