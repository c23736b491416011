// `hooks: 'eachRun'`. Each run is a small test of its own, whose steps are the hooks of the real test and its body.
import { inMacrotask, rootPromise } from '../../clock/real-waits';
import type { Call } from '../../scopes/call';
import { inNextStep } from '../../scopes/conventions';
import { relayDone, type Done } from '../../scopes/done';
import type { EachHook } from '../../scopes/test-facts';
import { Scope } from '../../scopes/scope';
import { TestScope } from '../../scopes/test-scope';
import type { Settings } from '../../settings/policy';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';

export class HookedRuns {
  /** The run that is under way. */
  private scope: TestScope | undefined = undefined;

  constructor(
    private readonly test: TestScope,
    private readonly call: Call,
  ) {}

  /**
   * Behind `.each`, or where the test calls the search itself, the runner has run the `beforeEach` hooks already.
   * This undoes them. What an `afterEach` asserts is about a body that has not run, so its errors do not count.
   */
  async takeOver(): Promise<void> {
    const { test } = this;
    if (test.skipsHooks) return;
    const scope = this.begin(test.isOnClock ? test.settings : undefined);
    await this.tearDown(scope, test.facts!.hooks().after, []);
    scope.finishNow(true);
  }

  /** Runs the hooks and `body` on the clock of `spec`, and returns their errors. The clock is still open at `beforeVerdict`. */
  async run(spec: FakeAsyncZoneSpec, body: () => unknown, beforeVerdict: () => void): Promise<unknown[]> {
    const { test, call } = this;
    const scope = this.begin(spec.settings);
    scope.fakeAsync = spec;
    const { before, after } = test.facts!.hooks();
    const [errors, cleanups]: [unknown[], EachHook[]] = [[], []];
    // If the test times out in this run, it is for the runner to clean up.
    test.skipsHooks = false;
    try {
      for (const hook of before) {
        const result = await this.enter(scope, hook);
        if (hook.returnsCleanup && typeof result === 'function')
          cleanups.unshift({ fn: result as EachHook['fn'] });
      }
      await this.enter(scope, { fn: call.isAsync ? async () => body() : body }, true);
    } catch (error) {
      errors.push(error);
    }
    await this.tearDown(scope, [...after, ...cleanups], errors);
    beforeVerdict();
    return [...errors, ...(await scope.finish(errors.length > 0))];
  }

  /** Gives up the run that is under way. */
  stop(): void {
    this.scope?.finishNow(true);
  }

  private begin(useFakeAsync: Settings | undefined): TestScope {
    const { runner, file, position, options } = this.test;
    const { stepsMayStartLate } = options;
    const own = { runner, file, position, stepsMayStartLate, useFakeAsync, isUnobserved: true };
    return (this.scope = new TestScope({ ...own, kind: 'test' }, new Scope('call')));
  }

  private async tearDown(scope: TestScope, hooks: readonly EachHook[], errors: unknown[]): Promise<void> {
    for (const hook of hooks) await this.enter(scope, hook).catch((error: unknown) => errors.push(error));
    this.test.skipsHooks = true;
  }

  /** Never settles for a run that was given up. */
  private enter(scope: TestScope, hook: EachHook, isBody = false): Promise<unknown> {
    const { fn, self = this.test.invocation?.self, args = [], takesDone } = hook;
    const enter = (...last: unknown[]): unknown =>
      scope.ended ? rootPromise(() => {}) : scope.enter(fn, { self, args: [...args, ...last] }, isBody);
    if (!takesDone) return isBody ? inMacrotask(() => enter()) : inNextStep(() => enter());
    return rootPromise<void>((resolve, reject) => {
      const done: Done = (error) => (error ? reject(error) : resolve());
      // Jasmine's has `fail`, and the hook's then gets one too.
      relayDone(Object.assign(done, { fail: reject }), (untilDone) => inNextStep(() => untilDone(enter)));
    });
  }
}
