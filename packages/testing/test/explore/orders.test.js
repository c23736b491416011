const { readFile } = require('node:fs/promises');
const { explore, flush, latency, tick, tickAsync } = require('tickzone/testing');
const { failureOf } = require('./support');

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** The summary, and the log of each run. */
async function search(program, options) {
  const logs = [];
  const body = () => {
    const log = logs[logs.push([]) - 1];
    return program((entry) => void log.push(entry));
  };
  const summary = await explore(body, { seed: 1, now: 0, stacks: 'none', ...options })();
  return { summary, logs: logs.map((log) => log.join(' ')) };
}

const replies = (count) => (log) =>
  Promise.all(times(count, (index) => latency(10, 500).then(() => log(index))));

describe('a number of runs', () => {
  test('repeats no order while there is a new one', async () => {
    const { summary, logs } = await search(replies(4), { runs: 30 });
    expect(new Set(logs.slice(0, 24)).size).toBe(24);
    expect(summary).toEqual({ runs: 30, orders: 24, complete: true });
  });

  test.each([
    [23, false],
    [24, true],
  ])('of %i, for 24 orders, gives complete: %s', async (runs, complete) => {
    expect((await search(replies(4), { runs })).summary).toEqual({ runs, orders: runs, complete });
  });

  test('spends the rest on lengths that were not tried, the ends first', async () => {
    const program = async (log) => {
      await latency(0, 4);
      log(Date.now());
      await latency(0, 3);
      log(Date.now());
    };
    const { logs } = await search(program, { runs: 20 });
    expect(logs.slice(0, 4).sort()).toEqual(['0 0', '0 3', '4 4', '4 7']);
    expect(new Set(logs).size).toBe(20);
  });

  test('goes on to new lengths where the time decides which waits start', async () => {
    const program = async (log) => {
      await latency(0, 29);
      log(Date.now());
      if (Date.now() > 20) await sleep(1);
    };
    const { summary, logs } = await search(program, { runs: 30 });
    expect(new Set(logs).size).toBe(30);
    expect(summary).toEqual({ runs: 30, orders: 2, complete: false });
  });

  test('gets to the middles of ranges too, where there are too many ends', async () => {
    const program = async (log) => {
      for (let step = 0; step < 20; step++) await latency(0, 100);
      log(Date.now() % 100);
    };
    expect((await search(program, { runs: 20 })).logs.filter((log) => log !== '0').length).toBeGreaterThan(5);
  });

  test('gives each triple of twelve waits every order within 60 runs', async () => {
    const triples = new Set();
    for (const log of (await search(replies(12), { runs: 60 })).logs) {
      const order = log.split(' ');
      for (const [at, a] of order.entries())
        for (const [gap, b] of order.slice(at + 1).entries())
          for (const c of order.slice(at + gap + 2)) triples.add(`${a} ${b} ${c}`);
    }
    expect(triples.size).toBe(12 * 11 * 10);
  });

  test('has a new order each time for 1,000 waits', async () => {
    expect(new Set((await search(replies(1000), { runs: 8 })).logs).size).toBe(8);
  });
});

