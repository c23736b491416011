import { throwIfAny } from '../reports/errors';
import { misuse } from '../reports/misuse';
import type { TestScope } from '../scope/test-scope';
import { checkOptions, FAKE_ASYNC_RULES, type FakeAsyncOptions } from '../settings/options';

/** What the harness asks of a runner's set-up file. */
export interface RunnerAdapter {
  /** Puts the tests of the block that is being declared on their clocks. */
  useFakeAsync(options: FakeAsyncOptions): void;
  /** Throws if tests are running that the adapter should have wrapped. */
  assertWorking?(): void;
  /** The runner's seed for this run. */
  seed?(): number | undefined;
}

let adapter: RunnerAdapter | undefined;

export function registerAdapter(runnerAdapter: RunnerAdapter): void {
  adapter = runnerAdapter;
}

export function currentAdapter(): RunnerAdapter | undefined {
  return adapter;
}

export function assertAdapterIsWorking(): void {
  adapter?.assertWorking?.();
}

/** @internal Runs the step and gives the scope's verdict as part of it, for steps that no hook follows. */
export async function runAndFinish(
  scope: TestScope,
  run: (scope: TestScope) => Promise<unknown>,
): Promise<void> {
  const errors: unknown[] = [];
  await run(scope).catch((error: unknown) => errors.push(error));
  throwIfAny([...errors, ...(await scope.finish())]);
}

export function usedWhileRunning(): Error {
  return misuse(
    'useFakeAsync() was called while tests are running. Call it in a describe or at the top of the file.',
  );
}

/**
 * In a `describe` or at the top of a file: its tests, and their `beforeEach` and `afterEach` hooks,
 * run on the test's clock without being wrapped in `fakeAsync`.
 */
export function useFakeAsync(options?: FakeAsyncOptions): void {
  const checked = checkOptions('useFakeAsync', options, FAKE_ASYNC_RULES) ?? {};
  if (adapter) return adapter.useFakeAsync(checked);
  throw misuse(
    "useFakeAsync() needs to reach the runner's tests, which it can in Jest and Vitest. " +
      'In other runners, wrap each test in fakeAsync().',
  );
}
