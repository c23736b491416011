const { readFile } = require('node:fs/promises');
const { background, explore, fakeAsync, flush, latency, pendingTasks } = require('tickzone/testing');
const { realTime, setSystemTime, tick, useFakeAsync } = require('tickzone/testing');
const { failureOf, logsOf, replayIn } = require('./support');

async function timed(min, max) {
  const start = Date.now();
  await latency(min, max);
  return Date.now() - start;
}

/** The pair of latencies of each run. */
async function pairsOf(options) {
  const pairs = [];
  await explore(async () => pairs.push(await Promise.all([timed(10, 500), timed(20, 900)])), {
    stacks: 'none',
    ...options,
  })();
  return pairs;
}

describe('latency', () => {
  test('waits for exactly its minimum under fakeAsync', fakeAsync(() => {
    const ended = jest.fn();
    latency(30.5, 90).then(ended);
    expect(pendingTasks()).toMatchObject([{ source: 'latency', delay: 30.5 }]);
    tick(30);
    expect(ended).not.toHaveBeenCalled();
    tick(0.5);
    expect(ended).toHaveBeenCalledWith(undefined);
  }));

  test('waits for its minimum on real time outside fakeAsync', async () => {
    expect(await timed(20, 600_000)).toBeGreaterThanOrEqual(18);
  });

  test('is no choice inside realTime()', async () => {
    const error = await failureOf(async () => {
      await realTime(() => latency(1, 600_000));
      throw new Error('boom');
    });
    expect(error.stack).toContain('The run made no choices.');
  });

  test('stays within a fractional range, and reaches both ends', async () => {
    const logs = await logsOf((log) => (latency(0.5, 2.25), log(flush())));
    expect(logs).toEqual(['0.5', '1.5', '2.25']);
  });

  test.each([
    [[-1, 5], /min must be .* but is -1/],
    [[NaN, 5], /min must be .* but is NaN/],
    [['1', 5], /min must be .* but is '1'/],
    [[1], /max must be .* but is undefined/],
    [[1, Infinity], /max must be .* but is Infinity/],
    [[5, 1], /max must be at least min, 5, but is 1/],
  ])('throws at once for %j', (args, message) => {
    expect(() => latency(...args)).toThrow(message);
  });
});

