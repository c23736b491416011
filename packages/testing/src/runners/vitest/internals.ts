// All that Tickzone knows of Vitest. It extends the class `TestRunner` in place, which a set-up file can
// do, and which lasts when a worker runs several files with one copy of this module (`isolate: false`).
// Private are the globals that hold Vitest's exports and its worker's state, a collector's `test.fn`, its
// list of fixtures, the running step's timeout, and the timers that it keeps for itself.
import { nodeHost, patches } from '@tickzone/core';
import { isThenable } from '../../clock/real-waits';
import type { AnyFunction } from '../../scopes/call';
import { zoneAware } from '../../time/host-functions';

export interface VitestSuite {
  readonly name: string;
  readonly suite?: VitestSuite;
  /** Vitest 3 sets it only once all tests have been declared. */
  readonly file?: VitestSuite;
  /** Only a file has one. */
  readonly filepath?: string;
  readonly result?: { state: string; errors?: unknown[] };
}

export interface VitestTest {
  readonly type: 'test';
  readonly name: string;
  readonly suite?: VitestSuite;
  readonly file: VitestSuite;
  readonly timeout: number;
  readonly context: object;
  readonly concurrent?: boolean;
  readonly result?: { state: string; pending?: boolean; errors?: unknown[] };
  /** Vitest calls these last first. */
  onFinished?: AnyFunction[];
}

/** A `describe`, or a file's top level, while its tests are being declared. */
export interface Collector {
  readonly type: 'collector';
  /** The top level has none. */
  readonly suite?: VitestSuite;
  readonly file?: VitestSuite;
  readonly tasks: (Collector | VitestTest)[];
  collect(this: void, file: VitestSuite): Promise<VitestSuite>;
  test: { fn(this: Declaration, ...args: unknown[]): void };
}

export interface Fixture {
  readonly scope: 'test' | 'file' | 'worker';
  value: unknown;
}

/** The modifiers of the `test` function that is being called. */
export interface Declaration {
  /** Before Vitest 4.1, a list. */
  readonly fixtures?: Fixture[] | { get(suite: VitestSuite): Map<string, Fixture> };
}

export function fixturesOf({ fixtures = [] }: Declaration, suite: VitestSuite): Fixture[] {
  return Array.isArray(fixtures) ? fixtures : [...fixtures.get(suite).values()];
}

export type HookName = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';

interface Lifecycle {
  importFile(): void;
  onBeforeRunSuite(suite: VitestSuite): void;
  onAfterRunSuite(suite: VitestSuite): void;
  onBeforeTryTask(test: VitestTest): void;
}

interface TestRunnerClass {
  readonly prototype: Record<string, AnyFunction>;
  createChainable(modifiers: string[], fn: () => void): () => void;
  getCurrentSuite(): Collector;
  getCurrentTest(): VitestTest | undefined;
  /** A file that threw while its tests were being declared has none. */
  getSuiteHooks(
    suite: VitestSuite,
  ): (Record<HookName, AnyFunction[]> & { aroundEach?: AnyFunction[] }) | undefined;
  /** The test's function, inside Vitest's wrappers for its timeout and its fixtures. */
  getTestFn(test: VitestTest): AnyFunction;
}

/** The one runner of a worker. The first member is Vitest 4's, and the second Vitest 5's. */
interface RunnerInstance {
  _currentTaskTimeout?: number;
  _deadline?: { startTime: number; endTime: number };
}

export interface Vi {
  hoisted(factory: () => void): void;
  isFakeTimers(): boolean;
  useRealTimers(): unknown;
  setSystemTime(time: unknown): unknown;
  getMockedSystemTime(): Date | null;
}

interface Exports {
  vi: Vi;
  expect: object;
  beforeAll(hook: () => void, timeout: number): void;
}

interface Config {
  browser?: { trackUnhandledErrors?: boolean };
  sequence?: { seed?: number; hooks?: string };
  fakeTimers?: { now?: unknown };
  expect?: { poll?: { timeout?: number; interval?: number } };
}

const globals = globalThis as {
  __vitest_index__?: Exports & { TestRunner?: TestRunnerClass };
  __vitest_browser_runner__?: { commands?: object; disposeExceptionTracker?(): void };
  __vitest_worker__?: { config: Config; current?: VitestSuite; rpc?: Record<string, unknown> };
};

export const inVitest: boolean = '__vitest_worker__' in globalThis;

/** Vitest has exported it since 4.1. Before that it is unset until `importTestRunner` has ended. */
export let TestRunner: TestRunnerClass | undefined = globals.__vitest_index__?.TestRunner;

