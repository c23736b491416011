// When a Jest sandbox begins to run and when it ends, which Jest tells no module inside it. Jest 29 has no list
// of event handlers that a sandbox can reach, and `setupFiles` run before jest-circus loads. What 29 and 30 share
// is that circus keeps its private state on the global, and reads a known property at each of the two moments.
import { nodeHost } from './node';

/** The state of jest-circus. What else it holds is no business of this package. */
export interface JestRun {
  hasStarted: boolean;
}

const READ_AT_START = Symbol.for('TEST_TIMEOUT_SYMBOL');
const READ_AT_TEARDOWN = 'originalGlobalErrorHandlers';
const globals = globalThis as Record<symbol, unknown>;

/** Whether this is a Jest test file, of whichever test runner. */
export const inJest: boolean = Symbol.for('jest-native-promise') in globalThis;

let found: JestRun | undefined;

/** The state of this test file's run, once circus has loaded. */
export function jestRun(): JestRun | undefined {
  if (found) return found;
  const keys = Object.getOwnPropertySymbols(globalThis).filter(
    (key) => key.description === 'JEST_STATE_SYMBOL',
  );
  // A test file that imports circus itself makes a second, unused state.
  found = keys
    .map((key) => globals[key] as JestRun | undefined)
    .find((state) => state && READ_AT_TEARDOWN in state);
  return found;
}

function onRead(target: object, key: PropertyKey, listener: () => void): void {
  const previous = Object.getOwnPropertyDescriptor(target, key);
  let value: unknown = previous?.value;
  Object.defineProperty(target, key, {
    configurable: true,
    get() {
      const result: unknown = previous?.get ? previous.get() : value;
      listener();
      return result;
    },
    set: previous?.set ?? ((next: unknown) => (value = next)),
  });
}

/** Calls back once the file has loaded and before it runs, or at once if the run has begun. */
export function onJestRun(listener: (state: JestRun) => void): void {
  let called = false;
  const callIfStarted = (): void => {
    const state = called ? undefined : jestRun();
    if (!state?.hasStarted) return;
    called = true;
    listener(state);
  };
  callIfStarted();
  if (!called) onRead(globalThis, READ_AT_START, callIfStarted);
}

/** Calls back once the file has run. It may be called more than once. */
export function onJestTeardown(listener: () => void): void {
  if (inJest) onJestRun((state) => onRead(state, READ_AT_TEARDOWN, listener));
}

const KEEP_PROPERTIES = Symbol.for('$$jest-protect-from-deletion');
let everyKey: unknown;

/** When a file ends, Jest 30 empties each value that was set as a global. Work that outlives the file still needs ours. */
export function keepAfterTeardown(value: unknown): void {
  if (!inJest || typeof value !== 'function' || Object.hasOwn(value, KEEP_PROPERTIES)) return;
  // The value may be one of Node's functions, on which an array of ours would keep this sandbox alive.
  everyKey ??= nodeHost?.builtin('vm').runInThisContext('[]') ?? [];
  Reflect.defineProperty(value, KEEP_PROPERTIES, { value: everyKey, configurable: true, writable: true });
}
