import { hostTime, inRootZone } from '@tickzone/core';
import { inMacrotask } from '../../clock/real-waits';
import { forCaller } from '../../io/operation';
import { moveNotesToMessage, noteLateError } from '../../reports/errors';
import { hideOwnFrames } from '../../reports/misuse';
import type { Done } from '../../scopes/done';
import { endFile } from '../../scopes/file';
import type { Invocation, Runner } from '../../scopes/runner';
import { isTestFunction } from '../../scopes/test-function';
import { TestRun } from '../../scopes/test-run';
import { around } from '../around';
import { asOneError } from '../one-error';
import type { Outline, Place } from '../outline';
import { withLengthOf } from '../stand-in';
import { blocksAround, replaceCause, type NodeTest } from './internals';
import { enterWithDone, inNextStep } from './steps';

const NO_HOOK = { run: (): void => {} };

/** Adds the verdict to the failure that `test` has already. */
function addToFailure({ error: failure }: NodeTest, errors: unknown[]): void {
  if (failure && errors.length > 0)
    replaceCause(failure, asOneError([failure.cause ?? failure.message, ...errors]));
}

/** Some versions cancel the subtests that nobody awaits. Synchronous ones would have ended by now, but for our delays. */
function letSubtestsCatchUp({ subtests }: NodeTest): Promise<void> | undefined {
  return subtests.some(({ endTime }) => endTime === null) ? inMacrotask(() => {}) : undefined;
}

/** Drives a `TestRun` for each test and subtest, and for each `before` and `after` of a suite or a file. */
export class NodeTests {
  private readonly places = new WeakMap<object, Place>();
  private readonly runs = new WeakMap<NodeTest, TestRun>();
  /** By the context that its hooks and its function get. */
  private readonly tests = new WeakMap<object, NodeTest>();
  private readonly wrapped = new WeakSet<NodeTest>();
  /** Whether node:test is calling a step from within the user's call that declares it. */
  private isStartedByUser = false;

  constructor(
    private readonly prototype: NodeTest,
    private readonly runner: Runner,
    private readonly outline: Outline<NodeTest>,
  ) {}

  wrap(): void {
    const { prototype } = this;
    around(prototype, 'createSubtest', (parent, create, ...args) =>
      this.declare(parent, () => create(...args)),
    );
    around(prototype, 'createHook', (_, create, name, fn, options) => {
      if (typeof fn === 'function') this.places.set(fn, this.outline.declare(false));
      // A `before` runs at once, unless its suite has yet to start.
      return this.startedByUser(true, () => create(name, fn, options));
    });
    around(prototype, 'getRunArgs', (test, getRunArgs) => {
      const args = getRunArgs();
      this.tests.set(args.ctx, test);
      return args;
    });
    around(prototype, 'run', (test, run) => {
      if (test.hookType) return this.runHook(test, run);
      return this.isTest(test) ? this.runTest(test, run) : run();
    });
    around(prototype, 'runHook', (test, runHooks, name, args) =>
      name === 'after' && this.runs.has(test)
        ? runHooks(name, args).finally(() => this.giveVerdict(test))
        : runHooks(name, args),
    );
    around(prototype, 'postRun', (test, postRun, error) => {
      // A test that was cancelled has no teardown.
      addToFailure(test, this.runs.get(test)?.finishNow() ?? []);
      if (!test.parent) endFile();
      postRun(error);
    });
  }

  timeLimit({ args: [context] }: Invocation): number | undefined {
    return this.tests.get(context as object)?.timeout ?? undefined;
  }

  /** Not the root, a suite, or a file that runs in a child process. */
  private isTest(test: NodeTest): boolean {
    return test.parent !== null && Object.getPrototypeOf(test) === this.prototype;
  }

  private declare(parent: NodeTest, create: () => NodeTest): NodeTest {
    const place = (this.isTest(parent) && this.places.get(parent)) || this.outline.declare(true);
    const test = create();
    this.places.set(test, place);
    // A subtest has a clock of its own. Its parent's holds meanwhile, as for real I/O.
    forCaller((ledger) =>
      ledger.add(test, { source: 'a subtest', progress: () => (test.endTime === null ? 'out' : 'over') }),
    );
    return test;
  }

  private runTest(test: NodeTest, run: NodeTest['run']): Promise<void> {
    if (test.skipped) return run();
    const parent = test.parent!;
    const testRun = this.outline.begin(this.places.get(test), blocksAround(test), {
      runner: this.runner,
      kind: parent.concurrency > 1 || this.isTest(parent) ? 'concurrent' : 'test',
      onLateError: (error) => this.failLate(test, error),
    });
    this.attach(test, testRun);
    return this.startedByUser(TestRun.current() !== undefined, () => inRootZone(run));
  }

  private runHook(hook: NodeTest, run: NodeTest['run']): Promise<void> {
    const owner = this.tests.get(hook.getRunArgs().ctx);
    if (!owner || !this.runs.has(owner)) {
      const place = this.places.get(hook.fn);
      this.attach(hook, this.outline.begin(place, [], { runner: this.runner, kind: 'suite' }));
    } else if (hook.hookType !== 'before') {
      // A test's own `before` runs within the body that declares it.
      this.wrapStep(hook);
    }
    return run();
  }

  private attach(test: NodeTest, testRun: TestRun): void {
    this.runs.set(test, testRun);
    this.wrapStep(test);
    // The verdict follows the `after` hooks, which node:test runs only if there is one.
    test.hooks.after.push(NO_HOOK);
  }

  private startedByUser<T>(isByUser: boolean, start: () => T): T {
    this.isStartedByUser = isByUser;
    try {
      return start();
    } finally {
      this.isStartedByUser = false;
    }
  }

  private wrapStep(step: NodeTest): void {
    if (this.wrapped.has(step)) return;
    this.wrapped.add(step);
    const { fn } = step;
    step.fn = withLengthOf(fn, (context, done) => {
      const testRun = this.runs.get(step) ?? this.runs.get(this.tests.get(context as object)!)!;
      const enter = (args: unknown[]): unknown => testRun.enter(fn, { self: context, args }, !step.hookType);
      // The code after the user's call may count on a plain function having run.
      const atOnce = this.isStartedByUser && !this.outline.isOnClock(testRun) && !isTestFunction(fn);
      this.isStartedByUser = false;
      if (done) return enterWithDone(enter, context, done as Done);
      const result = atOnce ? enter([context]) : inNextStep(() => enter([context]));
      return Promise.resolve(result).then(() => letSubtestsCatchUp(step));
    });
  }

  private async giveVerdict(test: NodeTest): Promise<void> {
    const testRun = this.runs.get(test)!;
    hideOwnFrames(test.error?.cause);
    const errors = testRun.ended ? [] : await testRun.finish(test.skipped);
    if (errors.length === 0) return;
    // A test that is expected to fail has done so after all.
    if (test.error?.failureType === 'expectedFailure') test.error = null;
    if (!test.error) throw asOneError(errors);
    addToFailure(test, errors);
  }

  /** node:test fails the run for an exception from a test that has ended, and prints its message. */
  private failLate(test: NodeTest, error: unknown): void {
    noteLateError(error, test.name);
    test.runInAsyncScope(() =>
      hostTime.nextMacrotask(() => {
        throw moveNotesToMessage(error);
      }),
    );
  }
}
