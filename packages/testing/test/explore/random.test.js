const { execFileSync, spawnSync } = require('node:child_process');
const { explore, fakeAsync, latency, realTime, tick, useFakeAsync } = require('tickzone/testing');
const { failureOf, logsOf, replayIn } = require('./support');

const takenAtImport = Math.random;
// Tests and replay strings depend on these. Never change them.
const FROM_42 = [0.2749155617784709, 0.843020023079589];
const two = () => [Math.random(), Math.random()];
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe('the option random', () => {
  test('gives the same numbers to each call, and others for another seed', () => {
    expect([fakeAsync(two, { random: 42 })(), fakeAsync(two, { random: 42 })()]).toEqual([FROM_42, FROM_42]);
    expect(fakeAsync(two, { random: 43 })()).not.toEqual(FROM_42);
    expect(fakeAsync(two, { random: 0 })()).toEqual(fakeAsync(two, { random: 0 })());
  });

  test('spreads its numbers evenly from 0 to 1', () => {
    const tenths = new Array(10).fill(0);
    fakeAsync(() => Array.from({ length: 10_000 }, () => tenths[Math.floor(Math.random() * 10)]++), {
      random: 1,
    })();
    expect(tenths.filter((count) => count > 900 && count < 1100)).toHaveLength(10);
  });

  test('leaves the engine its own numbers without it, in realTime() and afterwards', () => {
    expect(fakeAsync(two)()).not.toEqual(fakeAsync(two)());
    const mixed = fakeAsync(() => [realTime(two), two()], { random: 42 });
    expect(mixed()[0]).not.toEqual(mixed()[0]);
    expect(mixed()[1]).toEqual(FROM_42);
    expect(two()).not.toEqual(two());
  });

  test('reaches timers, awaits and a reference from import time, and keeps two tests apart', async () => {
    const body = async () => {
      const first = await new Promise((resolve) => setTimeout(() => resolve(takenAtImport()), 5));
      await realTime(() => sleep(1));
      return [first, Math.random()];
    };
    const test = fakeAsync(body, { random: 42 });
    expect(await Promise.all([test(), test()])).toEqual([FROM_42, FROM_42]);
  });

  test('loses no number to the formatting of a stack', () => {
    const { prepareStackTrace } = Error;
    const body = () => {
      Error.prepareStackTrace = () => `drew ${Math.random()}`;
      try {
        return [new Error().stack, two()];
      } finally {
        Error.prepareStackTrace = prepareStackTrace;
      }
    };
    expect(fakeAsync(body, { random: 42 })()).toEqual([expect.stringMatching(/^drew 0/), FROM_42]);
  });

  test.each([1.5, '42', NaN])('refuses %p', (random) => {
    expect(() => fakeAsync(two, { random })).toThrow('the option random must be');
  });

  describe('under useFakeAsync', () => {
    useFakeAsync({ random: 42 });
    let ofHook;
    beforeEach(() => void (ofHook = Math.random()));
    test.each([1, 2])('starts afresh for each test, and goes on from hook to body (%i)', () => {
      tick(1);
      expect([ofHook, Math.random()]).toEqual(FROM_42);
    });
  });
});

describe("a user's own mock", () => {
  afterEach(() => jest.restoreAllMocks());

  test('wins, and the seed is back once it is restored', async () => {
    const spy = jest.spyOn(Math, 'random').mockReturnValue(0.25);
    expect(fakeAsync(two, { random: 42 })()).toEqual([0.25, 0.25]);
    expect(await logsOf((log) => log(Math.random()), { runs: 5 })).toEqual(['0.25']);
    spy.mockRestore();
    expect(fakeAsync(two, { random: 42 })()).toEqual(FROM_42);
  });

  test('wins if it was there before Tickzone loaded', () => {
    const script = `Math.random = () => 0.25;
      require('tickzone/testing').fakeAsync(() => process.stdout.write(String(Math.random())), { random: 42 })();`;
    expect(String(execFileSync(process.execPath, ['-e', script], { cwd: __dirname }))).toBe('0.25');
  });
});

describe('in explore', () => {
  /** Two clients back off, and collide if they come back within 20 ms of each other. */
  const backOff = async () => {
    const retry = async () => {
      await latency(10, 20);
      await sleep(Math.random() * 1000);
      return Date.now();
    };
    const [a, b] = await Promise.all([retry(), retry()]);
    if (Math.abs(a - b) < 20) throw new Error(`collided at ${a} and ${b}`);
  };

  test('each run has numbers of its own, which the seed of the search decides', async () => {
    const program = (log) => log(Math.random());
    const numbers = await logsOf(program, { runs: 30, seed: 7 });
    expect(numbers).toHaveLength(30);
    expect(await logsOf(program, { runs: 30, seed: 7 })).toEqual(numbers);
    expect(await logsOf(program, { runs: 30, seed: 8 })).not.toEqual(numbers);
  });

  test('the option random gives every run the same', async () => {
    expect(await logsOf((log) => log(two()), { runs: 5, random: 42 })).toEqual([String(FROM_42)]);
  });

  test('a failure that needs certain numbers repeats from its string', async () => {
    const error = await failureOf(backOff, { seed: 1, now: 0, runs: 500 });
    const replay = replayIn(error);
    expect(replay).toMatch(/^v2:j0:r\d+:n2:/);
    const again = await failureOf(backOff, { replay, now: 0, seed: 2, random: 3 });
    expect(again.message.split('\n')[0]).toBe(error.message.split('\n')[0]);
    expect(again.message).toMatch(/^collided/);
  });

  test("runs: 'all' proves nothing of waits that depend on it, until it is fixed", async () => {
    const body = () => Promise.all([sleep(Math.random() * 100), latency(0, 100)]);
    expect((await failureOf(body, { runs: 'all', seed: 1 })).message).toMatch(
      /depend on Math.random[^]*random: 1/,
    );
    expect(await explore(body, { runs: 'all', random: 42 })()).toEqual({
      runs: 2,
      orders: 2,
      complete: true,
    });
  });

  test("runs: 'all' still finds a failure that only other numbers give", async () => {
    const body = () => expect(Math.random()).toBeGreaterThan(0.1);
    expect((await failureOf(body, { runs: 'all', seed: 1 })).message).toContain('depends on Math.random()');
  });

  test("runs: 'all' passes a body that only makes ids with it, but warns and claims nothing", () => {
    const script = `const { explore, latency } = require('tickzone/testing');
      explore(() => Promise.all([latency(0, 9), latency(0, 9), Math.random()]), { runs: 'all' })()
        .then((summary) => console.log(JSON.stringify(summary)));`;
    const { stdout, stderr } = spawnSync(process.execPath, ['-e', script], {
      cwd: __dirname,
      encoding: 'utf8',
    });
    expect(JSON.parse(stdout)).toEqual({ runs: 100, orders: 2, complete: false });
    expect(stderr).toMatch(/calls Math.random\(\)[^]*random: 1/);
  });
});
