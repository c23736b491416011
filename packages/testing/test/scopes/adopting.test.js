const { fakeAsync, flush, flushMicrotasks, tick, tickAsync, tickToNext } = require('tickzone/testing');
const { requireAsDependency } = require('../support/dependency');
const { here, rejectionOf, sleep, thrownBy } = require('../support/helpers');

const noop = () => {};
const cache = requireAsDependency(
  '@acme/cache',
  `exports.expire = (callback, ms) => setTimeout(callback, ms);
   exports.call = (callback) => callback();`,
);
const reportOf = (body, options) => thrownBy(fakeAsync(body, options)).message;

describe('allowLeaks', () => {
  const allowLeaks = ['@acme/cache'];
  function startAutosave() {
    setTimeout(noop, 900);
  }
  function pause(ms) {
    return new Promise((resolve) => setTimeout(resolve, ms));
  }

  test.each(['budget', 'none', 'all'])('excuses a package in a busy test, with stacks: %s', (stacks) => {
    const busy = (after) => () => {
      for (let count = 0; count < 500; count++) setTimeout(noop, 900);
      flush();
      for (let count = 0; count < 500; count++) cache.expire(noop, 900);
      after();
    };
    fakeAsync(busy(noop), { allowLeaks, stacks })();
    expect(reportOf(busy(startAutosave), { allowLeaks, stacks })).toMatch(/^1 timer\(s\)/);
  });

  test.each([
    ['its timer', () => (cache.expire(startAutosave, 1), tick(1))],
    ['its call', () => cache.call(startAutosave)],
  ])('does not excuse our timer from inside %s', (_, body) => {
    expect(reportOf(body, { allowLeaks })).toMatch(/^1 timer\(s\)/);
  });

  test.each(['@acme/cach', 'cache', '@acme/cache-two'])("'%s' is another package", (name) => {
    expect(reportOf(() => void cache.expire(noop, 5), { allowLeaks: [name] })).toMatch(/^1 timer/);
  });

  test.each([/startAutosave/, /^startAutosave$/, /adopting\.test\.js$/, /startAutosave/g])(
    '%p matches the function or the file',
    (pattern) => {
      const twice = () => void [startAutosave(), startAutosave()];
      expect(fakeAsync(twice, { allowLeaks: [pattern] })).not.toThrow();
    },
  );

  test("a pattern names a promise's maker, but no other caller", () => {
    expect(fakeAsync(() => void pause(5), { allowLeaks: [/^pause$/] })).not.toThrow();
    const outer = (callback) => callback();
    expect(reportOf(() => void outer(() => setTimeout(noop, 5)), { allowLeaks: [/outer/] })).toMatch(
      /^1 timer/,
    );
  });

  test.each([
    () => void cache.expire(noop, 5),
    startAutosave,
    () => void pause(5),
    () => void setInterval(noop, 5),
  ])('the entry that a report offers works: %#', (body) => {
    const entries = eval(/allowLeaks: (.*)/.exec(reportOf(body))[1]);
    expect(entries).toHaveLength(1);
    expect(fakeAsync(body, { allowLeaks: entries })).not.toThrow();
  });

  describe('names the function that asked a dependency or a helper for the timer', () => {
    const stream = requireAsDependency('stream-lib', 'exports.subscribe = (next) => setInterval(next, 50);');
    const askers = {
      startPolling: () => void stream.subscribe(noop),
      startClock: () => void stream.subscribe(noop),
      remember: () => void cache.expire(noop, 50),
      showToast: () => void pause(50),
      retry: () => void pause(50),
    };
    const entryFor = (body) => eval(/allowLeaks: (.*)/.exec(reportOf(body))[1]);

    test.each(Object.keys(askers))('so that the entry for %s allows no other', (name) => {
      const allowLeaks = entryFor(askers[name]);
      const passing = Object.keys(askers).filter((other) => {
        try {
          return fakeAsync(askers[other], { allowLeaks })() ?? true;
        } catch {
          return false;
        }
      });
      expect(passing).toEqual([name]);
    });

    test('and by its delay where it has no name', () => {
      const allowLeaks = entryFor(() => void setTimeout(noop, 5));
      expect(reportOf(() => void setTimeout(noop, 6), { allowLeaks })).toMatch(/^1 timer/);
      expect(reportOf(startAutosave, { allowLeaks })).toMatch(/^1 timer/);
    });

    test('but a pattern for a file does not cover what that asks of dependencies', () => {
      expect(reportOf(askers.startPolling, { allowLeaks: [/adopting\.test/] })).toMatch(/^1 periodic/);
    });
  });

  test.each(['swr', [1], ['./src/cache.js'], [''], Array(1)].map((value) => [value]))(
    'refuses %p',
    (value) => {
      expect(() => fakeAsync(noop, { allowLeaks: value })).toThrow('an array of package names and patterns');
    },
  );
});

describe('a leak report advises flush()', () => {
  function poll() {
    setTimeout(poll, 100);
  }
  async function loop() {
    for (;;) await sleep(100);
  }

  test('for a timer that would end', () => {
    expect(reportOf(() => void setTimeout(noop, 100))).toContain('or flush()');
  });

  test.each([poll, () => (poll(), tick(250)), () => (loop(), tick(250)), () => void setInterval(noop, 9)])(
    'not for one that would not: %#',
    (body) => expect(reportOf(body)).not.toContain('flush()'),
  );
});

