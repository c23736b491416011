// The options with which a suite keeps the meaning that it had on real time, or on other fake timers.
const { readFile } = require('node:fs/promises');
const { background, fakeAsync, tick, tickAsync, useFakeAsync } = require('tickzone/testing');
const { requireAsDependency } = require('../support/dependency');
const { rejectionOf, sleep, thrownBy } = require('../support/helpers');

const noop = () => {};
const {
  setTimeout: setTimeoutAtImport,
  setImmediate: setImmediateAtImport,
  setInterval: setIntervalAtImport,
  clearInterval: clearIntervalAtImport,
} = globalThis;
const sleepPastFakeTimers = (ms) => new Promise((resolve) => setTimeoutAtImport(resolve, ms));
const failureOf = async (body, options) => (await rejectionOf(fakeAsync(body, options)())).message;

afterEach(() => void jest.useRealTimers());

describe("autoAdvance: 'followTimers'", () => {
  const options = { autoAdvance: 'followTimers', stallLimit: 30 };
  const run = (body, more) => fakeAsync(body, { ...options, ...more })();

  test('time jumps before the fake timers are on, and after they are off', () =>
    run(async () => {
      await sleep(60_000);
      jest.useFakeTimers();
      jest.advanceTimersByTime(10);
      jest.useRealTimers();
      await sleep(60_000);
    }));

  test.each([0, 500])('a wait for %i ms on the fake timers fails, and names the timer', async (ms) => {
    const message = await failureOf(async () => (jest.useFakeTimers(), await sleep(ms)), options);
    expect(message).toMatch(new RegExp(`followTimers[^]*setTimeout ${ms} ms[^]*other-timers.test.js`));
  });

  test('a zero timeout waits out real I/O, and takes no time whatever minDelay says', () =>
    run(
      async () => {
        const deferred = jest.fn();
        jest.useFakeTimers();
        setTimeout(deferred);
        await readFile(__filename);
        expect(deferred).not.toHaveBeenCalled();
        jest.advanceTimersByTime(0);
        expect(deferred).toHaveBeenCalled();
      },
      { minDelay: 1 },
    ));

  test('a sleep that would have been real moves neither their timers nor their date', () =>
    run(async () => {
      const fired = jest.fn();
      jest.useFakeTimers({ now: 0 });
      setTimeout(fired, 100);
      await sleepPastFakeTimers(5000);
      jest.advanceTimersByTime(99);
      expect([Date.now(), fired.mock.calls.length]).toEqual([99, 0]);
      jest.advanceTimersByTime(1);
      expect(fired).toHaveBeenCalled();
    }));

  test.each([{ advanceTimers: true }, { doNotFake: ['setTimeout', 'clearTimeout'] }])(
    '%j lets a sleep end',
    (config) =>
      run(async () => {
        jest.useFakeTimers(config);
        await sleep(60_000);
      }),
  );

  /** Each plays a scene on Jest's timers, and logs what it sees. */
  const SCENES = {
    'an advance runs no promise reaction': async (log) => {
      Promise.resolve().then(() => log('before'));
      setTimeout(() => Promise.resolve().then(() => setTimeout(log, 1, 'chained')), 10);
      setTimeout(log, 20, 'second');
      jest.advanceTimersByTime(100);
      log('returned');
      await jest.advanceTimersByTimeAsync(1);
    },
    'a faked nextTick waits for an advance': async (log) => {
      process.nextTick(log, 'first');
      await null;
      log('awaited');
      setTimeout(() => process.nextTick(log, 'from a timer'), 5);
      setTimeout(log, 5, 'next timer');
      jest.advanceTimersByTime(5);
      queueMicrotask(() => log('asked for'));
      Promise.resolve().then(() => log('reaction'));
      jest.runAllTicks();
      process.nextTick(log, 'last');
      await jest.advanceTimersByTimeAsync(0);
    },
    'an asynchronous advance lets real immediates run, in no time': async (log) => {
      setImmediateAtImport(() => (log('real'), setTimeout(log, 5, 'set by it')));
      await sleepPastFakeTimers(2);
      setTimeout(() => (log('first'), setImmediateAtImport(log, 'real again')), 1);
      setTimeout(log, 900, 'last');
      await jest.runAllTimersAsync();
    },
    'advances, counts and clears pass real timers by': async (log) => {
      const real = setIntervalAtImport(log, 60_000, 'real');
      for (const advance of ['runOnlyPendingTimers', 'runAllTimers', 'runAllTimersAsync']) {
        setTimeout(log, 10, advance);
        log(jest.getTimerCount());
        await jest[advance]();
      }
      jest.advanceTimersByTime(600_000);
      await jest.advanceTimersByTimeAsync(600_000);
      const slept = sleepPastFakeTimers(1);
      jest.clearAllTimers();
      await slept;
      clearIntervalAtImport(real);
    },
  };

  test.each(Object.keys(SCENES))('as with no clock, %s', async (name) => {
    const play = async () => {
      const seen = [];
      jest.useFakeTimers({ now: 0 });
      await SCENES[name]((what) => seen.push([what, Date.now()]));
      jest.useRealTimers();
      return seen;
    };
    const expected = await play();
    expect(expected.length).toBeGreaterThan(3);
    expect(await run(play)).toEqual(expected);
  });

  test('their timers go when they are turned off', () =>
    run(async () => {
      const fired = jest.fn();
      jest.useFakeTimers();
      setTimeout(fired, 10);
      jest.useRealTimers();
      await sleep(100);
      expect(fired).not.toHaveBeenCalled();
    }));

  test("one that is left on them is a leak, except under 'asOnRealTime'", async () => {
    const body = async () => (jest.useFakeTimers(), void setTimeout(noop, 900));
    expect(await failureOf(body, options)).toContain('1 timer(s)');
    jest.useRealTimers();
    await run(body, { leaks: 'asOnRealTime' });
  });
});

