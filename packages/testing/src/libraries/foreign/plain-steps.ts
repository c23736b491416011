import { isThenable } from '../../clock/real-waits';
import type { VirtualTimer } from '../../clock/virtual-timer';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { ProxyZoneSpec } from '../../specs/proxy-spec';
import { Delegation } from '../../scopes/delegation';
import { TestScope } from '../../scopes/test-scope';
import { isTheirs } from './advance';

/** The pending timers that would be on the foreign clock, had they been set outside `fakeAsync`. */
export function usersTimers(spec: FakeAsyncZoneSpec): VirtualTimer[] {
  const { clock } = spec;
  const timers = new Set([...clock.pending(), ...clock.intervals]);
  return [...timers].filter(
    (timer) =>
      timer.role === 'normal' &&
      timer.author.kind !== 'plumbing' &&
      timer.holder?.state() !== 'off' &&
      isTheirs(spec, timer),
  );
}

/** What keeps a foreign clock on the time line of one virtual clock. */
export interface ClockLink {
  /** Takes on what a step of the test did to the foreign clock outside `fakeAsync`. */
  resume(): void;
  /** Moves the foreign clock to our time, running nothing. */
  bringIntoStep(): void;
}

/**
 * A hook outside `fakeAsync` often ends a test with `jest.runOnlyPendingTimers()` or `jest.clearAllTimers()`.
 * That has to reach the timers that the test left on its virtual clock. With none there, the call is `theirs`.
 */
export function fromPlainStep(
  linkTo: (spec: FakeAsyncZoneSpec) => ClockLink | undefined,
  act: (spec: FakeAsyncZoneSpec) => unknown,
  theirs: () => unknown,
): unknown {
  const spec = TestScope.current()?.fakeAsync;
  const link = spec && linkTo(spec);
  if (!link || ProxyZoneSpec.get()?.getDelegate() || usersTimers(spec).length === 0) return theirs();

  const delegation = new Delegation(spec, true);
  const leave = (): void => {
    link.bringIntoStep();
    delegation.release();
  };
  let result: unknown;
  try {
    result = delegation.run(() => {
      link.resume();
      return act(spec);
    });
    return isThenable(result) ? Promise.resolve(result).finally(leave) : result;
  } finally {
    if (!isThenable(result)) leave();
  }
}
