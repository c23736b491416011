const { createClock } = require('@sinonjs/fake-timers');
const fc = require('fast-check');
const harness = require('tickzone/testing');
const { interpret, programs, timersOf } = require('../support/clock-program');

function onSinon(work) {
  const clock = createClock(0);
  const { tick, setSystemTime } = clock;
  return work({ ...timersOf(clock), tick, setSystemTime, state: () => clock.Date.now() });
}

function onOurs(work) {
  const clock = { ...harness, ...timersOf(globalThis), state: () => Date.now() };
  return harness.fakeAsync(() => work(clock), { now: 0, leaks: 'ignore', stacks: 'none' })();
}

/** Keeps what an interval's callback sets from coming due with its next round, which is a known difference. */
function avoidOwnRound(steps, period) {
  return steps.map((step) => {
    const delay = step.delay === period ? period + 1 : step.delay;
    const body = step.body && avoidOwnRound(step.body, step.name === 'setInterval' ? delay : NaN);
    return { ...step, delay, body };
  });
}

function expectSameLogs(arbitrary) {
  const property = fc.property(arbitrary, (steps) => {
    const program = avoidOwnRound(steps, NaN);
    const run = (clock) => interpret(program, clock).join('\n');
    expect(onOurs(run)).toBe(onSinon(run));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
}

/** When a timeout with this delay fires. */
const firingTime = (delay) => (clock) => {
  let time;
  clock.setTimeout(() => (time = clock.state()), delay);
  clock.tick(2 ** 31);
  return time;
};

describe('as in @sinonjs/fake-timers', () => {
  const delay = fc.integer({ min: 1, max: 12 });

  test('timeouts and intervals run in the same order, at the same times', () => {
    const nested = ['setTimeout', 'setTimeout', 'setInterval', 'clear'];
    expectSameLogs(programs({ top: [...nested, 'tick', 'tick'], nested, delay }));
  });

  test('so do immediates among them', () => {
    const top = ['setTimeout', 'setInterval', 'setImmediate', 'clear', 'tick'];
    expectSameLogs(programs({ top, nested: ['setTimeout', 'clear'], delay }));
  });

  test('so do timeouts around a change of the system time', () => {
    const nested = ['setTimeout', 'setTimeout', 'clear'];
    expectSameLogs(programs({ top: [...nested, 'tick', 'setSystemTime'], nested, delay }));
  });

  test.each([undefined, null, 0, -0, -5, NaN, 'soon', '7', 7.9, 0.4, false, [9], 2 ** 31 - 1, 2 ** 31])(
    'a delay of %p is coerced alike',
    (given) => expect(onOurs(firingTime(given))).toBe(onSinon(firingTime(given))),
  );
});

describe('unlike in @sinonjs/fake-timers', () => {
  const both = (work) => ({ ours: onOurs(work), sinon: onSinon(work) });
  const logged = (work) =>
    both((clock) => {
      const log = [];
      work(clock, (name) => () => log.push(`${name}@${clock.state()}`));
      return log.join(' ');
    });

  test.each([
    ['1e2', 100, 1],
    ['7px', 0, 7],
    [true, 1, 0],
    [Infinity, 1, 0],
  ])('a delay of %p is converted as Node converts it', (given, ours, sinon) => {
    expect(both(firingTime(given))).toEqual({ ours, sinon });
  });

  test('a zero delay is zero inside a callback too', () => {
    const logs = logged((clock, note) => {
      clock.setTimeout(() => clock.setTimeout(note('inner'), 0), 5);
      clock.tick(10);
    });
    expect(logs).toEqual({ ours: 'inner@5', sinon: 'inner@6' });
  });

  test('an immediate takes its turn by creation among the timers that are due', () => {
    const logs = logged((clock, note) => {
      clock.setTimeout(note('timeout'), 0);
      clock.setImmediate(note('immediate'));
      clock.tick(0);
    });
    expect(logs).toEqual({ ours: 'timeout@0 immediate@0', sinon: 'immediate@0 timeout@0' });
  });

  test("an interval's next round goes behind what its callback set, as in Node", () => {
    const logs = logged((clock, note) => {
      clock.setInterval(() => (note('round')(), clock.setTimeout(note('timeout'), 5)), 5);
      clock.tick(10);
    });
    expect(logs).toEqual({ ours: 'round@5 timeout@10 round@10', sinon: 'round@5 round@10 timeout@10' });
  });

  test('a cleared timer cannot be refreshed, as in Node', () => {
    const logs = logged((clock, note) => {
      const handle = clock.setTimeout(note('cleared'), 5);
      clock.clear({ name: 'setTimeout', handle });
      handle.refresh();
      clock.tick(5);
    });
    expect(logs).toEqual({ ours: '', sinon: 'cleared@5' });
  });

  test('an advance throws every error, not only the first', () => {
    const thrown = both((clock) => {
      for (const message of ['one', 'two']) {
        clock.setTimeout(() => {
          throw new Error(message);
        }, 1);
      }
      return interpret([], clock);
    });
    expect(thrown).toEqual({ ours: ['tick throws one,two | 30'], sinon: ['tick throws one | 30'] });
  });
});
