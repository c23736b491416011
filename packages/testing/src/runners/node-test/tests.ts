import { inRootZone, nodeHost } from '@tickzone/core';
import { inMacrotask, isThenable } from '../../clock/real-waits';
import { Driver, type Place } from '../../driver/driver';
import { claimIfUncaught, raiseUncaught } from '../../errors/uncaught';
import { forCaller, type Progress } from '../../io/operation';
import { moveNotesToMessage } from '../../reports/errors';
import { hideOwnFrames } from '../../reports/misuse';
import { inNextStep } from '../../scopes/conventions';
import { relayDone, type Done } from '../../scopes/done';
import type { Invocation } from '../../scopes/runner';
import type { EachHook, TestFacts } from '../../scopes/test-facts';
import { isTestFunction, type AnyFunction } from '../../scopes/call';
import { TestScope } from '../../scopes/test-scope';
import { around } from '../around';
import { asOneError } from '../one-error';
import type { Declaration, Outline } from '../../driver/outline';
import { withLengthOf } from '../with-length';
import { blocksAround, replaceCause, type NodeTest } from './internals';

const NO_HOOK = { run: (): void => {} };

/** Adds the verdict to the failure that `test` has already. */
function addToFailure({ error: failure }: NodeTest, errors: unknown[]): void {
  if (failure && errors.length > 0)
    replaceCause(failure, asOneError([failure.cause ?? failure.message, ...errors]));
}

/** node:test blames the test whose async context an exception comes from. A microtask has none, and a hook's timer has the hook's. */
function pinOn(test: NodeTest, error: unknown): void {
  claimIfUncaught(error, () => {
    for (const listener of nodeHost!.realProcess.listeners('uncaughtException'))
      test.runInAsyncScope(() => listener(error as Error, 'uncaughtException'));
    return true;
  });
}

/** Some versions cancel the subtests that nobody awaits. A synchronous one would have ended by now, but for its verdict. */
function letSubtestsCatchUp({ subtests }: NodeTest): Promise<void> | undefined {
  return subtests.some(({ endTime }) => endTime === null) ? inMacrotask(() => {}) : undefined;
}

/** For a function that takes `done`. It starts a moment later than node:test calls it, and ends as it would have. */
function enterWithDone(enter: (done: Done) => unknown, runnersDone: Done): void {
  const invoke = (done: Done): void => {
    if (isThenable(enter(done))) throw new Error('passed a callback but also returned a Promise');
  };
  const refuseSecondCall = (): Error => new Error('callback invoked multiple times');
  relayDone(runnersDone, (untilDone) => inNextStep(() => untilDone(invoke)), refuseSecondCall);
}

/** Translates each test and subtest, and each `before` and `after` of a suite or a file, for the driver. */
export class NodeTests {
  readonly driver = new Driver<NodeTest>((error, test) => this.failRun(error, test));
  private readonly declarations = new WeakMap<object, Declaration>();
  private readonly scopes = new WeakMap<NodeTest, TestScope>();
  /** By the context that its hooks and its function get. */
  private readonly tests = new WeakMap<object, NodeTest>();
  private readonly blocksOfHooks = new WeakMap<object, NodeTest[]>();
  /** The user's function for each test and hook that is wrapped. */
  private readonly functions = new WeakMap<NodeTest, AnyFunction>();
  /** How many `before` hooks of a test are under way. */
  private readonly preparing = new WeakMap<NodeTest, number>();
  /** Whether node:test is calling a step from within the user's call that declares it. */
  private isStartedByUser = false;
  private prototype: NodeTest | undefined;
  private root: NodeTest | undefined;

  constructor(private readonly outline: Outline) {}

