// Each title starts with the status that the test must get.
const { Readable } = require('node:stream');
const { test, describe, expect, jest: runner, beforeAll, beforeEach, afterEach } = require('@jest/globals');
const { background, fakeAsync, flush, tick, waitForAsync } = require('tickzone/testing');

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const noop = () => {};
const fail = (message) => () => {
  throw new Error(message);
};

/** Declares a test that must fail, and after it one that shows that nothing was left behind. */
function failsAlone(title, fn, timeout) {
  test(`failed: ${title}`, fn, timeout);
  test(`passed: after ${title}`, () => {
    fakeAsync(() => expect(flush(void (async () => sleep(await 7))())).toBe(7))();
    return sleep(5);
  });
}

failsAlone(
  'virtual leak',
  fakeAsync(() => void setTimeout(noop, 50)),
);
failsAlone('real leak', () => void setTimeout(fail('a real leak fired'), 200));
failsAlone('real interval', () => void setInterval(fail('a real interval fired'), 200));
failsAlone('real leak with done', (done) => done(void setTimeout(noop, 5000)));
failsAlone(
  'throwing timer',
  fakeAsync(() => tick(1, void setTimeout(fail('in a timer')))),
);
failsAlone('throwing real timer', () => sleep(20, setTimeout(fail('in a real timer'))));
failsAlone(
  'throwing nextTick',
  fakeAsync(() => tick(1, process.nextTick(fail('in a tick')))),
);
failsAlone('throwing real nextTick', () => process.nextTick(fail('in a real tick')));
failsAlone(
  'stream error',
  fakeAsync(() => tick(1, void new Readable().destroy(new Error('in a stream')))),
);
failsAlone('real stream error', () => void new Readable().destroy(new Error('in a real stream')));
failsAlone(
  'native rejection',
  fakeAsync(() => tick(1, void (async () => fail('in a function')(await 1))())),
);
failsAlone('real native rejection', () => void (async () => fail('in a real function')(await 1))());
failsAlone(
  'waitForAsync error',
  waitForAsync(() => void setTimeout(fail('while waiting'), 1)),
);
failsAlone(
  'waitForAsync timeout',
  waitForAsync(() => void setInterval(noop, 5)),
  50,
);
failsAlone(
  'async body timeout',
  fakeAsync(() => new Promise(noop), { stallLimit: 60_000 }),
  50,
);
failsAlone(
  'throwing half-way',
  fakeAsync(() => fail('half-way')(setInterval(fail('an interval fired'), 1))),
);

test('passed: an unreferenced timer', () => {
  const timer = setTimeout(noop, 5000);
  if (timer.unref) timer.unref();
  else clearTimeout(timer);
});
test('passed: background work', () => void background(() => setInterval(fail('background work fired'), 200)));
test('passed: a zero-delay timer', () => void setTimeout(noop));
test('passed: a rejection that is handled late', async () => {
  const rejected = Promise.reject(new Error('handled late'));
  await sleep(5);
  await rejected.catch(noop);
});
test('passed: fakeAsync with done', fakeAsync((done) => void setTimeout(done, 60_000)));
test.each([[5]])(
  'passed: fakeAsync with each and done',
  fakeAsync((ms, done) => void setTimeout(done, ms)),
);
test.each`
  ms
  ${60_000}
`(
  'passed: fakeAsync with a template',
  fakeAsync(({ ms }) => expect(flush(void sleep(ms))).toBe(ms)),
);

test.failing(
  'passed: failing by a virtual leak',
  fakeAsync(() => void setTimeout(noop, 50)),
);
test.failing('passed: failing by a real leak', () => void setTimeout(noop, 5000));
test.failing(
  'passed: failing by a throw and a leak',
  fakeAsync(() => fail('meant')(setTimeout(noop, 50))),
);
test.failing('failed: failing with nothing wrong', fakeAsync(noop));

describe('concurrent', () => {
  const onOwnClock = (step) =>
    fakeAsync(
      async () => {
        for (let i = 0; i < 5; i++) await sleep(step);
        expect(Date.now()).toBe(5 * step);
      },
      { now: 0 },
    );
  test.concurrent('passed: one concurrent clock', onOwnClock(1));
  test.concurrent('passed: another concurrent clock', onOwnClock(1000));
  test.concurrent(
    'failed: a concurrent leak',
    fakeAsync(async () => void setTimeout(noop, 50)),
  );
  test.concurrent.failing('passed: a concurrent failing leak', async () => void setTimeout(noop, 5000));
  test.concurrent(
    'failed: a concurrent timeout',
    waitForAsync(() => void setInterval(noop, 5)),
    50,
  );
});

describe('teardown', () => {
  let timers;
  let suiteTimer;
  beforeAll(() => void (suiteTimer = setInterval(noop, 5)));
  afterAll(() => clearInterval(suiteTimer));
  beforeEach(() => void (timers = []));
  afterEach(() => timers.forEach((timer) => clearTimeout(timer)));

  test('passed: a virtual timer that afterEach clears', fakeAsync(() =>
    void timers.push(setTimeout(noop, 50))));
  test('passed: a real timer that afterEach clears', () => void timers.push(setTimeout(noop, 5000)));
});

describe('a leaking hook', () => {
  afterEach(fakeAsync(() => void setTimeout(noop, 50)));
  test('failed: a leak from afterEach', noop);
});

describe('spies', () => {
  afterEach(() => void runner.restoreAllMocks());
  failsAlone(
    'spying and throwing',
    fakeAsync(() => {
      runner.spyOn(globalThis, 'setTimeout').mockImplementation(noop);
      runner.spyOn(globalThis, 'Date').mockImplementation(noop);
      runner.spyOn(globalThis, 'Promise').mockImplementation(noop);
      fail('with spies on')();
    }),
  );
  test('passed: a spy that calls through', fakeAsync(() => {
    const spy = runner.spyOn(globalThis, 'setTimeout');
    expect(flush(void sleep(30))).toBe(30);
    expect(spy).toHaveBeenCalledTimes(1);
  }));
});

test('passed: no cancelled timer fires', () => sleep(250));
