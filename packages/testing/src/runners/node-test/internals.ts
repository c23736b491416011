// The only use of the class behind node:test's tests, suites and hooks. Its functions cannot be wrapped instead:
// the module is `test` itself, and each reads its caller's line for the report.
import { nodeHost } from '@tickzone/core';
import type { AnyFunction } from '../../scopes/call';

/** What node:test makes of whatever a test threw. */
export interface Failure extends Error {
  failureType?: string;
}

export interface Hook {
  run(): unknown;
}

/** A test, a suite, a hook, or the root. */
export interface NodeTest {
  name: string;
  fn: AnyFunction;
  parent: NodeTest | null;
  subtests: NodeTest[];
  hookType?: string;
  hooks: { before: Hook[]; after: Hook[]; beforeEach: NodeTest[]; afterEach: NodeTest[] };
  /** Behind `t.signal`. */
  abortController: { abort(): void };
  concurrency: number;
  timeout: number | null;
  skipped: boolean;
  finished: boolean;
  endTime: bigint | null;
  error: Failure | null;
  createSubtest(...args: unknown[]): NodeTest;
  createHook(name: string, fn: unknown, options: unknown): object | undefined;
  getRunArgs(): { ctx: object };
  run(): Promise<void>;
  runHook(name: string, args: unknown): Promise<void>;
  postRun(error?: unknown): void;
  diagnostic(message: string): void;
  runInAsyncScope(fn: () => void): void;
}

const METHODS = ['createSubtest', 'createHook', 'getRunArgs', 'run', 'runHook', 'postRun'];

/** Calls back with the class's prototype when the first test is declared. Each is an async resource of the type `Test`. */
export function onFirstTest(listener: (prototype: NodeTest) => void): void {
  const { AsyncResource, createHook } = nodeHost!.builtin('async_hooks');
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type !== 'Test' || !(resource instanceof AsyncResource) || !('hasConcurrency' in resource)) return;
      hook.disable();
      let prototype: object = resource;
      while (Object.getPrototypeOf(prototype) !== AsyncResource.prototype)
        prototype = Object.getPrototypeOf(prototype) as object;
      listener(prototype as NodeTest);
    },
  }).enable();
}

export function isUnderstood(prototype: NodeTest): boolean {
  return METHODS.every((name) => Object.hasOwn(prototype, name));
}

/** The suites and tests around `test`, the outermost first, without the root. */
export function blocksAround({ parent }: NodeTest): NodeTest[] {
  return parent?.parent ? [...blocksAround(parent), parent] : [];
}

/** The `describe` that is being declared. node:test tells that only to a new hook, so one is declared, and dropped. */
export function openSuite(prototype: NodeTest): NodeTest | undefined {
  const { createHook } = prototype;
  const told: NodeTest[] = [];
  prototype.createHook = function () {
    return void told.push(this);
  };
  try {
    nodeHost!.builtin('test').after(() => {});
  } finally {
    prototype.createHook = createHook;
  }
  return told.find((suite) => suite.parent);
}

/** Adds to what reporters print for a test that has failed already. Some print the failure, and some its cause. */
export function replaceCause(failure: Failure, cause: unknown): void {
  const message = (cause as { message?: unknown } | undefined)?.message;
  Object.assign(failure, { cause }, typeof message === 'string' ? { message } : {});
}
