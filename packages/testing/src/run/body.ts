import { toLastDeadline, untilFlushed } from '../clock/goals';
import { joinForeignTimers, leaveForeignTimers, updateForeignTimers } from '../foreign-timers/join';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { AsyncBody, type Outcome } from './async-body';
import { Delegation } from './delegation';
import { OpenPromises } from './open-promises';
import { isThenable, rootPromise } from './real-waits';
import type { Call } from './test-function';

/** Gets the errors of a body that has ended, and throws if the call is to fail. */
export type Conclusion = (errors: unknown[], cutShort: boolean) => void;

/** What follows a body: its microtasks, and the `flush` option. */
function wrapUp(spec: FakeAsyncZoneSpec): void {
  const { advancer, settings } = spec;
  updateForeignTimers(spec);
  const flush = settings.strictFlush ? untilFlushed(Infinity, true) : toLastDeadline(true);
  advancer.advance('fakeAsync', settings.flush ? flush : undefined);
}

function watchPromises(spec: FakeAsyncZoneSpec): OpenPromises | undefined {
  const { stacks } = spec.settings;
  return stacks === 'none'
    ? undefined
    : new OpenPromises((zone) => spec.owns(zone), stacks === 'all').start();
}

/**
 * Runs a body on the clock of `spec`. A synchronous body has ended on return. For one that returns a
 * promise, the result is a promise, and the clock is kept until that settles.
 */
export function runBody(
  spec: FakeAsyncZoneSpec,
  call: Call,
  wholeTest: boolean,
  conclude: Conclusion,
): unknown {
  const delegation = new Delegation(spec, wholeTest);
  // Watching slows every promise down. Outside a runner it waits for the body to return one.
  const mayWait = call.isAsync || ((call.byRunner || call.scope !== undefined) && call.mayReturnPromise());
  if (mayWait) spec.io.start();
  let promises = call.isAsync || (mayWait && call.byRunner) ? watchPromises(spec) : undefined;

  const finish = (outcome: Outcome, isWrappedUp: boolean): unknown => {
    promises?.stop();
    const errors = outcome.failed ? [outcome.error] : [];
    try {
      // Even after a failure, so that no microtask of this test is left to run in the next.
      if (outcome.failed) delegation.run(() => spec.advancer.drain());
      else if (!isWrappedUp) delegation.run(() => wrapUp(spec));
    } catch (error) {
      errors.push(error);
    }
    leaveForeignTimers(spec);
    const cutShort = outcome.failed && outcome.cutShort === true;
    try {
      conclude([...errors, ...spec.errors.takeThrown()], cutShort);
    } finally {
      delegation.release(cutShort);
    }
    return outcome.failed ? undefined : outcome.value;
  };

  let result: unknown;
  let pending: PromiseLike<unknown> | undefined;
  try {
    delegation.run(() => {
      joinForeignTimers(spec);
      result = call.body();
      if (isThenable(result)) pending = result;
      else wrapUp(spec);
    });
  } catch (error) {
    return finish({ failed: true, error }, false);
  }
  if (pending === undefined) return finish({ failed: false, value: result }, true);

  if (!mayWait) spec.io.startLate();
  promises ??= watchPromises(spec);
  const likeZoneJs = !spec.settings.autoAdvance && !spec.settings.strictFlush;
  // In zone.js a native await leaves the zone, so what the body waits for after that takes real time.
  const keepsRealPace = likeZoneJs && call.isAsync && spec.settings.flush;
  return rootPromise((resolve, reject) => {
    const body: AsyncBody = new AsyncBody(
      spec,
      pending!,
      promises,
      keepsRealPace,
      call.byRunner,
      (outcome) => {
        call.waits?.endWait(body, outcome.failed && outcome.cutShort);
        try {
          resolve(finish(outcome, false));
        } catch (error) {
          reject(error);
        }
      },
    );
    call.waits?.beginWait(body, () => delegation.release(true));
    // zone.js flushes as soon as the body first waits, and its suites count on that.
    if (likeZoneJs) flushEarly(spec, delegation);
  });
}

function flushEarly(spec: FakeAsyncZoneSpec, delegation: Delegation): void {
  try {
    delegation.run(() => wrapUp(spec));
  } catch (error) {
    spec.errors.add(error);
  }
}