  wrap(prototype: NodeTest): void {
    this.prototype = prototype;
    around(prototype, 'createSubtest', (parent, create, ...args) =>
      this.declare(parent, () => create(...args)),
    );
    around(prototype, 'createHook', (block, create, name, fn, options) => {
      if (typeof fn === 'function') this.declarations.set(fn, this.outline.declare(false));
      // A `before` runs at once, unless its suite has yet to start.
      const result = this.startedByUser(true, () => create(name, fn, options));
      if (block.parent && (name === 'before' || name === 'after'))
        this.blocksOfHooks.set(block.hooks[name].at(-1)!, [...blocksAround(block), block]);
      return result;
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
      name === 'after' && this.scopes.has(test)
        ? runHooks(name, args).finally(() => this.giveVerdict(test))
        : runHooks(name, args),
    );
    around(prototype, 'postRun', (test, postRun, error) => {
      // A test that was cancelled has no teardown.
      addToFailure(test, this.scopes.get(test)?.finishNow() ?? []);
      this.scopes.get(test)?.noteResult(test.error ? [test.error.cause ?? test.error] : []);
      if (!test.parent) this.driver.endFile();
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
    const declaration = (this.isTest(parent) && this.declarations.get(parent)) || this.outline.declare(true);
    if (!parent.parent) this.root = parent;
    const test = create();
    this.declarations.set(test, declaration);
    // A subtest has a clock of its own. Its parent's holds meanwhile, as for real I/O, but not while the subtest
    // waits for the parent's `before` hooks, which are on that clock.
    const progress = (): Progress =>
      test.endTime !== null ? 'over' : this.preparing.get(parent) ? 'quiet' : 'out';
    forCaller((ledger) => ledger.add(test, { source: 'a subtest', progress }));
    return test;
  }

  /** node:test fails the run for an exception from a test that has ended, and prints its message. With no test, we do as it does. */
  private failRun(error: unknown, test: NodeTest | undefined): void {
    const shown = moveNotesToMessage(error);
    if (test) return test.runInAsyncScope(() => raiseUncaught(shown));
    this.root!.diagnostic(String(shown));
    nodeHost!.realProcess.exitCode = 1;
  }

  private placeOf(declared: object, blocks: NodeTest[]): Place {
    return this.outline.placeOf(this.declarations.get(declared), blocks);
  }

  private runTest(test: NodeTest, run: NodeTest['run']): Promise<void> {
    if (test.skipped) return run();
    const parent = test.parent!;
    const kind = { isConcurrent: parent.concurrency > 1, isSubtest: this.isTest(parent) };
    const scope = this.driver.beginTest(this.placeOf(test, blocksAround(test)), {
      test,
      name: test.name,
      facts: this.factsOf(test),
      onLeftToRunner: (error) => pinOn(test, error),
      ...kind,
    });
    this.attach(test, scope);
    return this.startedByUser(TestScope.current() !== undefined, () => inRootZone(run));
  }

  private factsOf(test: NodeTest): TestFacts {
    // A block's lists include the hooks of the blocks around it.
    const hooks = (name: 'beforeEach' | 'afterEach'): EachHook[] =>
      test.parent!.hooks[name].map((hook) => {
        const fn = this.functions.get(hook) ?? hook.fn;
        return { fn, args: [this.scopes.get(test)!.invocation?.self], takesDone: fn.length === 2 };
      });
    return {
      body: test.fn,
      declaredAt: this.declarations.get(test)?.declaredAt,
      titles: () => [...blocksAround(test), test].map(({ name }) => name),
      hooks: () => ({ before: hooks('beforeEach'), after: hooks('afterEach') }),
    };
  }

  private runHook(hook: NodeTest, run: NodeTest['run']): Promise<void> {
    const owner = this.tests.get(hook.getRunArgs().ctx);
    if (!owner || !this.scopes.has(owner)) {
      const blocks = this.blocksOfHooks.get(hook) ?? [];
      this.attach(hook, this.driver.beginSuiteHook(this.placeOf(hook.fn, blocks)));
      return run();
    }
    if (hook.hookType !== 'before') {
      this.wrapStep(hook);
      return run();
    }
    // A test's own `before` runs within the body that declares it.
    const count = (change: number): unknown =>
      this.preparing.set(owner, (this.preparing.get(owner) ?? 0) + change);
    count(1);
    const ended = run();
    void inRootZone(() => ended.then(() => count(-1)));
    return ended;
  }

  private attach(test: NodeTest, scope: TestScope): void {
    this.scopes.set(test, scope);
    this.wrapStep(test);
    // The verdict follows the `after` hooks, which node:test runs only if there is one.
    if (scope.holdsRunner) test.hooks.after.push(NO_HOOK);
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
    if (this.functions.has(step)) return;
    const { fn } = step;
    this.functions.set(step, fn);
    step.fn = withLengthOf(fn, (context, done) => {
      const scope = this.scopes.get(step) ?? this.scopes.get(this.tests.get(context as object)!)!;
      const enter = (args: unknown[]): unknown => scope.enter(fn, { self: context, args }, !step.hookType);
      // The code after the user's call may count on a plain function having run.
      const atOnce = !scope.mayTick || (this.isStartedByUser && !scope.isOnClock && !isTestFunction(fn));
      this.isStartedByUser = false;
      // node:test ends a test with an uncaught error of its body. One of a hook would fail only the run.
      scope.leftToRunner = step.hookType ? 'none' : 'exceptions and rejections';
      if (atOnce) return enter(done ? [context, done] : [context]);
      if (done) return enterWithDone((ours) => enter([context, ours]), done as Done);
      return inNextStep(() => enter([context]));
    });
  }

  private async giveVerdict(test: NodeTest): Promise<void> {
    const scope = this.scopes.get(test)!;
    hideOwnFrames(test.error?.cause);
    scope.leftToRunner = 'none';
    await letSubtestsCatchUp(test);
    // node:test does this just after the `after` hooks, and timers that are tied to `t.signal` are no leaks.
    if (!test.hookType) test.abortController.abort();
    const errors = scope.ended ? [] : await scope.finish(test.skipped);
    if (errors.length === 0) return;
    // A test that is expected to fail has done so after all.
    if (test.error?.failureType === 'expectedFailure') test.error = null;
    if (!test.error) throw asOneError(errors);
    addToFailure(test, errors);
  }
}
