// Keeps the mock timers of `node:test`, which are `t.mock.timers` and `mock.timers`, on one time line with each virtual clock.
import { nodeHost, patches } from '@tickzone/core';
import { byTime, toLastDeadline, type GoalMaker } from '../../clock/goals';
import { misuse } from '../../reports/misuse';
import { checkArgument, DURATION } from '../../settings/options';
import { currentFakeAsync } from '../../specs/fake-async-spec';
import type { Library } from '../../scopes/library';
import { MockClock } from './mock-clock';
import { watchMockedApis } from './mocked-apis';

type MockTimers = typeof import('node:test').mock.timers;

/** Those that are enabled now. Each test has a `MockTimers` of its own, and so has the module. */
const enabled = new Map<object, MockClock>();

function routeEnabling(prototype: MockTimers): void {
  const { tick, setTime } = prototype;
  patches.method(prototype, 'enable', (enable) => {
    return function (this: unknown, ...args) {
      const timers = this as MockTimers;
      const routeApis = watchMockedApis();
      enable.apply(timers, args);
      const now = Number((args[0] as { now?: unknown } | undefined)?.now || 0);
      const own = { tick: tick.bind(timers), setTime: setTime.bind(timers) };
      const mock = new MockClock(own, now);
      enabled.set(timers, mock);
      routeApis(mock);
      mock.turnOn();
    };
  });
  patches.method(prototype, 'reset', (reset) => {
    return function (this: unknown, ...args) {
      enabled.get(this as object)?.turnOff();
      enabled.delete(this as object);
      return reset.apply(this, args);
    };
  });
}

/** Replaces a method for the time that its timers are enabled. Before and after, it throws their own error. */
function control(
  prototype: MockTimers,
  name: string,
  act: (mock: MockClock, args: unknown[], theirs: () => unknown) => unknown,
): void {
  patches.method(prototype, name, (original) => {
    return function (this: unknown, ...args) {
      const mock = enabled.get(this as object);
      const theirs = (): unknown => original.apply(this, args);
      return mock ? act(mock, args, theirs) : theirs();
    };
  });
}

function routeControls(prototype: MockTimers): void {
  control(prototype, 'tick', (mock, [ms = 1], theirs) => {
    const makeGoal = (): GoalMaker => {
      checkArgument('mock.timers.tick', 'milliseconds', ms, DURATION);
      return byTime(ms as number);
    };
    return mock.advance(makeGoal, () => ((ms as number) >= 0 ? mock.passTime(Number(ms), theirs) : theirs()));
  });
  // Theirs calls `tick`, which keeps the books.
  control(prototype, 'runAll', (mock, _, theirs) => mock.advance(() => toLastDeadline(true), theirs));
  control(prototype, 'setTime', (mock, [time = 0], theirs) => {
    // It checks the argument.
    theirs();
    const spec = currentFakeAsync();
    if (!spec) return void Object.assign(mock, { now: time, skew: 0 });
    mock.skipTo(mock.now);
    if (mock.mocksDate) spec.clock.wallNow = time as number;
  });
}

/** Node exports no `MockTimers`, and Node 20 prints a warning for the first that is made. So this waits for the user's. */
function routeOnFirstUse(tracker: object): void {
  const prototype = Object.getPrototypeOf(tracker) as object;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, 'timers');
  if (!descriptor?.get) return;
  let isRouted = false;
  function get(this: unknown): MockTimers {
    const timers = descriptor!.get!.call(this) as MockTimers;
    if (isRouted) return timers;
    isRouted = true;
    routeEnabling(Object.getPrototypeOf(timers) as MockTimers);
    routeControls(Object.getPrototypeOf(timers) as MockTimers);
    return timers;
  }
  patches.property(prototype, 'timers', { ...descriptor, get });
}

function refuseUnseenMocks(): void {
  if (enabled.size > 0 || globalThis.setTimeout?.name !== 'bound #createTimer') return;
  throw misuse(
    'The mock timers of node:test were taken before Tickzone loaded, so fakeAsync() cannot share a time line with them. ' +
      'Load Tickzone first, as --import tickzone/node-test does.',
  );
}

/** In a sandbox they would replace the globals of another realm. */
export const MOCK_TIMERS: Library =
  !nodeHost || nodeHost.sandboxed
    ? {}
    : {
        install: () => patches.whenLoaded('test', (module) => module?.mock && routeOnFirstUse(module.mock)),
        otherClock: { join: refuseUnseenMocks, update: refuseUnseenMocks },
      };
