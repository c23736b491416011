import { misuse } from '../reports/misuse';
import { checkOptions, USE_FAKE_ASYNC_RULES, type UseFakeAsyncOptions } from '../settings/options';
import { activeRunner } from '../scopes/runner';

/**
 * In a `describe` or at the top of a file: its tests, and their `beforeEach` and `afterEach` hooks,
 * run on the test's clock without being wrapped in `fakeAsync`. With `clock: 'shared'` they all have
 * one clock, and so do `beforeAll` and `afterAll`.
 */
export function useFakeAsync(options?: UseFakeAsyncOptions): void {
  const checked = checkOptions('useFakeAsync', options, USE_FAKE_ASYNC_RULES) ?? {};
  const runner = activeRunner();
  if (runner?.useFakeAsync) return runner.useFakeAsync(checked);
  throw misuse(
    "useFakeAsync() needs the runner's set-up file. Add --require tickzone/mocha, --require=tickzone/jasmine or " +
      '--import tickzone/node-test to the command, or wrap each test in fakeAsync().',
  );
}