describe('runs', () => {
  test('number 100 by default, and stay within each range', async () => {
    const pairs = await pairsOf();
    expect(pairs).toHaveLength(100);
    expect(pairs.filter(([a, b]) => a < 10 || a > 500 || b < 20 || b > 900)).toEqual([]);
  });

  test('start with all minimums and the other order, then take the ends of ranges, and then a tie', async () => {
    const [shortest, slowFirst, longest, slowSecond, tie] = await pairsOf({ runs: 10, seed: 3 });
    expect([shortest, slowFirst, longest, slowSecond]).toEqual([
      [10, 20],
      [500, 20],
      [500, 900],
      [10, 900],
    ]);
    expect(tie[0]).toBe(tie[1]);
  });

  test('find a tie with a timer that is set later', async () => {
    const body = async () => {
      const took = timed(0, 1e6);
      setTimeout(() => {}, 123_457);
      expect(await took).not.toBe(123_457);
    };
    expect((await failureOf(body, { seed: 1, flush: true })).stack).toContain('took 123457 ms');
  });

  test('are the same for one seed, and differ for another', async () => {
    const first = await pairsOf({ seed: -7 });
    expect(await pairsOf({ seed: -7 })).toEqual(first);
    expect(await pairsOf({ seed: 8 })).not.toEqual(first);
  });

  test("follow the runner's seed by default", async () => {
    expect(await pairsOf()).toEqual(await pairsOf({ seed: jest.getSeed() }));
  });

  test('each let tick drive native await', async () => {
    const logs = await logsOf((log) => {
      timed(1, 50).then(() => log('ended'));
      tick(50);
      log('after');
    });
    expect(logs).toEqual(['ended after']);
  });

  test('each start at one wall time, with nothing pending', async () => {
    const program = async (log) => {
      log(`${Date.now()} ${pendingTasks().length}`);
      background(() => setInterval(() => {}, 5));
      await realTime(() => latency(2, 2));
      setSystemTime(0);
    };
    expect(await logsOf(program, { runs: 5, now: undefined })).toEqual([expect.stringMatching(/^\d{13} 0$/)]);
  });

  test('each have a leak check', async () => {
    const body = () => {
      latency(1, 100);
      tick(60);
    };
    const error = await failureOf(body);
    expect(error.message).toMatch(/^1 timer\(s\) still in the queue.\n\n {2}latency 61 ms, due in 1 ms/);
    expect(error.stack).not.toContain('cancelled 60');
    expect(await failureOf(body, { leaks: 'ignore' })).toBeUndefined();
  });

  test('each fail on an unhandled rejection', async () => {
    const body = () => {
      timed(1, 100).then((took) => took > 40 && Promise.reject(new Error('late')));
      flush();
    };
    expect((await failureOf(body)).stack).toMatch(/late[^]*unhandled promise rejection[^]*took 41 ms/);
  });

  test('wait for real I/O', async () => {
    const program = async (log) => {
      await Promise.all([
        latency(1, 9).then(() => log('latency')),
        readFile(__filename).then(() => log('file')),
      ]);
    };
    expect(await logsOf(program, { runs: 10 })).toEqual(['file latency']);
  });

  test('get the `this` and arguments of the call', async () => {
    const body = jest.fn();
    await explore(body, { runs: 2 }).call('self', 1, 2);
    expect(body.mock.contexts).toEqual(['self', 'self']);
    expect(body).toHaveBeenLastCalledWith(1, 2);
  });

  test('of two explorations at once keep apart', async () => {
    const together = await Promise.all([pairsOf({ seed: 1 }), pairsOf({ seed: 2 })]);
    expect(together).toEqual([await pairsOf({ seed: 1 }), await pairsOf({ seed: 2 })]);
  });
});

describe.each([
  ['beside fakeAsync hooks', () => fakeAsync],
  ['under useFakeAsync', () => (useFakeAsync(), (hook) => hook)],
])('%s', (_, setUp) => {
  const wrap = setUp();
  let timer, runs;
  beforeEach(
    wrap(() => {
      runs = 0;
      setSystemTime(5000);
      timer = setTimeout(() => {}, 10);
    }),
  );
  afterEach(
    wrap(() => {
      expect([runs, Date.now(), pendingTasks().length]).toEqual([20, 5000, 1]);
      clearTimeout(timer);
    }),
  );
  const body = () => {
    expect([Date.now(), pendingTasks()]).toEqual([5000, []]);
    timed(20, 50).then(() => runs++);
    tick(50);
  };

  test("runs have clocks of their own, which start at the test's time", explore(body, { runs: 20 }));
  test.each([1])('so do those of a row of a table (%i)', explore(body, { runs: 20 }));
  test(
    'so do those of a body that takes done',
    explore((done) => void latency(20, 50).then(() => (runs++, done())), { runs: 20 }),
  );
});

