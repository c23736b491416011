import { inRootZone } from '@tickzone/core';
import { raiseUncaught } from '../../clock/error-log';
import { moveNotesToMessage, noteLateError } from '../../reports/errors';
import { misuse } from '../../reports/misuse';
import {
  currentPosition,
  forgetConfiguration,
  orderPositionsBy,
  type Position,
} from '../../settings/configure';
import type { FakeAsyncOptions } from '../../settings/options';
import type { AnyFunction } from '../../scopes/call';
import { endFile } from '../../scopes/file';
import {
  abortSign,
  activateRunner,
  addRunner,
  usedWhileRunning,
  type Invocation,
  type Runner,
} from '../../scopes/runner';
import { TestRun } from '../../scopes/test-run';
import { callsTests, isVitestFrame } from './frames';
import {
  currentCollector,
  extendRunner,
  inVitest,
  keepNextTickPatched,
  lineage,
  mapPushes,
  onContextExpect,
  stepTimeout,
  suiteOf,
  TestRunner,
  vitestExports,
  vitestSeed,
  type Collector,
  type Fixture,
  type VitestSuite,
  type VitestTest,
} from './internals';
import { holdClockForRequests } from './requests';
import { Attempt, enterBare, enterStep, standIn, throwForVitest } from './steps';
import { putSystemTimeOnClock } from './system-time';
import { putPollOnClock, putWaitsOnClock } from './waits';
import { mendWindowListeners } from './window-listeners';

const TOO_OLD =
  "Tickzone cannot reach Vitest's tests: the set-up file and useFakeAsync() need Vitest 4.1 or later. " +
  'Upgrade Vitest, or drop them and wrap each test in fakeAsync().';

interface Declared {
  position: Position;
  /** Whether the user's function is wrapped itself, beneath Vitest's wrappers. */
  bodyIsWrapped: boolean;
  hasFixtures: boolean;
}

function hasAroundHook(suite: VitestSuite): boolean {
  return TestRunner!.getSuiteHooks(suite)!.aroundEach.length > 0;
}

class VitestRunner implements Runner {
  readonly isFrame = isVitestFrame;
  readonly callsTests = callsTests;
  /** Without the set-up file, only tests under `useFakeAsync` get a `TestRun`. */
  wrapsEveryTest = false;
  private readonly fakeAsyncSuites = new WeakMap<VitestSuite, FakeAsyncOptions>();
  private readonly paths = new WeakMap<Collector, number[]>();
  private readonly declared = new WeakMap<object, Declared>();
  private readonly attempts = new WeakMap<VitestTest, Attempt>();
  private readonly rootedFixtures = new WeakSet<Fixture>();
  private file: VitestSuite | undefined;
  private running = false;

  listen(): void {
    extendRunner(
      {
        importFile: () => this.noteFile(),
        onBeforeRunSuite: (suite) => this.wrapHooks(suite),
        onAfterRunSuite: (suite) => suite === suite.file && endFile(),
        onBeforeTryTask: (test) => this.beginAttempt(test),
      },
      (test) => this.runTest(test),
    );
    orderPositionsBy(() => (this.running || !this.file ? undefined : this.pathIn(currentCollector()!)));
    holdClockForRequests();
    mendWindowListeners();
    this.noteFile();
  }

  useFakeAsync(options: FakeAsyncOptions): void {
    if (!TestRunner) throw misuse(TOO_OLD);
    if (this.running) throw usedWhileRunning();
    const suite = suiteOf(TestRunner.getCurrentSuite());
    this.fakeAsyncSuites.set(suite, { ...this.fakeAsyncSuites.get(suite), ...options });
  }

  timeoutSign({ args }: Invocation): (() => boolean) | undefined {
    // Under `.for` the row comes first.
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
    if (!top || top.file === this.file) return;
    if (this.file) forgetConfiguration();
    this.file = top.file;
    this.running = false;
    this.watch(top, []);
  }

  /** Where the next declaration would stand. Vitest runs a `describe` only after the code below it. */
  private pathIn(collector: Collector): number[] {
    return [...(this.paths.get(collector) ?? []), collector.tasks.length];
  }

