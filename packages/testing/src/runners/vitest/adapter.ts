import { inRootZone, nodeHost } from '@tickzone/core';
import { profile } from '../../base/profile';
import { Driver, type Place } from '../../driver/driver';
import { raiseUncaught } from '../../errors/uncaught';
import { moveNotesToMessage } from '../../reports/errors';
import { hideOwnFrames, misuse } from '../../reports/misuse';
import type { AnyFunction } from '../../scopes/call';
import type { Library } from '../../scopes/library';
import { abortSign, runWith, usedWhileRunning, type Invocation, type Runner } from '../../scopes/runner';
import type { EachHook, TestFacts } from '../../scopes/test-facts';
import { currentPosition, forgetConfiguration, type Position } from '../../settings/configure';
import type { UseFakeAsyncOptions } from '../../settings/options';
import { callsTests, fileOfVitest, isVitestFrame } from './frames';
import {
  currentCollector,
  expectSuite,
  extendRunner,
  failSuite,
  fileOf,
  fixturesOf,
  importTestRunner,
  inVitest,
  keepNextTickPatched,
  lineage,
  mapPushes,
  onContextExpect,
  reversesAfterHooks,
  stepTimeout,
  suiteOf,
  TestRunner,
  vitestExports,
  vitestSeed,
  withSuiteOf,
  type Collector,
  type Fixture,
  type VitestSuite,
  type VitestTest,
} from './internals';
import { REQUESTS } from './requests';
import { Attempt, disguised, enterAtOnce, enterBare, enterStep, throwForVitest, withCleanup } from './steps';
import { systemTime } from './system-time';
import { putPollOnClock, putWaitsOnClock } from './waits';
import { mendWindowListeners } from './window-listeners';

const TOO_OLD =
  "Tickzone cannot reach Vitest's tests. Before Vitest 4.1 that takes Node, and 'tickzone/vitest' in setupFiles or imported " +
  '(not required) by one of them. Load it so, upgrade Vitest, or drop the set-up file and useFakeAsync() and wrap each test in fakeAsync().';

/** A hook for an old Vitest whose set-up file was required, and so has not gone on to `reachOldVitest`. */
function refuseRun(): void {
  if (!TestRunner) throw misuse(TOO_OLD);
}

interface Declared extends Pick<TestFacts, 'body' | 'declaredAt'> {
  position: Position;
  /** Whether the user's function is wrapped itself, beneath Vitest's wrappers. */
  bodyIsWrapped: boolean;
  hasFixtures: boolean;
}

function hasAroundHook(suite: VitestSuite): boolean {
  return TestRunner!.getSuiteHooks(suite)!.aroundEach?.[0] !== undefined;
}

function placeOf(suite: VitestSuite, position?: Position): Place {
  const [file, ...blocks] = lineage(suite);
  return { files: [file!], blocks, file: file!.filepath, position };
}

class VitestRunner implements Runner {
  readonly name = 'vitest';
  readonly isFrame = isVitestFrame;
  readonly callsTests = callsTests;
  /** Without the set-up file, only tests under `useFakeAsync` get a scope. */
  wrapsEveryTest = false;
  readonly driver = new Driver<VitestTest>((error, test) => {
    // Vitest lists an uncaught exception as an unhandled error, and fails the run.
    if (test) raiseUncaught(moveNotesToMessage(error));
    else failSuite(this.file!, moveNotesToMessage(error));
  });
  private readonly paths = new WeakMap<Collector, number[]>();
  private readonly declared = new WeakMap<object, Declared>();
  private readonly attempts = new WeakMap<VitestTest, Attempt>();
  /** Each `beforeEach` and `afterEach` as Vitest had it, by our wrapper. */
  private readonly hooks = new WeakMap<AnyFunction, AnyFunction>();
  private readonly rootedFixtures = new WeakSet<Fixture>();
  private file: VitestSuite | undefined;
  private running = false;

