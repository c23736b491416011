// Routes by zone the functions that `MockTimers.enable` puts in place. `reset` takes the routes away with them.
import { nodeHost, type HostFunction } from '@tickzone/core';
import { route, type Functions } from '../foreign/route';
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
    (spec, args) => spec.onBehalfOf(mock, () => ours.apply(owner, args)),
    (args, theirs) => {
      const handle = theirs();
      const delay = kind === 'immediate' ? 0 : args[typeof args[0] === 'function' ? 1 : 0];
      mock.noteTimer(handle, delay, kind === 'interval');
      return handle;
    },
  );
}

/** Call it before `enable`. It returns the step for afterwards, which routes whatever has been replaced. */
export function watchMockedApis(): (mock: MockClock) => void {
  const functions = mockableFunctions();
  const read = ([owner, name]: MockedFunction): HostFunction => (owner as Functions)[name]!;
  const before = functions.map(read);
  const { Date } = globalThis;
  return (mock) => {
    functions.forEach((each, index) => {
      const ours = before[index]!;
      const [owner, name, kind] = each;
      if (read(each) === ours) return;
      if (kind === 'clear') mock.routeClearer(owner, name, ours);
      else routeSetter(mock, each, ours);
    });
    if (globalThis.Date !== Date) mock.routeDate();
  };
}
