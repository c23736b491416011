const fs = require('node:fs');
const {
  background,
  fakeAsync,
  flushAsync,
  flushMicrotasks,
  realTime,
  tick,
  tickAsync,
} = require('tickzone/testing');
const { here, rejectionOf, sleep } = require('../support/helpers');

const never = () => new Promise(() => {});

describe('an async body', () => {
  test('passes an hour of back-off at once, and returns its result', async () => {
    const run = fakeAsync(
      async () => {
        for (let minute = 0; minute < 60; minute++) await sleep(60_000);
        return Date.now();
      },
      { now: 0 },
    );
    expect(await run()).toBe(3_600_000);
  });

  test('stops the clock when it ends, so a later timer is a leak', async () => {
    const run = fakeAsync(() => Promise.race([sleep(10), sleep(5000)]));
    expect((await rejectionOf(run())).message).toMatch(/^1 timer\(s\)[^]*due in 4990 ms/);
  });

  test('holds time while its real I/O is out', fakeAsync(
    async () => {
      const guard = setTimeout(() => expect('the guard').toBe('never fired'), 1);
      await fs.promises.readFile(__filename);
      await realTime(() => sleep(10));
      clearTimeout(guard);
      expect(Date.now()).toBe(0);
    },
    { now: 0 },
  ));

  test.each([
    ['in a test', (run) => run()],
    ['outside any test', (run) => Zone.root.run(run)],
  ])('holds it too for a plain function that returns a promise, called by hand %s', async (_, call) => {
    const run = fakeAsync(
      () => Promise.race([fs.promises.readFile(__filename).then(Date.now), sleep(1, 'guard')]),
      { now: 0, leaks: 'ignore' },
    );
    expect(await call(run)).toBe(0);
  });

  test("fails with a task's error while it waits", async () => {
    const error = new Error('in a timer');
    const run = fakeAsync(async () => {
      setTimeout(() => {
        throw error;
      }, 5);
      await never();
    });
    expect(await rejectionOf(run())).toBe(error);
  });

  test('stalls on a wait that nothing can end, and names the line', async () => {
    const line = here(3);
    const run = fakeAsync(
      async () => {
        background(() => setInterval(() => {}, 1000));
        await never();
      },
      { stallLimit: 20 },
    );
    const { message } = await rejectionOf(run());
    expect(message).toMatch(/^The test stalled: it waited for 20 ms of real time \(stallLimit\)/);
    expect(message).toMatch(new RegExp(`await\\n.*${line.split(':')[0]}`));
  });

  test('shows an unhandled rejection beside the stall that it caused', async () => {
    const run = fakeAsync(() => new Promise((resolve) => Promise.reject(new Error('lost')).then(resolve)), {
      stallLimit: 10,
    });
    expect((await rejectionOf(run())).message).toMatch(/stallLimit[^]*Error: lost/);
  });

  test('does not advance with autoAdvance off', async () => {
    const run = fakeAsync(() => sleep(5), { autoAdvance: false, stallLimit: 10 });
    expect((await rejectionOf(run())).message).toMatch(/autoAdvance is off[^]*setTimeout 5 ms[^]*tickAsync/);
  });

  test('is stopped when only a poller keeps it going', async () => {
    const run = fakeAsync(() => never(setInterval(function poll() {}, 50)), { taskLimit: 3000 });
    expect((await rejectionOf(run())).message).toMatch(/limit[^]*setInterval 50 ms, calls poll/);
  });

  test("never sees another's time, nor lends the caller its own", async () => {
    const run = fakeAsync(
      async (step) => {
        for (let i = 0; i < 5; i++) await (i % 2 ? sleep(step) : tickAsync(step));
        return Date.now();
      },
      { now: 0 },
    );
    const both = Promise.all([run(1), run(1000)]);
    expect(Date.now()).toBeGreaterThan(Date.parse('2020-01-01'));
    expect(await both).toEqual([5, 5000]);
  });
});

describe('after an await', () => {
  test('tickAsync and flushAsync drive native await, and only as far as asked', fakeAsync(
    async () => {
      await null;
      const log = [];
      (async () => {
        for (const step of [1, 2, 3]) log.push(await sleep(100, step));
      })();
      await tickAsync(150);
      expect([log, Date.now()]).toEqual([[1], 150]);
      expect(await flushAsync()).toBe(150);
      expect(log).toEqual([1, 2, 3]);
    },
    { now: 0 },
  ));

  test('tick still runs timers, then chains and nextTick', fakeAsync(async () => {
    await null;
    const log = [];
    sleep(5, 'then')
      .finally(() => process.nextTick(() => log.push('tick')))
      .then((value) => log.push(value));
    tick(5);
    expect(log).toEqual(['then', 'tick']);
  }));

  test.each([
    ['a value', async () => void (await 1)],
    ['a timer', async () => void (await sleep(5))],
    ['a thenable', async () => void (await { then: (resolve) => resolve() })],
    ["an async function's result", () => (async () => 1)().then(() => {})],
    ['a returned promise', () => (async () => sleep(5))().then(() => {})],
  ])(
    'tick throws rather than skip a native await of %s',
    fakeAsync(async (_, start) => {
      await null;
      const started = start();
      expect(() => tick(5)).toThrow(/cannot run a native await[^]*tickAsync/);
      await started;
    }),
  );

  test('a skipped job that no hook announced still fails the test', async () => {
    const run = fakeAsync(async () => {
      await null;
      (async () => ({ then: () => {} }))();
      flushMicrotasks();
    });
    expect((await rejectionOf(run())).message).toMatch(/went past a native await[^]*tickAsync/);
  });

  test('a native await that is not ready does not stop tick', fakeAsync(
    async () => {
      await null;
      const waiting = (async () => void (await sleep(100)))();
      tick(99);
      await waiting;
      expect(Date.now()).toBe(100);
    },
    { now: 0 },
  ));
});

test('a tickAsync that is not awaited says so', async () => {
  let advance;
  fakeAsync(() => void (advance = tickAsync(5)))();
  expect((await rejectionOf(advance)).message).toMatch(/await the call/);
});