  listen(): void {
    extendRunner(
      {
        importFile: () => this.noteFile(),
        onBeforeRunSuite: (suite) => this.wrapHooks(suite),
        onAfterRunSuite: (suite) => this.endSuite(suite),
        onBeforeTryTask: (test) => this.beginAttempt(test),
      },
      (test) => this.runTest(test),
    );
    onContextExpect((own) => putPollOnClock(vitestExports!.vi, own));
    mendWindowListeners();
    this.noteFile();
  }

  useFakeAsync(options: UseFakeAsyncOptions): void {
    if (!TestRunner) throw misuse(TOO_OLD);
    if (this.running) throw usedWhileRunning();
    withSuiteOf(TestRunner.getCurrentSuite(), (suite) => this.driver.useFakeAsync(suite, options));
  }

  path(): number[] | undefined {
    return this.running || !this.file ? undefined : this.pathIn(currentCollector()!);
  }

  testFile(): string | undefined {
    return this.file?.filepath;
  }

  timeoutSign({ args }: Invocation): (() => boolean) | undefined {
    // The test's context is the argument with a `skip`. Under `test.for` a row of data comes before it.
    return abortSign(args.find((arg) => typeof (arg as { skip?: unknown } | undefined)?.skip === 'function'));
  }

  timeLimit(): number | undefined {
    return TestRunner && stepTimeout();
  }

  isRunning(): boolean {
    return TestRunner?.getCurrentTest() !== undefined;
  }

  seed(): number | undefined {
    return vitestSeed();
  }

  private noteFile(): void {
    const top = currentCollector();
    if (!top || fileOf(top) === this.file) return;
    if (this.file) forgetConfiguration();
    this.file = fileOf(top);
    this.running = false;
    if (this.wrapsEveryTest) this.driver.beginFile();
    this.watch(top, []);
  }

  /** Where the next declaration would stand. Vitest runs a `describe` only after the code below it. */
  private pathIn(collector: Collector): number[] {
    return [...(this.paths.get(collector) ?? []), collector.tasks.length];
  }

  private watch(collector: Collector, path: number[]): void {
    if (this.paths.has(collector)) return;
    this.paths.set(collector, path);
    if (path.length > 0) expectSuite(collector);
    mapPushes(collector.tasks, (task) => {
      if (task.type === 'collector') this.watch(task, this.pathIn(collector));
      return task;
    });

    const declare = collector.test.fn;
    const { declared } = this;
    const isScoped = (): boolean => this.isScoped(suiteOf(collector));
    const wrapBody = this.wrapBody.bind(this);
    const keepOutOfTests = this.keepOutOfTests.bind(this);
    collector.test = {
      fn(name, ...args) {
        const [position, bodyIsWrapped] = [currentPosition(), isScoped()];
        const wrap = (arg: unknown): unknown =>
          bodyIsWrapped && typeof arg === 'function' ? wrapBody(arg as AnyFunction, () => test) : arg;
        declare.call(this, name, ...args.map(wrap));
        const test = collector.tasks.at(-1) as VitestTest;
        const fixtures = fixturesOf(this, suiteOf(collector));
        fixtures.forEach(keepOutOfTests);
        const [body, declaredAt] = [
          args.find((arg) => typeof arg === 'function'),
          profile().observer?.declaring?.(),
        ];
        declared.set(test, { position, body, declaredAt, bodyIsWrapped, hasFixtures: fixtures.length > 0 });
      },
    };
  }

  private wrapBody(body: AnyFunction, test: () => VitestTest): AnyFunction {
    return disguised((...args) => this.attempts.get(test())!.runBody(body, args), body);
  }

  /** A file's or a worker's fixture starts within the first test that needs it, but is like a `beforeAll`. */
  private keepOutOfTests(fixture: Fixture): void {
    if (fixture.scope === 'test' || typeof fixture.value !== 'function') return;
    if (this.rootedFixtures.has(fixture)) return;
    this.rootedFixtures.add(fixture);
    const start = fixture.value as AnyFunction;
    fixture.value = disguised((...args) => inRootZone(() => start(...args)), start);
  }

