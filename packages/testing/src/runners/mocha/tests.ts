import { hostTime, inRootZone, nodeHost } from '@tickzone/core';
import { inMacrotask } from '../../clock/real-waits';
import { Driver } from '../../driver/driver';
import { describeValue, hasStack, hideOwnFrames } from '../../reports/misuse';
import { nextStep, withStores } from '../../scopes/conventions';
import { giveFileWarnings } from '../../scopes/file-warnings';
import type { EachHook, TestFacts } from '../../scopes/test-facts';
import type { TestScope } from '../../scopes/test-scope';
import { around } from '../around';
import { asOneError, isReport } from '../one-error';
import type { Declaration, Outline } from '../../driver/outline';
import { withLengthOf } from '../with-length';
import {
  hooksAround,
  rootOf,
  suitesAround,
  type HooksCallback,
  type MochaModule,
  type MochaRunner,
  type MochaSuite,
  type Runnable,
  type StepCallback,
} from './internals';

/** Calls back in the root zone, where the engine can be drained. Mocha goes on from there to its next step. */
function afterwards<T>(promise: Promise<T>, callback: (value: T) => void): void {
  void promise.then((value) => nextStep(() => callback(value)));
}

/** Calls Mocha's `run` with the function of `runnable` inside `scope`. A synchronous step stays synchronous. */
function runInside(
  scope: TestScope,
  runnable: Runnable,
  isBody: boolean,
  run: Runnable['run'],
  callback: StepCallback,
): void {
  const fn = runnable.fn!;
  let goOn: (() => void) | undefined;
  let hasReturned = false;
  runnable.fn = withLengthOf(fn, function (...args) {
    // Mocha copies `fn` for a retry, and reporters print it, so the user's function goes back at once.
    runnable.fn = fn;
    return scope.enter(fn, { self: this, args }, isBody);
  });
  // Mocha ends the step that it waits for with an uncaught exception. A rejection it may drop.
  scope.leftToRunner = 'exceptions';
  try {
    run((error) => {
      // `this.skip()` calls back and then throws, and Mocha knows to ignore that.
      if (!runnable.pending) scope.leftToRunner = 'none';
      // The user's code may be on the stack, inside its `done`, and Mocha goes on to the next step from here.
      if (!scope.mayTick) inRootZone(() => callback(error));
      else if (hasReturned) nextStep(() => callback(error));
      else goOn = withStores(() => callback(error));
    });
  } finally {
    runnable.fn = fn;
    hasReturned = true;
  }
  goOn?.();
}

function factsOf(test: Runnable, declaration: Declaration | undefined): TestFacts {
  const hooks = (isBefore: boolean): EachHook[] =>
    hooksAround(test.parent, isBefore).map(({ fn, ctx }) => ({
      fn: fn!,
      self: ctx,
      takesDone: fn!.length > 0,
    }));
  return {
    body: test.fn,
    declaredAt: declaration?.declaredAt,
    titles: () => [...suitesAround(test), test].map(({ title }) => title),
    hooks: () => ({ before: hooks(true), after: hooks(false) }),
  };
}

/** Shows `afterEach` hooks the result that Mocha has not been given yet. Returns a function that takes it back. */
function showResult(test: Runnable, error: unknown, hasFailedSince: boolean): () => void {
  const { pending } = test;
  const willRetry = test.currentRetry() < test.retries();
  if (pending) test.state = 'pending';
  else if (!error) test.state = hasFailedSince ? 'failed' : 'passed';
  else if (!willRetry) Object.assign(test, { state: 'failed', err: hasStack(error) ? error : thrown(error) });
  return () => {
    test.pending = pending;
    delete test.state;
    delete test.err;
  };
}

/**
 * Translates Mocha's run for the driver. Mocha reports and retries a test before its `afterEach` hooks, and the verdict
 * comes after them. So those hooks are run early, and Mocha's own call for them only gets their result.
 */