describe("autoAdvance: 'untilTick'", () => {
  const run = (body, options) => fakeAsync(body, { autoAdvance: 'untilTick', stallLimit: 200, ...options })();

  test('time jumps until the first advance, and due timers run after it', () =>
    run(async () => {
      const start = Date.now();
      await sleep(1000);
      flushMicrotasks();
      await sleep(1000);
      const paused = sleep(50);
      await tickAsync(50);
      await paused;
      await sleep(0);
      expect(Date.now() - start).toBe(2050);
    }));

  test.each([
    ['tick', () => tick(50)],
    ['tickAsync', () => tickAsync(50)],
    ['tickToNext', () => (setTimeout(noop, 50), tickToNext())],
    ["Jest's advance", () => (jest.useFakeTimers(), jest.advanceTimersByTime(50), jest.useRealTimers())],
  ])('after %s, a wait for a later timer fails and names it', async (_, advance) => {
    let line;
    const { message } = await rejectionOf(
      run(async () => {
        line = here(1);
        const paused = sleep(50_000);
        await advance();
        await paused;
      }),
    );
    expect(message).toContain('not due for another 49950 ms');
    expect(message).toContain(line);
  });

  test('a zero timeout counts as due under minDelay', () =>
    run(
      async () => {
        tick(5);
        expect(await sleep(0, 'woke')).toBe('woke');
      },
      { minDelay: 1 },
    ));
});

describe('a long chain of zero delays', () => {
  function pollForTimer(again) {
    const state = { ready: false, seen: false };
    setTimeout(() => (state.ready = true), 10);
    const poll = () => (state.ready ? (state.seen = true) : again(poll));
    poll();
    return state;
  }

  describe.each([
    ['setTimeout', (poll) => setTimeout(poll, 0)],
    ['setImmediate', (poll) => setImmediate(poll)],
    ['an await', (poll) => sleep(0).then(poll)],
  ])('through %s', (_, again) => {
    test.each([
      ['tick', () => tick(10)],
      ['two ticks', () => (tick(5), tick(5))],
      ['ten ticks', () => Array.from({ length: 10 }, () => tick(1))],
      ['flush', () => flush()],
    ])('lets a timer come due under %s', (_, advance) => {
      const body = () => {
        const [start, state] = [Date.now(), pollForTimer(again)];
        advance();
        expect([state.seen, Date.now() - start]).toEqual([true, 10]);
      };
      fakeAsync(body, { taskLimit: 3000 })();
    });
  });

  test('lets a deadline come in two ticks', fakeAsync(
    () => {
      const [end, onEnd] = [Date.now() + 10, jest.fn()];
      (function poll() {
        if (Date.now() < end) setTimeout(poll);
        else onEnd();
      })();
      tick(5);
      tick(5);
      expect(onEnd).toHaveBeenCalled();
    },
    { taskLimit: 3000 },
  ));

  test('lets an async body reach a deadline', fakeAsync(async () => {
    const start = Date.now();
    while (Date.now() < start + 20) await sleep(0);
    expect(Date.now() - start).toBe(20);
  }));

  test.each([0, 5])(
    'drains under tick(%i) if it is finite',
    fakeAsync((ms) => {
      const start = Date.now();
      let left = 5000;
      (function link() {
        if (--left > 0) setTimeout(link);
      })();
      tick(ms);
      expect([left, Date.now() - start]).toEqual([0, ms]);
    }),
  );

  test.each([0, 100])('is still stopped under tick(%i) if it waits for nothing', (ms) => {
    const body = () => {
      (function again() {
        setTimeout(again);
      })();
      tick(ms);
    };
    expect(reportOf(body, { taskLimit: 3000 })).toContain('keeps re-arming itself');
  });
});

test('minDelay is the least delay of timeouts and intervals, but not of immediates', fakeAsync(
  () => {
    const log = [];
    setTimeout(() => log.push('timeout'));
    const interval = setInterval(() => log.push('interval'));
    setImmediate(() => log.push('immediate'));
    tick();
    expect(log).toEqual(['immediate']);
    tick(2);
    clearInterval(interval);
    expect(log).toEqual(['immediate', 'timeout', 'interval', 'interval']);
  },
  { minDelay: 1 },
));

describe('strictMicrotasks', () => {
  const options = { strictMicrotasks: true };
  const LEFT = [
    ['then', () => void Promise.resolve().then(noop)],
    ['await', () => void (async () => await null)()],
    ['queueMicrotask', () => queueMicrotask(noop)],
    ['nextTick', () => process.nextTick(noop)],
  ];

  test.each(LEFT)('fails a body that leaves %s, and names its line', async (_, leave) => {
    for (const body of [leave, async () => (await sleep(5), leave())]) {
      const call = async () => fakeAsync(body, options)();
      const { message } = await rejectionOf(new Promise((resolve) => setImmediate(() => resolve(call()))));
      expect(message).toContain('that no advance ran');
      expect(message).toContain('adopting.test.js:');
    }
  });

  test.each(LEFT)(
    'passes a body that has run %s',
    fakeAsync((_, leave) => {
      leave();
      flushMicrotasks();
    }, options),
  );

  test('passes an async body that awaits its work', fakeAsync(async () => {
    await Promise.all([sleep(5), sleep(6).then(noop)]);
    await tickAsync(1);
    return sleep(1);
  }, options));
});
