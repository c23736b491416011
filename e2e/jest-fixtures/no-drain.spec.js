// For a Node whose queues cannot be drained.
const { fakeAsync, flush, tick, tickAsync, waitForAsync } = require('tickzone/testing');

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
async function twoSleeps(log) {
  for (const step of [1, 2]) log.push((await sleep(10)) ?? step);
}

test('passed: timers, then chains and nextTick still run', fakeAsync(() => {
  const log = [];
  sleep(10)
    .then(() => sleep(5))
    .finally(() => process.nextTick(() => log.push('tick')))
    .then(() => log.push('then'));
  expect(flush()).toBe(15);
  expect(log).toEqual(['then', 'tick']);
}));

test('failed: tick refuses a native await', fakeAsync(() => tick(20, void twoSleeps([]))));
test('failed: a leak', fakeAsync(() => void sleep(10)));
test('failed: a rejection', fakeAsync(() => void Promise.reject(new Error('unhandled'))));
test('failed: a native rejection', fakeAsync(() => void (async () => Promise.reject(new Error('native')))()));

test('passed: tickAsync and auto-advance drive native await', fakeAsync(
  async () => {
    const log = [];
    twoSleeps(log);
    await tickAsync(20);
    await twoSleeps(log);
    expect([log, Date.now()]).toEqual([[1, 2, 1, 2], 40]);
  },
  { now: 0 },
));

describe('waitForAsync', () => {
  const log = [];
  beforeEach(waitForAsync(() => void twoSleeps(log)));
  test('passed: waits for native await', () => expect(log).toEqual([1, 2]));
});