/** Before Vitest 4.1 the class and its static functions are in two other entries. `ownFile` is any file of that Vitest. */
export async function importTestRunner(
  ownFile: string,
  load: (url: string) => Promise<unknown>,
): Promise<void> {
  const { resolve } = nodeHost!.builtin('module').createRequire(ownFile);
  const { pathToFileURL } = nodeHost!.process.getBuiltinModule('url');
  const [{ VitestTestRunner }, suite] = (await Promise.all(
    ['vitest/runners', 'vitest/suite'].map((entry) => load(pathToFileURL(resolve(entry)).href)),
  )) as [{ VitestTestRunner: TestRunnerClass }, Record<string, unknown>];
  const statics = { ...suite, getSuiteHooks: suite['getHooks'], getTestFn: suite['getFn'] };
  TestRunner ??= { ...statics, prototype: VitestTestRunner.prototype } as TestRunnerClass;
}

/** What users import from 'vitest'. */
export const vitestExports: Exports | undefined = globals.__vitest_index__;

export function pollDefaults(): { timeout?: number; interval?: number } {
  return globals.__vitest_worker__?.config.expect?.poll ?? {};
}

export function configuredStartTime(): unknown {
  return globals.__vitest_worker__?.config.fakeTimers?.now;
}

/** The timer functions that Vitest put aside at start-up. It reads them anew for each wait. */
export function safeTimers(): object {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    (symbol) => symbol.description === 'vitest:SAFE_TIMERS',
  );
  // Without them it takes the globals.
  return key ? (globalThis as unknown as Record<symbol, object>)[key]! : globalThis;
}

/** Vitest puts its own `nextTick` on `process` for each message that it sends, and takes it off only a tick later. */
export function keepNextTickPatched(): void {
  const timers = safeTimers() as { nextTick?: unknown };
  if (timers.nextTick) patches.property(timers, 'nextTick', { value: zoneAware.nextTick, writable: true });
}

/** Whether the `afterEach` hooks of one suite run from the last to the first, as they do by default. */
export function reversesAfterHooks(): boolean {
  return (globals.__vitest_worker__?.config.sequence?.hooks ?? 'stack') === 'stack';
}

export function vitestSeed(): number | undefined {
  return globals.__vitest_worker__?.config.sequence?.seed;
}

/**
 * Calls back with the promise of each call that the worker makes to Vitest's main process while `isWanted()`, as for a module,
 * a mock's path or an annotation. A report of progress is always wanted: an annotation waits for those from before its test.
 */
export function onWorkerRequest(
  isWanted: () => boolean,
  listener: (name: string, answer: Promise<unknown>) => void,
): void {
  const worker = globals.__vitest_worker__;
  if (!worker?.rpc) return;
  const observed = (name: string, call: AnyFunction): AnyFunction =>
    Object.assign(function (this: unknown, ...args: unknown[]) {
      const answer = call.apply(this, args);
      if (isThenable(answer)) listener(name, answer as Promise<unknown>);
      return answer;
    }, call);
  const get = (rpc: object, name: string): unknown => {
    const member: unknown = Reflect.get(rpc, name);
    return isWanted() && typeof member === 'function' ? observed(name, member as AnyFunction) : member;
  };
  patches.property(worker, 'rpc', { value: new Proxy(worker.rpc, { get }), writable: true });

  // Vitest gives the runner its `onTaskUpdate`, and shows us the runner when the first test is declared.
  const seen = new WeakSet<object>();
  callFirst(TestRunner!.prototype, 'extendTaskContext', function (this: unknown) {
    const runner = this as Record<string, AnyFunction | undefined>;
    if (seen.has(runner) || !runner['onTaskUpdate']) return;
    seen.add(runner);
    patches.property(runner, 'onTaskUpdate', {
      value: observed('onTaskUpdate', runner['onTaskUpdate']),
      writable: true,
    });
  });
}

/** In browser mode, passes through `hold` each promise for a module, or for a command such as a click. */
export function onBrowserRequest(hold: (source: string, answer: Promise<unknown>) => Promise<unknown>): void {
  const browser = globals.__vitest_browser_runner__;
  const requests = [
    [browser, 'wrapDynamicImport', 'import()'],
    [browser?.commands, 'triggerCommand', 'a command to the browser'],
  ] as const;
  for (const [owner, name, source] of requests) {
    if (!owner) continue;
    patches.method(owner, name, (request) => {
      return function (this: unknown, ...args) {
        return hold(source, request.apply(this, args) as Promise<unknown>);
      };
    });
  }
}

/** In browser mode, the function by which Vitest takes its listeners for uncaught errors off the window. */
export function errorTrackerDisposal(): (() => void) | undefined {
  const isOn = globals.__vitest_worker__?.config.browser?.trackUnhandledErrors !== false;
  return isOn ? globals.__vitest_browser_runner__?.disposeExceptionTracker : undefined;
}