describe("runs: 'all'", () => {
  const all = async (program, options) => {
    const { summary, logs } = await search(program, { runs: 'all', ...options });
    expect(summary).toEqual({ runs: logs.length, orders: logs.length, complete: true });
    return logs.sort();
  };

  test('runs a body with one order once', async () => {
    expect(await all(replies(1))).toEqual(['0']);
  });

  test('keeps to the ranges, and gives a tie to the wait that began first', async () => {
    const program = (log) => {
      for (const [name, min, max] of [
        ['a', 0, 10],
        ['b', 10, 1e9],
        ['c', 9, 9],
      ])
        latency(min, max).then(() => log(name));
      flush();
    };
    expect(await all(program)).toEqual(['a c b', 'c a b']);
  });

  test('counts the end of a tick', async () => {
    const program = (log) => {
      latency(0, 1000).then(() => log('reply'));
      for (const ms of [500, 1]) (tick(ms), log(ms));
      flush();
    };
    expect(await all(program)).toEqual(['500 1 reply', '500 reply 1', 'reply 500 1']);
  });

  test('follows cancelled timers, and waits that only some outcomes start', async () => {
    const program = (log) => {
      const timeout = setTimeout(() => latency(5, 50).then(() => log('retry')), 100);
      latency(10, 200).then(() => (clearTimeout(timeout), log('reply')));
      flush();
    };
    expect(await all(program)).toEqual(['reply', 'reply retry', 'retry reply']);
  });

  test("counts the advances of Jest's own timers", async () => {
    const program = (log) => {
      jest.useFakeTimers();
      try {
        latency(0, 100).then(() => log('reply'));
        jest.advanceTimersByTime(50);
        log('half');
        jest.runAllTimers();
      } finally {
        jest.useRealTimers();
      }
    };
    expect(await all(program)).toEqual(['half reply', 'reply half']);
  });

  test.each([false, 'untilTick'])('follows a body with autoAdvance: %p', async (autoAdvance) => {
    const program = async (log) => {
      const replied = replies(2)(log);
      await tickAsync(500);
      await replied;
    };
    expect(await all(program, { autoAdvance })).toEqual(['0 1', '1 0']);
  });

  test('lets a wait of no length beat real I/O, which holds time for any other', async () => {
    // One read alone may be over before the clock first looks.
    const readSlowly = async () => {
      for (let count = 0; count < 4; count++) await readFile(__filename);
    };
    const program = (log) =>
      Promise.all([readSlowly().then(() => log('file')), latency(0, 9).then(() => log('reply'))]);
    expect((await search(program, { runs: 'all' })).logs.sort()).toEqual(['file reply', 'reply file']);
  });

  test('fails past its limit, and says how many it ran and how to narrow the test', async () => {
    const body = jest.fn(() => replies(4)(() => {}));
    const { message } = await failureOf(body, { runs: 'all', maxRuns: 23 });
    expect(message).toMatch(/limit of 23 runs\. It ran 23 orders[^]*To narrow the test[^]*maxRuns/);
    expect(body).toHaveBeenCalledTimes(23);
    expect(await failureOf(body, { runs: 'all', maxRuns: 24 })).toBeUndefined();
  });

  test.each([
    ['starts more waits each time', (run) => replies(2 + Math.min(run, 1))(() => {})],
    ['has another range each time', (run) => Promise.all([latency(0, 50 + run), latency(0, 50)])],
    ['has another delay every other time', (run) => Promise.all([latency(0, 50), sleep(10 + (run % 2))])],
    ['finds a cache filled', (run) => run === 0 && replies(2)(() => {})],
  ])('claims nothing for a body that %s', async (_, body) => {
    let runs = 0;
    const options = { seed: 1, stacks: 'none' };
    const error = await failureOf(() => body(runs++), { ...options, runs: 'all' });
    expect(error.message).toMatch(/cannot tell whether it has run every order[^]*does not repeat itself/);
    runs = 0;
    expect(await explore(() => body(runs++), { ...options, runs: 20 })()).toMatchObject({
      runs: 20,
      complete: false,
    });
  });

  test.each([0, 2])(
    'claims nothing for a delay that comes from the clock, beside %i replies',
    async (count) => {
      const throttled = async () => {
        const start = Date.now();
        await latency(0, 50);
        await Promise.all([sleep(100 - (Date.now() - start)), ...times(count, () => latency(0, 60))]);
      };
      const error = await failureOf(throttled, { runs: 'all', seed: 1, stacks: 'none' });
      expect(error.message).toMatch(/cannot tell[^]*Date\.now\(\)/);
    },
  );

  test('passes a body that reads the clock and takes no delay from it, after a few runs to check', async () => {
    const program = async (log) => {
      await latency(0, 50);
      log(Date.now());
      await sleep(10);
    };
    expect((await search(program, { runs: 'all' })).summary).toEqual({ runs: 9, orders: 1, complete: true });
  });

  test('claims nothing where a long chain of zero delays takes time', async () => {
    const body = () => {
      const link = (left) => left > 0 && setTimeout(link, 0, left - 1);
      link(1010);
      flush();
    };
    const error = await failureOf(body, { runs: 'all', maxRuns: 2, stacks: 'none' });
    expect(error.message).toMatch(/cannot tell[^]*chain of zero delays/);
  });

  test.each([
    [{ runs: 'every' }, /runs must be a whole number, 1 or more.*'all'/s],
    [{ maxRuns: 0 }, /maxRuns must be a whole number/],
  ])('%j throws at once', (options, message) => {
    expect(() => explore(() => {}, options)).toThrow(message);
  });
});

