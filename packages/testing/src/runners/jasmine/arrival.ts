// Finds Jasmine, which may load after us: under Karma polyfills come first, and in Jest so do `setupFiles`.
import { host, patches } from '@tickzone/core';

/** What we use of Jasmine's public `Env`. That of jest-jasmine2 has no configuration. */
export interface JasmineEnv {
  addReporter(reporter: object): void;
  configuration?(): { extraItStackFrames?: number; extraDescribeStackFrames?: number };
  configure?(changes: object): void;
}

export interface Jasmine {
  getEnv(): JasmineEnv;
  DEFAULT_TIMEOUT_INTERVAL?: number;
  /** Only in jest-jasmine2. */
  testPath?: string;
  _DEFAULT_TIMEOUT_INTERVAL?: number;
}

const globals = globalThis as { jasmine?: Partial<Jasmine>; expect?: unknown; __karma__?: unknown };

/** Jasmine, once its globals are there. Suites that came from it often keep a stub of the same name. */
export function loadedJasmine(): Jasmine | undefined {
  const { jasmine, expect } = globals;
  if (typeof jasmine?.getEnv !== 'function' || typeof expect !== 'function') return undefined;
  if (host.jest.isSandbox && typeof jasmine.testPath !== 'string') return undefined;
  return jasmine as Jasmine;
}

/** Whether Jasmine runs these tests, or may be about to. */
export function inJasmine(): boolean {
  return loadedJasmine() !== undefined || globals.__karma__ !== undefined;
}

const waiting: ((jasmine: Jasmine) => void)[] = [];

/** A boot script sets `expect` and `jasmine`, in either order, and the later of them after the functions that declare tests. */
function awaitGlobal(name: 'expect' | 'jasmine'): void {
  if (globals[name] !== undefined) return;
  patches.property(globalThis, name, {
    get: () => undefined,
    set(value: unknown) {
      Object.defineProperty(globalThis, name, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
      const jasmine = loadedJasmine();
      if (jasmine) for (const listener of waiting.splice(0)) listener(jasmine);
    },
  });
}

/** Calls back at once if Jasmine is there, or else as it loads under Karma or in Jest, and otherwise never. */
export function whenJasmineLoads(listener: (jasmine: Jasmine) => void): void {
  const jasmine = loadedJasmine();
  if (jasmine) return listener(jasmine);
  if (globals.expect !== undefined || !(inJasmine() || host.jest.isSandbox)) return;
  if (waiting.push(listener) > 1) return;
  awaitGlobal('expect');
  // Under jest-circus none comes, and suites ask whether the name is there.
  if (!host.jest.isSandbox) awaitGlobal('jasmine');
}
