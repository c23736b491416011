import { pendingTasks, tick, useFakeAsync } from 'tickzone/testing';
import { Poller } from '../src/poller';

// The hooks and the body of each test below share one virtual clock.
useFakeAsync({ now: '2030-01-01T00:00:00Z' });

let poller: Poller<string>;

beforeEach(() => {
  poller = new Poller(async () => new Date().toISOString(), 5000);
});

// Without this, a test that leaves the poller running fails and names the line that started it.
afterEach(() => poller.stop());

test('reads every five seconds', () => {
  tick(4999);
  expect(poller.latest).toBeUndefined();
  tick(10_001);
  expect(poller.latest).toBe('2030-01-01T00:00:15.000Z');
});

test('leaves nothing behind once it is stopped', () => {
  poller.stop();
  expect(pendingTasks()).toEqual([]);
});
