// Routes by zone the functions that `MockTimers.enable` puts in place. `reset` takes the routes away with them.
import { host, nodeHost, patches, type HostFunction } from '@tickzone/core';
import { currentClock } from '../../clock/zone-keys';
import { route, type Functions, type OffClock, type Route } from '../foreign/route';
import type { MockClock } from './mock-clock';

type Kind = 'timeout' | 'interval' | 'immediate';
type MockedFunction = [owner: object, name: string, kind: Kind | 'clear'];

function mockableFunctions(): MockedFunction[] {
  const promises = nodeHost!.builtin('timers/promises');
  const setters = (owner: object): MockedFunction[] => [
    [owner, 'setTimeout', 'timeout'],
    [owner, 'setInterval', 'interval'],
    [owner, 'setImmediate', 'immediate'],
  ];
  const callbackTimers = [globalThis, nodeHost!.builtin('timers')].flatMap((owner) => [
    ...setters(owner),
    ...['clearTimeout', 'clearInterval', 'clearImmediate'].map((name): MockedFunction => [
      owner,
      name,
      'clear',
    ]),
  ]);
  return [
    ...callbackTimers,
    ...setters(promises),
    [promises.scheduler, 'wait', 'timeout'],
    [AbortSignal, 'timeout', 'timeout'],
  ];
}

function routeSetter(mock: MockClock, [owner, name, kind]: MockedFunction, ours: HostFunction): void {
  route(
    owner,
    name,
    (_, args) => ours.apply(owner, args),
    (args, theirs) => {
      const handle = theirs();
      const delay = kind === 'immediate' ? 0 : args[typeof args[0] === 'function' ? 1 : 0];
      mock.noteTimer(handle, delay, kind === 'interval');
      return handle;
    },
  );
}

function routeClearer(mock: MockClock, [owner, name]: MockedFunction, ours: HostFunction): void {
  const clear: OffClock = ([handle], theirs) =>
    mock.timers.delete(handle) || !host.isStandInHandle(handle) ? theirs() : ours(handle);
  const onClock: Route = (spec, args, theirs) => {
    const wasTheirs = mock.timers.has(args[0]);
    clear(args, theirs);
    if (wasTheirs) mock.link(spec).update();
  };
  route(owner, name, onClock, clear);
}

function routeDate(mock: MockClock): void {
  const MockDate = globalThis.Date;
  const now = (): number => currentClock()?.wallNow ?? mock.wallNow;
  MockDate.now = patches.disguise(() => now(), MockDate.now);
  globalThis.Date = new Proxy(MockDate, {
    apply: () => new MockDate(now()).toString(),
    construct: (_, args) => Reflect.construct(MockDate, args.length > 0 ? args : [now()]) as Date,
  });
}

/** Call it before `enable`. It returns the step for afterwards, which routes whatever has been replaced. */
export function watchMockedApis(): (mock: MockClock) => void {
  const functions = mockableFunctions();
  const read = ([owner, name]: MockedFunction): HostFunction => (owner as Functions)[name]!;
  const before = functions.map(read);
  return (mock) => {
    functions.forEach((each, index) => {
      const ours = before[index]!;
      if (read(each) !== ours) (each[2] === 'clear' ? routeClearer : routeSetter)(mock, each, ours);
    });
    if (mock.mocksDate) routeDate(mock);
  };
}