/** There is none while a worker loads its snapshot serializers and the like, ahead of its first file. */
export function currentCollector(): Collector | undefined {
  try {
    return TestRunner!.getCurrentSuite();
  } catch {
    return undefined;
  }
}

export function suiteOf(collector: Collector): VitestSuite {
  return collector.suite ?? fileOf(collector);
}

type SuiteListener = (suite: VitestSuite) => void;
const awaitingSuite = new WeakMap<Collector, SuiteListener[]>();

/** Call it before a `describe` runs. Before Vitest 3.1 its suite shows only once all its tests have been declared. */
export function expectSuite(collector: Collector): void {
  if (collector.suite) return;
  const { collect } = collector;
  const listeners: SuiteListener[] = [];
  awaitingSuite.set(collector, listeners);
  collector.collect = async (file) => {
    const suite = await collect(file);
    for (const listener of listeners) listener(suite);
    return suite;
  };
}

export function withSuiteOf(collector: Collector, listener: SuiteListener): void {
  const listeners = awaitingSuite.get(collector);
  if (listeners) listeners.push(listener);
  else listener(suiteOf(collector));
}

export function fileOf({ file }: Collector | VitestSuite): VitestSuite {
  return file ?? globals.__vitest_worker__!.current!;
}

/** The suites that hold `suite`, outermost first, and then itself. */
export function lineage(suite: VitestSuite): VitestSuite[] {
  return suite === suite.file ? [suite] : [...lineage(suite.suite ?? fileOf(suite)), suite];
}

/** For a suite that has run, and has yet to be reported. */
export function failSuite({ result }: VitestSuite, error: unknown): void {
  const { name = 'Error', message = String(error), stack } = Object(error) as Partial<Error>;
  Object.assign(result!, { state: 'fail', errors: [...(result!.errors ?? []), { name, message, stack }] });
}

let runnerInstance: RunnerInstance | undefined;

/** The timeout of the running hook or test. */
export function stepTimeout(): number | undefined {
  const { _currentTaskTimeout: own, _deadline: deadline } = runnerInstance ?? {};
  const timeout =
    own ?? (deadline ? deadline.endTime - deadline.startTime : TestRunner!.getCurrentTest()?.timeout);
  return timeout === 0 ? Infinity : timeout;
}

export function isTimeout(error: unknown): boolean {
  return /^(?:Test|Hook) timed out in \d/.test(String((error as Error | undefined)?.message));
}

/** Calls each listener before the runner's method of its name, and leaves calling a test to `runTest`. */
export function extendRunner(listeners: Lifecycle, runTest: (test: VitestTest) => unknown): void {
  const { prototype } = TestRunner!;
  for (const [name, listener] of Object.entries(listeners) as [string, AnyFunction][])
    callFirst(prototype, name, listener);
  patches.property(prototype, 'runTask', { writable: true, value: runTest });

  callFirst(prototype, 'onBeforeRunFiles', function (this: unknown) {
    if (this === runnerInstance) return;
    runnerInstance = this as RunnerInstance;
    // The browser's runner has an `importFile` of its own, which does not call that of the class.
    if (Object.hasOwn(runnerInstance, 'importFile'))
      callFirst(this as Record<string, AnyFunction>, 'importFile', listeners.importFile);
  });
}

function callFirst(owner: Record<string, AnyFunction>, name: string, listener: AnyFunction): void {
  const method = owner[name];
  patches.property(owner, name, {
    writable: true,
    value(this: unknown, ...args: unknown[]) {
      listener.apply(this, args);
      return method?.apply(this, args);
    },
  });
}

/** Calls back with the `expect` of a test's context, which Vitest makes on first use. */
export function onContextExpect(listener: (expect: object) => void): void {
  patches.method(TestRunner!.prototype, 'extendTaskContext', (extend) => {
    return function (this: unknown, context) {
      // Vitest's own definition then leaves it configurable.
      Object.defineProperty(context, 'expect', { configurable: true });
      const extended = extend.call(this, context);
      const make = Object.getOwnPropertyDescriptor(context, 'expect')!.get;
      let made: object | undefined;
      const get = (): object => {
        if (!made) listener((made = make!.call(context) as object));
        return made;
      };
      if (make) Object.defineProperty(context, 'expect', { get, configurable: false });
      return extended;
    };
  });
}

/** Passes each item that is pushed to `list` through `map`. */
export function mapPushes<T>(list: T[], map: (item: T) => T): T[] {
  return Object.defineProperty(list, 'push', {
    configurable: true,
    value: (...items: T[]) => Array.prototype.push.apply(list, items.map(map)),
  });
}
