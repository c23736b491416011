const { once } = require('node:events');
const { createServer } = require('node:http');
const { choose, explore, fakeAsync, FakeAsyncZoneSpec, flush, latency } = require('tickzone/testing');
const { pendingTasks, realTime, tick } = require('tickzone/testing');
const { digest, failureOf, logsOf, replayIn } = require('./support');

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const prove = (body, options) => explore(body, { runs: 'all', ...options })();

let stderr;
beforeEach(() => (stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true)));
afterEach(() => stderr.mockRestore());
const warnings = () => stderr.mock.calls.join('\n');

describe('choose', () => {
  test('gives the first value under fakeAsync, and with no clock', () => {
    const pick = () => choose('colour', ['red', 'green']);
    expect([pick(), fakeAsync(pick)()]).toEqual(['red', 'red']);
  });

  test.each([1, 2, 3, 7, 16])('among %i values makes one run for each', async (count) => {
    const [values, seen] = [[...Array(count).keys()], []];
    const summary = await prove(() => void seen.push(choose('number', values)));
    expect(summary).toEqual({ runs: count, orders: count, complete: true });
    expect(seen.sort((a, b) => a - b)).toEqual(values);
  });

  test('is searched together with the orders, also where one value leads to another choice', async () => {
    const program = (log) => {
      const ask = (name) => latency(1, 9).then(() => log(name));
      ask('a');
      if (choose('cache', ['hit', 'miss']) === 'miss') ask(choose('mirror', ['b', 'c']));
    };
    expect(await logsOf(program, { runs: 'all' })).toEqual(['a', 'a b', 'a c', 'b a', 'c a']);
  });

  test('shrinks to the first values, is named in the failure, and replays', async () => {
    const body = () => {
      const fates = ['one', 'two', 'three'].map((name) => choose(name, ['sent', 'slow', 'lost', 'garbled']));
      expect(['sent', 'slow']).toContain(fates[1]);
    };
    for (let seed = 0; seed < 5; seed++) {
      const error = await failureOf(body, { seed });
      expect(error.stack.match(/choose\(.*/g)).toEqual([
        "choose('one') gave 'sent', its first value",
        "choose('two') gave 'lost'",
        "choose('three') gave 'sent', its first value",
      ]);
      expect(error.message).toContain("The outcomes that led to it:\n  two: 'lost'\n\n");
      expect(error.stack).toMatch(/gave 'lost'\n +at .*choices\.test\.js/);
      expect((await failureOf(body, { replay: replayIn(error) })).stack).toContain("gave 'lost'");
    }
  });

  test('in a stored string has the label that the manual gives it', async () => {
    const fields = `v1:j0:n1:0+2:${digest('choose 3')}`;
    const program = (log) => log(choose('any label', ['a', 'b', 'c']));
    expect(await logsOf(program, { replay: `${fields}:${digest(fields)}` })).toEqual(['c']);
  });

  test('that alone breaks a test gets no order blamed', async () => {
    const error = await failureOf(async () => {
      const isLost = choose('lost', [false, true]);
      await Promise.all([latency(1, 9), latency(1, 9)]);
      expect(isLost).toBe(false);
    });
    expect(error.stack).toContain("choose('lost') gave true");
    expect(error.stack).not.toContain('The order that broke it');
  });

  test.each([
    [[['a', 'b']], /label must be a string/],
    [['x', []], /values must be an array with at least one value, but is \[\]/],
    [['x', 'ab'], /values must be an array/],
  ])('throws at once for %j', (args, message) => {
    expect(() => choose(...args)).toThrow(message);
  });
});

describe('the options of latency', () => {
  test('a label names the wait, and leaves the replay string as it is', async () => {
    const racing = (label) => async () => {
      let last;
      await Promise.all(
        ['a', 'b'].map((name) => latency(1, 9, { label: label?.(name) }).then(() => (last = name))),
      );
      expect(last).toBe('b');
    };
    const error = await failureOf(racing((name) => `GET /${name}`));
    expect(error.stack).toContain('the reply to GET /a came after the one to GET /b');
    expect(error.stack).toContain('1. GET /a: latency(1, 9) took 2 ms');
    expect(replayIn(error)).toBe(replayIn(await failureOf(racing())));
  });

  test('a signal rejects with its reason, and cancels the timer', fakeAsync(() => {
    const [controller, failed] = [new AbortController(), jest.fn()];
    latency(50, 90, { signal: controller.signal }).catch(failed);
    tick(49);
    controller.abort('why');
    latency(50, 90, { signal: controller.signal }).catch(failed);
    expect([pendingTasks(), flush(), failed.mock.calls]).toEqual([[], 0, [['why'], ['why']]]);
  }));

  test('a signal works on real time', async () => {
    const controller = new AbortController();
    const wait = latency(600_000, 600_000, { signal: controller.signal });
    controller.abort();
    await expect(wait).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('a signal that races with the wait is searched both ways, and keeps no listener', async () => {
    const program = async (log) => {
      const signal = AbortSignal.timeout(5);
      await latency(1, 9, { signal }).then(
        () => log('ended'),
        (error) => log(error.name),
      );
      expect(require('node:events').getEventListeners(signal, 'abort')).toEqual([]);
    };
    expect(await logsOf(program, { runs: 'all' })).toEqual(['TimeoutError', 'ended']);
  });

  test.each([
    [{ label: 1 }, /label must be a string/],
    [{ signal: new AbortController() }, /signal must be an AbortSignal/],
    [{ name: 'x' }, /unknown option 'name'/],
  ])('%j throws at once', (options, message) => {
    expect(() => latency(1, 2, options)).toThrow(message);
  });
});

describe('a wait that the search cannot vary', () => {
  const answer = (_, response) => latency(1, 900).then(() => response.end());
  const listening = async (server) => (await once(server.listen(0, '127.0.0.1'), 'listening'), server);
  const ask = (server) => fetch(`http://127.0.0.1:${server.address().port}`).then((reply) => reply.text());
  const close = (server) => server.close().closeAllConnections();
  let shared, wake, woken;
  beforeAll(async () => (shared = await listening(createServer(answer))));
  beforeAll(() => void (woken = new Promise((resolve) => (wake = resolve)).then(() => latency(1, 7))));
  afterAll(() => close(shared));

  test.each([
    ['a server from beforeAll', () => ask(shared), 'latency(1, 900)'],
    ['a loop from beforeAll', () => (wake(), woken), 'latency(1, 7)'],
    ['realTime()', () => realTime(() => latency(1, 5)), 'latency(1, 5)'],
    ['realTime(), for choose', () => realTime(() => choose('x', [1, 2])), "choose('x')"],
    [
      'a clock of its own',
      () => void Zone.current.fork(new FakeAsyncZoneSpec()).run(() => latency(1, 3)),
      'latency(1, 3)',
    ],
  ])("in %s fails runs: 'all', by name and line", async (_, body, call) => {
    const { message } = await failureOf(body, { runs: 'all' });
    expect(message).toContain(`could not vary ${call}.`);
    expect(message).toMatch(/cannot tell whether[^]*at .*choices\.test\.js:\d+/);
  });

  test('that began before the search does too', async () => {
    const early = latency(30, 40);
    const { message } = await failureOf(() => early, { runs: 'all', stallLimit: Infinity });
    expect(message).toContain('could not vary latency(30, 40)');
  });

  test('gives no complete search and a warning, with a number for runs', async () => {
    expect(await explore(() => ask(shared), { runs: 2 })()).toMatchObject({ complete: false });
    expect(warnings()).toContain('could not vary latency(1, 900)');
  });

  test('such as a real timer that others have to wait for gives no complete search', async () => {
    const body = () => Promise.all([realTime(() => sleep(20)), latency(1, 50)]);
    expect(await prove(body)).toMatchObject({ complete: false });
    expect(await prove(() => Promise.all([latency(1, 50), realTime(() => sleep(2))]))).toMatchObject({
      complete: false,
    });
    expect(warnings()).toMatch(/waits on real time[^]*setTimeout 20 ms/);
  });

  test.each([
    ['has one length', () => realTime(() => latency(2, 2))],
    ['is a real timer that races with nothing', () => realTime(() => sleep(3)).then(() => latency(1, 9))],
    [
      "is in the body's own server",
      async () => {
        const server = await listening(createServer(answer));
        await ask(server).finally(() => close(server));
      },
    ],
  ])('is none if it %s', async (_, body) => {
    expect(await prove(body)).toMatchObject({ complete: true });
  });

  test('is none if it is on the clock of a test beside the search', async () => {
    const beside = fakeAsync(async () => {
      for (let round = 0; round < 20; round++) await latency(1, 9).then(() => realTime(() => latency(1, 2)));
    });
    const [summary] = await Promise.all([prove(() => Promise.all([latency(1, 9), latency(1, 9)])), beside()]);
    expect(summary.complete).toBe(true);
  });
});

test('a number that a library draws once, when it is first used, keeps no search from being complete', async () => {
  let key;
  const summary = await prove(() => ((key ??= Math.random()), Promise.all([latency(1, 9), latency(1, 9)])));
  expect(summary).toMatchObject({ orders: 2, complete: true });
  expect([summary.runs < 10, warnings()]).toEqual([true, '']);
});

describe('a deadlock', () => {
  /** Never ends if its wait takes more than 12 ms. */
  const stuck = (then) => async () => {
    const start = Date.now();
    await latency(0, 1e9);
    await (Date.now() - start > 12 ? new Promise(() => {}) : then?.());
  };

  test('is shrunk to the end, which a wait of stallLimit for each try would leave no time for', async () => {
    const { stack } = await failureOf(stuck());
    expect(stack).toMatch(/waited for 1000 ms[^]*simplest schedule[^]*took 13 ms/);
  }, 30_000);

  test('is not confused with a wait that something outside ends', async () => {
    const outside = () => new Promise((resolve) => Zone.root.run(() => setTimeout(resolve, 100)));
    const error = await failureOf(stuck(outside));
    expect(Number(/took (\d+) ms/.exec(error.stack)[1])).toBeGreaterThan(12);
    expect(error.stack).toContain('replay:');
  }, 30_000);
});

describe('timeBudget', () => {
  const slow = async () => {
    await realTime(() => sleep(5));
    await Promise.all([latency(1, 9), latency(1, 9)]);
  };

  test('ends a search after the run that uses it up', async () => {
    expect(await explore(slow, { runs: 1e9, timeBudget: 1 })()).toEqual({
      runs: 1,
      orders: 1,
      complete: false,
    });
  });

  test("fails runs: 'all' if orders are left", async () => {
    const { message } = await failureOf(slow, { runs: 'all', timeBudget: 1 });
    expect(message).toMatch(/reached its limit of 1 ms[^]*The option timeBudget/);
  });
});