  private isScoped(suite: VitestSuite): boolean {
    return this.wrapsEveryTest || this.driver.optionsAt(placeOf(suite)) !== undefined;
  }

  private wrapHooks(suite: VitestSuite): void {
    this.running = true;
    const hooks = TestRunner!.getSuiteHooks(suite);
    if (!hooks) return;
    hooks.beforeAll = hooks.beforeAll.filter((hook) => hook !== refuseRun);
    for (const name of ['beforeEach', 'afterEach'] as const) {
      hooks[name] = hooks[name].map((hook) => {
        const wrapper = disguised((...args) => this.runTestHook(hook, args), hook);
        this.hooks.set(wrapper, hook);
        return wrapper;
      });
    }
    for (const name of ['beforeAll', 'afterAll'] as const) {
      hooks[name] = hooks[name].map((hook) =>
        disguised((...args) => this.runSuiteHook(suite, hook, args), hook),
      );
    }
    if (!hooks.aroundEach?.length) return;
    // The teardown half of an `aroundEach` runs after `onTestFinished`, where the verdict usually is. So here the verdict
    // is given by one more `aroundEach`, around all of the user's.
    const [outer] = lineage(suite).filter(hasAroundHook);
    if (outer !== suite) return;
    hooks.aroundEach.unshift(async (runTest, context) => {
      await (runTest as AnyFunction)();
      await this.attempts.get((context as { task: VitestTest }).task)?.giveVerdict();
    });
  }

  private endSuite(suite: VitestSuite): void {
    suite.result?.errors?.forEach(hideOwnFrames);
    if (suite === suite.file) this.driver.endFile();
  }

  private runSuiteHook(suite: VitestSuite, hook: AnyFunction, args: unknown[], enter = enterStep): unknown {
    const place = placeOf(suite);
    const hasScope = this.wrapsEveryTest || this.driver.optionsAt(place)?.clock === 'shared';
    const scope = hasScope ? this.driver.beginSuiteHook(place) : undefined;
    const asStep = (cleanup: AnyFunction) => () => this.runSuiteHook(suite, cleanup, [], enterBare);
    if (scope && !scope.holdsRunner) return withCleanup(enterAtOnce(scope, hook, args), asStep);
    let result: unknown;
    const run = async (): Promise<unknown> =>
      (result = await (scope ? enter(scope, hook, args) : hook(...args)));
    const ended = (scope ? scope.finishAfter(run) : run()).then(() => result, throwForVitest);
    return withCleanup(ended, asStep);
  }

  private runTestHook(hook: AnyFunction, args: unknown[]): unknown {
    const attempt = this.attempts.get((args[0] as { task: VitestTest }).task);
    if (!attempt) return Promise.resolve(hook(...args)).catch(throwForVitest);
    if (attempt.scope.skipsHooks) return undefined;
    return withCleanup(attempt.runHook(hook, args), (cleanup) => {
      attempt.cleanups.push(cleanup);
      return () => attempt.runCleanup(cleanup);
    });
  }

  private factsOf(test: VitestTest): TestFacts {
    const suites = lineage(test.suite ?? test.file);
    const hooksOf = (suite: VitestSuite, name: 'beforeEach' | 'afterEach'): EachHook[] => {
      const [args, isBefore] = [[test.context, suite], name === 'beforeEach'];
      const functions = TestRunner!.getSuiteHooks(suite)![name].map((hook) => this.hooks.get(hook) ?? hook);
      if (!isBefore && reversesAfterHooks()) functions.reverse();
      return functions.map((fn) => ({ fn, args, returnsCleanup: isBefore }));
    };
    const cleanupsDue = (): EachHook[] => {
      const attempt = this.attempts.get(test)!;
      return attempt.cleanups
        .toReversed()
        .map((cleanup) => ({ fn: () => attempt.takeCleanup(cleanup) && cleanup() }));
    };
    const { body, declaredAt } = this.declared.get(test) ?? {};
    return {
      body,
      declaredAt,
      titles: () => [...suites.slice(1), test].map(({ name }) => name),
      hooks: () => ({
        before: suites.flatMap((suite) => hooksOf(suite, 'beforeEach')),
        after: [...suites.toReversed().flatMap((suite) => hooksOf(suite, 'afterEach')), ...cleanupsDue()],
      }),
    };
  }