describe('a failure', () => {
  const latenciesIn = (error) => [...error.stack.matchAll(/\) took (\d+) ms/g)].map((match) => +match[1]);
  const failingIf = (isBad) => async () => {
    if (isBad(...(await Promise.all([timed(0, 1000), timed(0, 1000), timed(0, 1000)]))))
      throw new Error('bad');
  };

  test.each([
    ['a threshold', (a, b) => b >= 377, [0, 377, 0]],
    ['an order', (a, b, c) => a > b && b > c, [2, 1, 0]],
    ['a tie', (a, b, c) => a === c && a > 40, [41, 0, 41]],
    ['a sum', (a, b, c) => a > 0 && a + b + c > 900, [901, 0, 0]],
    ['one of several windows', (a) => a % 10 === 7, [7, 0, 0]],
    ['any schedule', () => true, [0, 0, 0]],
  ])('that needs %s shrinks to the least', async (_, isBad, least) => {
    for (let seed = 0; seed < 10; seed++) {
      expect(latenciesIn(await failureOf(failingIf(isBad), { seed, stacks: 'none' }))).toEqual(least);
    }
  });

  test('does not shrink into another failure', async () => {
    const error = await failureOf(async () => {
      const took = await timed(0, 1000);
      if (took > 600) throw new Error(`slow: ${took}`);
      if (took > 5) throw new Error('other');
    });
    expect(error.message).toMatch(/^slow: 601\n/);
  });

  test('is the object that was thrown, with the notes of one run', async () => {
    const boom = new Error('boom');
    const body = () => {
      latency(0, 100).then(() =>
        setTimeout(() => {
          if (Date.now() > 30) throw boom;
        }),
      );
      flush();
    };
    expect(await failureOf(body, { now: 0, seed: 5 })).toBe(boom);
    expect(boom.stack.match(/Thrown at \d+/g)).toEqual(['Thrown at 31']);
    expect(boom.stack).toMatch(
      /run 2 of 100 \(seed: 5\)[^]*Choices:[^]*Timeline, 0 to 31 ms[^]*replay: 'v1:/,
    );
    expect(boom.message).toContain(`replay: '${replayIn(boom)}'`);
  });

  test.each([
    ['a string', 'text'],
    ['undefined', undefined],
    ['a frozen error', Object.freeze(new Error('frozen'))],
  ])('that can carry no note, %s, is shown beside the schedule', async (_, thrown) => {
    const error = await failureOf(() => Promise.reject(thrown));
    expect(error.errors[0]).toBe(thrown);
    expect(error.message).toContain("replay: 'v1:");
  });

  test('with several errors shows them all', async () => {
    const error = await failureOf(() => {
      for (const name of ['one', 'two']) Promise.reject(new Error(name));
    });
    expect(error.errors.map(({ message }) => message)).toEqual(['one', 'two']);
    expect(error.errors[1].stack).toContain("replay: 'v1:");
  });

  test.each([
    ['happens once', (run) => run === 3],
    ['comes from an earlier run', (run) => run >= 3],
  ])('that %s is said not to repeat', async (_, fails) => {
    let runs = 0;
    const error = await failureOf(async () => {
      await latency(0, 100);
      if (fails(++runs)) throw new Error('flaky');
    });
    expect(error.stack).toMatch(/flaky[^]*run 3 of 100 .* does not repeat/);
    expect(error.stack).not.toContain('replay:');
  });

  test('that is slow to shrink is shown as far as it got', async () => {
    const body = async () => {
      if ((await timed(0, 1e9)) > 12_345) await new Promise(() => {});
    };
    const error = await failureOf(body, { stallLimit: 200 });
    expect(error.stack).toMatch(/stallLimit[^]*Shrinking reached its limit[^]*replay: 'v1:/);
  });

  test('with many choices lists those that matter', async () => {
    const error = await failureOf(async () => {
      const took = await Promise.all(Array.from({ length: 30 }, () => timed(0, 9)));
      expect(took[20]).toBeLessThan(5);
    });
    expect(error.stack).toMatch(
      /Choices:\n {2}21\. latency\(0, 9\) took 5 ms\n[^]*29 left out, none of them/,
    );
  });
});

describe('bad input', () => {
  test.each([
    [{ runs: 0 }, /runs must be a whole number, 1 or more, but is 0/],
    [{ runs: Infinity }, /runs must be/],
    [{ seed: 1.5 }, /seed must be a whole number/],
    [{ jitter: -1 }, /jitter must be/],
    [{ replay: 7 }, /replay must be a string/],
    [{ leaks: 'no' }, /leaks must be/],
    [{ run: 5 }, /unknown option 'run'/],
    [100, /options must be an object/],
  ])('%j throws at once', (options, message) => {
    expect(() => explore(() => {}, options)).toThrow(message);
  });

  test('a body that is no function throws at once', () => {
    expect(() => explore()).toThrow('explore(): fn must be a function');
  });

  test('nesting throws', async () => {
    expect(fakeAsync(() => explore(() => {})())).toThrow('can not be nested');
    expect((await failureOf(fakeAsync(() => {}))).message).toContain('can not be nested');
    expect((await failureOf(explore(() => {}))).message).toContain('can not be nested');
  });
});