describe('a failure says in words', () => {
  const lineOfCaller = () => Number(/:(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2])[1]);
  const wordsOf = async (body, options) => {
    const { message } = await failureOf(body, { seed: 1, ...options });
    const words = /nearest that passes:\n((?: {2}.*\n)+)/.exec(message)?.[1];
    return words?.trim().replaceAll('orders.test.js', '').split(/\n */);
  };

  // The last of 102 waits is beyond the budget of stacks.
  test.each([3, 20, 100])('which one reversal matters, among %i waits that do not', async (others) => {
    const lines = {};
    const body = () => {
      let shown;
      ((lines.old = lineOfCaller()), latency(10, 300).then(() => (shown = 'old')));
      times(others, () => latency(10, 300));
      ((lines.new = lineOfCaller()), latency(10, 300).then(() => (shown = 'new')));
      flush();
      expect(shown).toBe('new');
    };
    expect(await wordsOf(body)).toEqual([
      `the reply from :${lines.old} came after the one from :${lines.new}`,
    ]);
  });

  test('who called, where two waits come from one line', async () => {
    const request = (order, name) => latency(10, 300).then(() => order.push(name));
    const body = () => {
      const order = [];
      request(order, 'a');
      request(order, 'b');
      flush();
      expect(order).toEqual(['a', 'b']);
    };
    const [words] = await wordsOf(body);
    const [, first, second] =
      /^the reply from :\d+ \(called at :(\d+)\) came after the one .* :(\d+)\)$/.exec(words);
    expect(second - first).toBe(1);
    expect(await wordsOf(body, { stacks: 'none' })).toEqual([
      'the reply (choice 1) came after the one (choice 2)',
    ]);
  });

  test('that a timeout fired which a passing run cancels', async () => {
    const body = async () => {
      const timeout = setTimeout(() => expect('reply').toBe('in time'), 100);
      await latency(10, 300);
      clearTimeout(timeout);
    };
    expect(await wordsOf(body)).toEqual([
      expect.stringMatching(/^the reply from :\d+ came after the 100 ms timeout from :\d+$/),
    ]);
  });

  test('that a reply cancelled a timeout which a passing run needs', async () => {
    const body = async () => {
      const fired = jest.fn();
      const timeout = setTimeout(fired, 100);
      await latency(10, 300);
      clearTimeout(timeout);
      expect(fired).toHaveBeenCalled();
    };
    expect(await wordsOf(body)).toEqual([
      expect.stringMatching(/^the reply from :\d+ came before the 100 ms timeout from :\d+$/),
    ]);
  });

  test('that a tick ended too soon', async () => {
    const body = () => void (latency(10, 300), tick(100));
    expect(await wordsOf(body)).toEqual([expect.stringMatching(/came after the end of the 100 ms tick$/)]);
  });

  test('which order passes, where the very first run fails', async () => {
    const body = async () =>
      expect(await Promise.race(times(2, (index) => latency(1, 9).then(() => index)))).toBe(1);
    expect(await wordsOf(body, { flush: true })).toEqual([
      expect.stringMatching(/\(choice 2\) .* \(choice 1\)$/),
    ]);
  });

  test('that the order is not to blame, where it has also passed', async () => {
    const error = await failureOf(() => (latency(0, 100), expect(flush()).toBeLessThan(50)));
    expect(error.message).toContain(
      'The same order passed in another run, so the failure depends on the lengths',
    );
  });
});