describe('timeLimit', () => {
  test('allows waits up to it, and any advance by hand', fakeAsync(
    async () => {
      await sleep(600);
      await tickAsync(60_000);
      await sleep(400);
    },
    { timeLimit: 1000 },
  ));

  test('fails the wait that would pass it, and names the timer', async () => {
    const message = await failureOf(async () => (await sleep(600), await sleep(401)), { timeLimit: 1000 });
    expect(message).toMatch(/1001 ms[^]*timeLimit[^]*setTimeout 401 ms/);
  });

  test("is the runner's timeout with 'runner'", async () => {
    await fakeAsync(() => sleep(70_000), { timeLimit: 'runner' })();
    expect(await failureOf(() => sleep(70_001), { timeLimit: 'runner' })).toContain('70000 ms (timeLimit)');
  }, 70_000);

  test('is not used up by background work', async () => {
    const body = () => (background(() => setInterval(noop, 600)), new Promise(noop));
    expect(await failureOf(body, { timeLimit: 1000, stallLimit: 20 })).toContain('stalled');
  });
});

describe("leaks: 'asOnRealTime'", () => {
  const options = { leaks: 'asOnRealTime' };

  test("runs a zero timeout, and drops an unref'ed timer", () => {
    const [zero, unreferenced] = [jest.fn(), jest.fn()];
    fakeAsync(() => void [setTimeout(zero), setInterval(unreferenced, 1).unref()], options)();
    expect([zero.mock.calls.length, unreferenced.mock.calls.length]).toEqual([1, 0]);
  });

  function loop() {
    setImmediate(loop);
  }

  test.each([
    ['a longer timer', () => void setTimeout(noop, 2), '1 timer(s)'],
    ['one that a zero timeout sets', () => void setTimeout(() => setTimeout(noop, 900)), '900 ms'],
    ['an endless chain', loop, '1 timer(s)'],
    ['what a zero timeout throws', () => void setTimeout(() => expect(1).toBe(2)), 'Expected'],
  ])('still fails for %s', (_, body, message) => {
    expect(thrownBy(fakeAsync(body, options)).message).toContain(message);
  });
});

describe('realTimeIn', () => {
  const budget = requireAsDependency(
    'budget',
    `exports.within = async (ms, work) => {
       const start = [Date.now(), performance.now()];
       let isLate = false;
       const timer = setTimeout(() => (isLate = true), ms);
       await work();
       clearTimeout(timer);
       return [isLate, Date.now() - start[0] >= ms, performance.now() - start[1] >= ms];
     };`,
  );
  const HOUR = 3_600_000;

  test.each([
    [['budget'], false],
    [['other'], true],
  ])("with %j, the package's limit runs out: %s", (realTimeIn, isLate) =>
    fakeAsync(
      async () => {
        const start = Date.now();
        expect(await budget.within(HOUR, () => sleep(2 * HOUR))).toEqual(Array(3).fill(isLate));
        expect(Date.now() - start).toBe(2 * HOUR);
      },
      { realTimeIn },
    )(),
  );
});

test.each([
  [{ timeLimit: -1 }, "or 'runner'"],
  [{ realTimeIn: [/x/] }, 'an array of package names'],
  [{ clock: 'shared' }, 'the option clock is for useFakeAsync()'],
])('fakeAsync refuses %j', (options, message) => {
  expect(() => fakeAsync(noop, options)).toThrow(message);
});

test('useFakeAsync refuses an unknown kind of clock', () => {
  expect(() => useFakeAsync({ clock: 'file' })).toThrow("'test' or 'shared'");
});

test('a stall names the timer of a dependency that went with an earlier clock', async () => {
  const { later } = requireAsDependency(
    'batcher',
    'let batch; exports.later = () => (batch ??= new Promise((resolve) => setTimeout(resolve, 21)));',
  );
  fakeAsync(() => void later(), { allowLeaks: ['batcher'] })();
  expect(await failureOf(later, { stallLimit: 20 })).toMatch(
    /setTimeout 21 ms[^]*batcher[^]*clock: 'shared'/,
  );
});

test('a clock takes over a loop of frames that an earlier one left running', () => {
  const { patches } = require('../../../../dist/core.cjs');
  const window = {
    requestAnimationFrame: (frame) => Number(setTimeoutAtImport(frame, 16)),
    cancelAnimationFrame: clearTimeout,
  };
  patches.timer(window, 'requestAnimationFrame');
  const ticker = requireAsDependency(
    'ticker',
    `exports.frames = 0;
     exports.start = (window) => window.requestAnimationFrame(function frame() {
       exports.frames++;
       if (!exports.isOver) window.requestAnimationFrame(frame);
     });`,
  );
  fakeAsync(() => void ticker.start(window), { allowLeaks: ['ticker'] })();
  fakeAsync(() => {
    const before = ticker.frames;
    tick(160);
    ticker.isOver = true;
    expect(ticker.frames - before).toBe(10);
  })();
});
