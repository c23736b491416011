// All that Tickzone knows of Vitest. It extends the class `TestRunner` in place, which a set-up file can
// do, and which lasts when a worker runs several files with one copy of this module (`isolate: false`).
// Private are the globals that hold Vitest's exports and its worker's state, a collector's `test.fn`, and
// its list of fixtures.
import { patches } from '@tickzone/core';
import type { AnyFunction } from '../../test/call';

export interface VitestSuite {
  readonly suite?: VitestSuite;
  readonly file: VitestSuite;
}

export interface VitestTest {
  readonly type: 'test';
  readonly name: string;
  readonly suite?: VitestSuite;
  readonly file: VitestSuite;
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
  readonly file: VitestSuite;
  readonly tasks: (Collector | VitestTest)[];
  test: { fn(this: Declaration, ...args: unknown[]): void };
}

export interface Fixture {
  readonly scope: 'test' | 'file' | 'worker';
  value: unknown;
}

/** The modifiers of the `test` function that is being called. */
export interface Declaration {
  readonly fixtures?: { get?(suite: VitestSuite): Map<string, Fixture> };
}

export type HookName = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach' | 'aroundEach';

interface Lifecycle {
  importFile(): void;
  onBeforeRunSuite(suite: VitestSuite): void;
  onBeforeTryTask(test: VitestTest): void;
}

interface TestRunnerClass {
  readonly prototype: Record<string, AnyFunction>;
  getCurrentSuite(): Collector;
  getSuiteHooks(suite: VitestSuite): Record<HookName, AnyFunction[]>;
  /** The test's function, inside Vitest's wrappers for its timeout and its fixtures. */
  getTestFn(test: VitestTest): AnyFunction;
}

const globals = globalThis as {
  __vitest_index__?: { TestRunner?: TestRunnerClass };
  __vitest_worker__?: { config: { sequence?: { seed?: number } }; resolvingModules?: Set<string> };
};

export const inVitest: boolean = '__vitest_worker__' in globalThis;

/** Vitest has exported it since 4.1. */
export const TestRunner: TestRunnerClass | undefined = globals.__vitest_index__?.TestRunner;

export function vitestSeed(): number | undefined {
  return globals.__vitest_worker__?.config.sequence?.seed;
}

/** Calls back when the worker asks Vite for a module, with a test of whether the answer is still to come. */
export function onModuleRequest(listener: (isOut: () => boolean) => void): void {
  const requested = globals.__vitest_worker__?.resolvingModules;
  if (!requested) return;
  patches.method(requested, 'add', (add) => {
    return function (this: unknown, id) {
      listener(() => requested.has(id as string));
      return add.call(this, id);
    };
  });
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
  return collector.suite ?? collector.file;
}

/** The suites that hold `suite`, outermost first, and then itself. */
export function lineage(suite: VitestSuite): VitestSuite[] {
  return suite === suite.file ? [suite] : [...lineage(suite.suite ?? suite.file), suite];
}

export function isTimeout(error: unknown): boolean {
  return /^(?:Test|Hook) timed out in \d/.test(String((error as Error | undefined)?.message));
}

/** Calls each listener before the runner's method of its name, and leaves calling a test to `runTest`. */
export function extendRunner(listeners: Lifecycle, runTest: (test: VitestTest) => unknown): void {
  const { prototype } = TestRunner!;
  for (const [name, listener] of Object.entries(listeners) as [string, AnyFunction][]) {
    const method = prototype[name]!;
    patches.property(prototype, name, {
      writable: true,
      value(this: unknown, ...args: unknown[]) {
        listener(...args);
        return method.apply(this, args);
      },
    });
  }
  patches.property(prototype, 'runTask', { writable: true, value: runTest });
}

/** Passes each item that is pushed to `list` through `map`. */
export function mapPushes<T>(list: T[], map: (item: T) => T): T[] {
  return Object.defineProperty(list, 'push', {
    configurable: true,
    value: (...items: T[]) => Array.prototype.push.apply(list, items.map(map)),
  });
}
