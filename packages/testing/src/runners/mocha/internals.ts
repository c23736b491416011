// The only use of the private methods of Mocha's `Runner`, and of Node's module cache to find that class.
import { nodeHost } from '@tickzone/core';
import type { AnyFunction } from '../../scopes/call';

export interface MochaSuite {
  title: string;
  parent?: MochaSuite;
  _beforeEach: Runnable[];
  _afterEach: Runnable[];
  addSuite(suite: MochaSuite): unknown;
  addTest(test: Runnable): unknown;
  beforeAll(title: unknown, fn?: unknown): unknown;
  _createHook(title: string, fn: unknown): Runnable;
}

export type StepCallback = (error?: unknown) => void;

/** A test or a hook. */
export interface Runnable {
  title: string;
  file?: string;
  fn?: AnyFunction;
  /** The `this` of its function. */
  ctx: object;
  parent?: MochaSuite;
  pending: boolean;
  state?: string;
  err?: unknown;
  timedOut?: boolean;
  timeout(): number;
  resetTimeout(): void;
  retries(): number;
  currentRetry(): number;
  /** The first try of a test, where this is a later one. */
  retriedTest?(): Runnable | undefined;
  run(callback: StepCallback): void;
}

/** If a hook failed, the hooks of the suites around `suite` have yet to run. */
export type HooksCallback = (error?: unknown, suite?: MochaSuite) => void;

export interface MochaRunner {
  test?: Runnable;
  suite: MochaSuite;
  state: string;
  hookDown(name: string, callback: HooksCallback): void;
  hookUp(name: string, callback: HooksCallback): void;
  runTest(callback: StepCallback): void;
  runSuite(suite: MochaSuite, callback: AnyFunction): void;
  fail(runnable: Runnable, error: unknown, evenIfPending?: boolean): void;
}

export interface MochaModule {
  Runner: { prototype: MochaRunner };
  Runnable: { prototype: Runnable };
  Suite: { prototype: MochaSuite };
  Hook: new (title: string, fn: () => void) => Runnable;
  before(fn: () => void): void;
}

/** The Mocha that has loaded. Resolving its name from here could give another copy, or none. */
export function loadedMocha(): MochaModule | undefined {
  if (!nodeHost) return (globalThis as { Mocha?: MochaModule }).Mocha;
  if (nodeHost.sandboxed) return undefined;
  const { cache } = nodeHost.builtin('module').createRequire(nodeHost.process.execPath);
  return Object.keys(cache)
    .filter((file) => /[\\/]lib[\\/]mocha\.c?js$/.test(file))
    .map((file) => cache[file]!.exports as MochaModule)
    .find((exported) => typeof exported.Runner === 'function');
}

export function isUnderstood({ Runner, Suite }: MochaModule): boolean {
  const { hookDown, hookUp, runTest, runSuite } = Runner.prototype;
  return [hookDown, hookUp, runTest, runSuite, Suite.prototype._createHook].every(Boolean);
}

/** The suites around `runnable`, the outermost first, without the root. */
export function suitesAround({ parent }: { parent?: MochaSuite }): MochaSuite[] {
  return parent?.parent ? [...suitesAround(parent), parent] : [];
}

/** The `beforeEach` or `afterEach` hooks of `suite` and of those around it, in the order in which they run. */
export function hooksAround(suite: MochaSuite | undefined, isBefore: boolean): Runnable[] {
  if (!suite) return [];
  const outer = hooksAround(suite.parent, isBefore);
  return isBefore ? [...outer, ...suite._beforeEach] : [...suite._afterEach, ...outer];
}

export function rootOf({ parent }: { parent?: MochaSuite }): MochaSuite | undefined {
  return parent?.parent ? rootOf(parent) : parent;
}

/** The `describe` that is being declared. Mocha tells that only to a new hook, so one is declared, and dropped. */
export function openSuite(mocha: MochaModule): MochaSuite | undefined {
  const { prototype } = mocha.Suite;
  const { beforeAll } = prototype;
  const told: MochaSuite[] = [];
  prototype.beforeAll = function () {
    told.push(this);
  };
  try {
    mocha.before(() => {});
  } catch {
    // No test file has begun to load, or the interface has no hooks.
  } finally {
    prototype.beforeAll = beforeAll;
  }
  return told.find((suite) => suite.parent);
}