  private watch(collector: Collector, path: number[]): void {
    if (this.paths.has(collector)) return;
    this.paths.set(collector, path);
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
        const fixtures = this.fixtures?.get?.(suiteOf(collector));
        fixtures?.forEach(keepOutOfTests);
        declared.set(test, { position, bodyIsWrapped, hasFixtures: fixtures?.size !== 0 });
      },
    };
  }

  private wrapBody(body: AnyFunction, test: () => VitestTest): AnyFunction {
    return standIn((...args) => this.attempts.get(test())!.runBody(body, args), body);
  }

  /** A file's or a worker's fixture starts within the first test that needs it, but is like a `beforeAll`. */
  private keepOutOfTests(fixture: Fixture): void {
    if (fixture.scope === 'test' || typeof fixture.value !== 'function') return;
    if (this.rootedFixtures.has(fixture)) return;
    this.rootedFixtures.add(fixture);
    const start = fixture.value as AnyFunction;
    fixture.value = standIn((...args) => inRootZone(() => start(...args)), start);
  }

  private optionsFor(suite: VitestSuite): FakeAsyncOptions | undefined {
    const given = lineage(suite).flatMap((each) => this.fakeAsyncSuites.get(each) ?? []);
    return given.length > 0 ? (Object.assign({}, ...given) as FakeAsyncOptions) : undefined;
  }

  private isScoped(suite: VitestSuite): boolean {
    return this.wrapsEveryTest || this.optionsFor(suite) !== undefined;
  }

  private wrapHooks(suite: VitestSuite): void {
    this.running = true;
    const hooks = TestRunner!.getSuiteHooks(suite);
    if (!hooks) return;
    for (const name of ['beforeEach', 'afterEach'] as const) {
      hooks[name] = hooks[name].map((hook) => standIn((...args) => this.runTestHook(hook, args), hook));
    }
    for (const name of ['beforeAll', 'afterAll'] as const) {
      hooks[name] = hooks[name].map((hook) => standIn((...args) => this.runSuiteHook(hook, args), hook));
    }
    if (hooks.aroundEach.length === 0) return;
    // The user's teardown comes after `onTestFinished`, so the verdict needs a hook around theirs.
    const [outer] = lineage(suite).filter(hasAroundHook);
    if (outer !== suite) return;
    hooks.aroundEach.unshift(async (runTest, context) => {
      await (runTest as AnyFunction)();
      await this.attempts.get((context as { task: VitestTest }).task)?.giveVerdict();
    });
  }

  private async runSuiteHook(hook: AnyFunction, args: unknown[], enter = enterStep): Promise<unknown> {
    let result: unknown;
    const run = async (testRun?: TestRun): Promise<unknown> =>
      (result = await (testRun ? enter(testRun, hook, args) : hook(...args)));
    await (
      this.wrapsEveryTest
        ? new TestRun({ runner: this, kind: 'suite', file: this.file?.filepath }).finishAfter(run)
        : run()
    ).catch(throwForVitest);
    return typeof result === 'function'
      ? () => this.runSuiteHook(result as AnyFunction, [], enterBare)
      : result;
  }

  private async runTestHook(hook: AnyFunction, args: unknown[]): Promise<unknown> {
    const attempt = this.attempts.get((args[0] as { task: VitestTest }).task);
    if (!attempt) return Promise.resolve(hook(...args)).catch(throwForVitest);
    const result = await attempt.runHook(hook, args);
    return typeof result === 'function' ? () => attempt.runCleanup(result as AnyFunction) : result;
  }

  private beginAttempt(test: VitestTest): void {
    const suite = test.suite ?? test.file;
    if (!this.isScoped(suite)) return;
    const testRun = new TestRun({
      runner: this,
      kind: test.concurrent ? 'concurrent' : 'test',
      file: test.file.filepath,
      position: this.declared.get(test)?.position,
      useFakeAsync: this.optionsFor(suite),
      stepsMayStartLate: true,
      onLateError(error) {
        noteLateError(error, test.name);
        // Vitest lists it as an unhandled error, and fails the run.
        raiseUncaught(moveNotesToMessage(error));
      },
    });
    const attempt = new Attempt(test, testRun);
    this.attempts.set(test, attempt);

    const asStep = (hook: AnyFunction): AnyFunction => {
      return (...args) => attempt.runHook(hook, args);
    };
    const verdict = lineage(suite).some(hasAroundHook) ? [] : [() => attempt.giveVerdict()];
    test.onFinished = mapPushes([...verdict, ...(test.onFinished ?? []).map(asStep)], asStep);
  }

  private async runTest(test: VitestTest): Promise<unknown> {
    const [testFn, attempt, declared] = [
      TestRunner!.getTestFn(test),
      this.attempts.get(test),
      this.declared.get(test),
    ];
    try {
      if (attempt && !declared?.bodyIsWrapped) return await enterStep(attempt.testRun, testFn, [], true);
      return await (attempt && declared!.hasFixtures ? attempt.runWithFixtures(testFn) : testFn());
    } catch (error) {
      return throwForVitest(error);
    }
  }
}

const vitest = new VitestRunner();

export function plugInVitest(): void {
  addRunner(vitest);
  if (!inVitest) return;
  activateRunner(vitest);
  if (TestRunner) vitest.listen();
  keepNextTickPatched();
  if (!vitestExports) return;
  const { vi, expect } = vitestExports;
  putSystemTimeOnClock(vi);
  putWaitsOnClock(vi);
  putPollOnClock(vi, expect);
  if (TestRunner) onContextExpect((own) => putPollOnClock(vi, own));
}

/** Runs every test and hook that this Vitest worker meets from now on in a `TestRun`. */
export function setUpVitest(): void {
  if (!inVitest) {
    throw misuse(
      "tickzone/vitest is for Vitest's setupFiles. Use tickzone/jest in Jest; other runners need no set-up.",
    );
  }
  if (!TestRunner) throw misuse(TOO_OLD);
  vitest.wrapsEveryTest = true;
}