export class MochaTests {
  readonly driver = new Driver<Runnable>((error, test) => this.failRun(error, test));
  private readonly declarations = new WeakMap<Runnable, Declaration>();
  /** Mocha's own runner, once the run has begun. Another that a test starts meanwhile is part of that test, and is left alone. */
  private mochas: MochaRunner | undefined;
  private root: MochaSuite | undefined;
  /** A test whose body has ended and whose result is held back, with the failures that are to follow that result. */
  private held: { test: Runnable; failures: (() => void)[] } | undefined;
  private current: { test: Runnable; scope: TestScope; thrown: unknown[] } | undefined;
  private earlyTeardown: { result: Parameters<HooksCallback>; failures: (() => void)[] } | undefined;
  private file: string | undefined;

  constructor(
    private readonly mocha: MochaModule,
    private readonly outline: Outline,
  ) {}

  wrap(): void {
    const { Runnable, Runner, Suite } = this.mocha;
    this.driver.beginFile();
    around(Suite.prototype, 'addSuite', (_, addSuite, suite) => {
      this.outline.declare(true);
      return addSuite(suite);
    });
    around(Suite.prototype, 'addTest', (_, addTest, test) => addTest(this.declare(test, true)));
    around(Suite.prototype, '_createHook', (_, createHook, title, fn) =>
      this.declare(createHook(title, fn), false),
    );
    around(Runner.prototype, 'hookDown', (mochas, hookDown, name, callback) => {
      if (mochas === this.mochas) this.begin(mochas.test!);
      hookDown(name, callback);
    });
    around(Runnable.prototype, 'run', (runnable, run, callback) => this.runStep(runnable, run, callback));
    // `this.timeout(ms)` sets Mocha's timer anew from inside the test, where it would be a leak or on the clock.
    around(Runnable.prototype, 'resetTimeout', (_, resetTimeout) => inRootZone(resetTimeout));
    around(Runner.prototype, 'fail', (_, fail, runnable, error, evenIfPending) => {
      const report = (): void => fail(runnable, withShortPaths(hideOwnFrames(error)), evenIfPending);
      if (runnable !== this.held?.test) return report();
      // A pass that came after this failure would overwrite it.
      this.held.failures.push(report);
      Object.assign(runnable, { state: 'failed', err: runnable.err ?? error });
    });
    const { hookUp } = Runner.prototype;
    around(Runner.prototype, 'runTest', (mochas, runTest, callback) =>
      runTest(
        mochas === this.mochas
          ? (error) => this.tearDownEarly(hookUp.bind(mochas), error, callback)
          : callback,
      ),
    );
    around(Runner.prototype, 'hookUp', (mochas, runHooks, name, callback) =>
      mochas === this.mochas ? this.tearDown(mochas, runHooks, callback) : runHooks(name, callback),
    );
    around(Runner.prototype, 'runSuite', (mochas, runSuite, suite, callback) => {
      if (this.root) return runSuite(suite, callback);
      [this.mochas, this.root] = [mochas, suite];
      runSuite(suite, () => afterwards(this.endRun(), () => callback()));
    });
  }

  private declare(runnable: Runnable, isTest: boolean): Runnable {
    this.declarations.set(runnable, this.outline.declare(isTest));
    return runnable;
  }

  private begin(test: Runnable): void {
    if (this.file !== undefined && this.file !== test.file) giveFileWarnings();
    this.file = test.file;
    const declaration = this.declarations.get(test.retriedTest?.() ?? test);
    const place = { ...this.outline.placeOf(declaration, suitesAround(test)), file: test.file };
    const announcement = { test, name: test.title, facts: factsOf(test, declaration) };
    this.current = { test, scope: this.driver.beginTest(place, announcement), thrown: [] };
  }