  private beginAttempt(test: VitestTest): void {
    const suite = test.suite ?? test.file;
    if (!this.isScoped(suite)) return;
    const announcement = {
      test,
      name: test.name,
      isConcurrent: test.concurrent,
      stepsMayStartLate: true,
      facts: this.factsOf(test),
    };
    const scope = this.driver.beginTest(placeOf(suite, this.declared.get(test)?.position), announcement);
    const attempt = new Attempt(test, scope);
    this.attempts.set(test, attempt);

    const asStep = (hook: AnyFunction): AnyFunction => {
      return (...args) => attempt.runHook(hook, args);
    };
    const verdict = lineage(suite).some(hasAroundHook) ? [] : [() => attempt.giveVerdict()];
    test.onFinished = mapPushes([...verdict, ...(test.onFinished ?? []).map(asStep)], asStep);
  }

  private runTest(test: VitestTest): unknown {
    const [testFn, attempt] = [TestRunner!.getTestFn(test), this.attempts.get(test)];
    if (attempt && !attempt.scope.mayTick) return enterAtOnce(attempt.scope, testFn, [], true);
    return this.runTestInSteps(testFn, attempt, this.declared.get(test));
  }

  private async runTestInSteps(
    testFn: AnyFunction,
    attempt?: Attempt,
    declared?: Declared,
  ): Promise<unknown> {
    try {
      if (attempt && !declared?.bodyIsWrapped) return await enterStep(attempt.scope, testFn, [], true);
      return await (attempt && declared!.hasFixtures ? attempt.runWithFixtures(testFn) : testFn());
    } catch (error) {
      return throwForVitest(error);
    }
  }
}

export const VITEST = new VitestRunner();

function putAllWaitsOnClock(): void {
  const { vi, expect } = vitestExports!;
  putWaitsOnClock(vi);
  putPollOnClock(vi, expect);
}

export const VITEST_FEATURES: Library[] = [
  ...(inVitest && TestRunner ? [REQUESTS] : []),
  ...(inVitest && vitestExports ? [systemTime(vitestExports.vi), { install: putAllWaitsOnClock }] : []),
];

export function joinVitest(): void {
  if (!inVitest) return;
  runWith(VITEST);
  if (TestRunner) VITEST.listen();
  keepNextTickPatched();
}

/** Runs every test and hook that this Vitest worker meets from now on in a scope. */
export function setUpVitest(): void {
  if (!inVitest) {
    throw misuse(
      "tickzone/vitest is for Vitest's setupFiles. Use tickzone/jest in Jest; other runners need no set-up.",
    );
  }
  VITEST.wrapsEveryTest = true;
  VITEST.driver.beginFile();
  // With no timeout, Vitest does not wrap the hook, so `wrapHooks` can find it and take it out again.
  if (!TestRunner) vitestExports?.beforeAll(refuseRun, 0);
}

/** The rest of the set-up before Vitest 4.1. `load` is the `import()` of a module that Vitest has loaded. */
export async function reachOldVitest(load: (url: string) => Promise<unknown>): Promise<void> {
  if (TestRunner) return;
  if (!nodeHost || !vitestExports) throw misuse(TOO_OLD);
  await importTestRunner(fileOfVitest(), load);
  VITEST.listen();
}
