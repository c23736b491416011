import { isThenable } from '../../clock/real-waits';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { ProxyZoneSpec } from '../../specs/proxy-spec';
import { Delegation } from '../../test/delegation';
import { TestRun } from '../../test/test-run';
import { usersTimers } from './advances';
import type { ForeignClock } from './foreign-clock';

/**
 * A hook outside `fakeAsync` often ends a test with `jest.runOnlyPendingTimers()` or `jest.clearAllTimers()`.
 * That has to reach the timers that the test left on its virtual clock. With none there, the call is `theirs`.
 */
export function fromPlainStep(
  foreign: ForeignClock,
  act: (spec: FakeAsyncZoneSpec) => unknown,
  theirs: () => unknown,
): unknown {
  const spec = TestRun.current()?.fakeAsync;
  const bridge = spec && foreign.existingBridge(spec);
  if (!bridge || ProxyZoneSpec.get()?.getDelegate() || usersTimers(spec.clock).length === 0) return theirs();

  const delegation = new Delegation(spec, true);
  const leave = (): void => {
    bridge.bringIntoStep();
    delegation.release();
  };
  let result: unknown;
  try {
    result = delegation.run(() => {
      bridge.resume();
      return act(spec);
    });
    return isThenable(result) ? Promise.resolve(result).finally(leave) : result;
  } finally {
    if (!isThenable(result)) leave();
  }
}