  private runStep(runnable: Runnable, run: Runnable['run'], callback: StepCallback): void {
    const { current } = this;
    if (typeof runnable.fn !== 'function' || rootOf(runnable) !== this.root) return run(callback);
    if (current) {
      const isBody = runnable === current.test;
      const runAndNote: Runnable['run'] = (onEnd) =>
        run((error) => {
          if (error) current.thrown.push(error);
          if (isBody) this.held = { test: runnable, failures: [] };
          onEnd(error);
        });
      return runInside(current.scope, runnable, isBody, runAndNote, callback);
    }

    const hook = this.driver.beginSuiteHook(
      this.outline.placeOf(this.declarations.get(runnable), suitesAround(runnable)),
    );
    if (!hook.holdsRunner) return runInside(hook, runnable, false, run, callback);
    runInside(hook, runnable, false, run, (error) =>
      afterwards(hook.finish(runnable.pending), (errors) => callback(withVerdict(error, errors))),
    );
  }

  private tearDownEarly(runHooks: MochaRunner['hookUp'], error: unknown, callback: StepCallback): void {
    const takeBack = showResult(this.current!.test, error, Boolean(this.held?.failures.length));
    runHooks('afterEach', (...result) =>
      this.afterTeardown(result, (errors) => {
        takeBack();
        const { held } = this;
        // What Mocha reports from now on is the result itself.
        this.held = undefined;
        this.earlyTeardown = { result, failures: held?.failures ?? [] };
        callback(withVerdict(error, errors));
      }),
    );
  }

  /** Mocha's own call for the `afterEach` hooks. They have run already, unless a hook has failed or has skipped the test. */
  private tearDown(mochas: MochaRunner, runHooks: MochaRunner['hookUp'], callback: HooksCallback): void {
    const { earlyTeardown, current } = this;
    this.earlyTeardown = undefined;
    for (const fail of earlyTeardown?.failures ?? []) fail();
    if (earlyTeardown) return callback(...earlyTeardown.result);
    runHooks('afterEach', (...result) =>
      this.afterTeardown(result, (errors) => {
        if (errors.length > 0) mochas.fail(current!.test, asOneError(errors), true);
        callback(...result);
      }),
    );
  }

  /** Gives the verdict, unless a hook has failed and Mocha has yet to run those of the suites around it. */
  private afterTeardown(
    [error, suite]: Parameters<HooksCallback>,
    callback: (errors: unknown[]) => void,
  ): void {
    const { current } = this;
    if (!current || (error && suite?.parent)) return callback([]);
    this.current = undefined;
    current.scope.leftToRunner = 'none';
    afterwards(current.scope.finish(current.test.pending), (errors) => {
      current.scope.noteResult([...current.thrown, ...errors]);
      callback(errors);
    });
  }

  private failRun(error: unknown, test: Runnable | undefined): void {
    const mochas = this.mochas!;
    hostTime.nextMacrotask(() => {
      if (mochas.state === 'stopped') throw error;
      const entry = new this.mocha.Hook('work that outlived its test', () => {});
      mochas.fail(
        Object.assign(entry, { parent: test?.parent ?? mochas.suite, file: test?.file }),
        error,
        true,
      );
    });
  }

  private async endRun(): Promise<void> {
    await this.driver.finishFile();
    // By then `failRun` has told Mocha of every error.
    await inMacrotask(() => {});
    this.outline.forgetTestFiles();
    this.root = undefined;
  }
}

function withVerdict(error: unknown, verdict: unknown[]): unknown {
  if (verdict.length === 0) return error;
  const all = asOneError(error ? [error, ...verdict] : verdict);
  return all || thrown(all);
}

function thrown(value: unknown): Error {
  return new Error(`thrown: ${describeValue(value)}`);
}

/** Mocha shortens the paths in a stack. If the message of a report then differs from its stack, it prints both. */
function withShortPaths(error: unknown): unknown {
  if (!nodeHost || !isReport(error)) return error;
  const stack = error.stack.replaceAll(`(${nodeHost.process.cwd()}/`, '(');
  Reflect.set(error, 'stack', stack);
  Reflect.set(error, 'message', stack.slice('Error: '.length));
  return error;
}
