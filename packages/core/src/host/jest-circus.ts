// The only use of jest-circus's private state. Jest 29 has no list of event handlers that a sandbox can
// reach, and `setupFiles` run before circus loads. What 29 and 30 share is that circus keeps its state
// on the global, and reads two known properties when a file's run starts and when it ends.

type TestFn = (this: unknown, ...args: unknown[]) => unknown;

export interface CircusHook {
  type: 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll';
  fn: TestFn;
  parent: CircusBlock;
  asyncError: Error;
  timeout?: number;
}

export interface CircusTest {
  type: 'test';
  name: string;
  fn: TestFn;
  parent: CircusBlock;
  concurrent: boolean;
  failing: boolean;
  status: string | null;
  /** The error made where the test was declared. */
  asyncError: Error;
  errors: unknown[];
}

export interface CircusBlock {
  type: 'describeBlock';
  parent?: CircusBlock;
  children: (CircusBlock | CircusTest)[];
  hooks: CircusHook[];
}

export interface CircusState {
  rootDescribeBlock: CircusBlock;
  currentDescribeBlock: CircusBlock;
  currentlyRunningTest: CircusTest | null;
  hasStarted: boolean;
  seed: number;
  unhandledErrors: unknown[];
}

const READ_AT_START = Symbol.for('TEST_TIMEOUT_SYMBOL');
const READ_AT_TEARDOWN = 'originalGlobalErrorHandlers';
const globals = globalThis as Record<symbol, unknown>;

/** Whether this is a Jest test file, of whichever test runner. */
export const inJest: boolean = Symbol.for('jest-native-promise') in globalThis;

let found: CircusState | undefined;

/** The state of this test file's run, once circus has loaded. */
export function circusState(): CircusState | undefined {
  if (found) return found;
  const keys = Object.getOwnPropertySymbols(globalThis).filter(
    (key) => key.description === 'JEST_STATE_SYMBOL',
  );
  // A test file that imports circus itself makes a second, unused state.
  found = keys
    .map((key) => globals[key] as CircusState | undefined)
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

/** Calls back once every test is declared and before any runs, or at once if the run has begun. */
export function onCircusStart(listener: (state: CircusState) => void): void {
  let called = false;
  const callIfStarted = (): void => {
    const state = called ? undefined : circusState();
    if (!state?.hasStarted) return;
    called = true;
    listener(state);
  };
  callIfStarted();
  if (!called) onRead(globalThis, READ_AT_START, callIfStarted);
}

/** Calls back after the file's last hook. It may be called more than once. */
export function onCircusTeardown(listener: () => void): void {
  if (inJest) onCircusStart((state) => onRead(state, READ_AT_TEARDOWN, listener));
}
