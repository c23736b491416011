const { expectAsTitled, surprises } = require('../runners/scenarios');
const { LIBRARY, run, RUNNERS, START } = require('./support');

const library = { 'node_modules/batcher/index.js': LIBRARY };

const BLOCKS = `${START}
  const { pendingTasks } = require('tickzone/testing');
  const { every, later } = require('batcher');
  const seen = { beats: 0, polls: 0, loops: 0, jobs: [] };
  const beat = setInterval(() => seen.beats++, 60_000).unref();
  let isLooping = true;
  let loopTimer;
  (async () => {
    while (isLooping) { await new Promise((resolve) => (loopTimer = setTimeout(resolve, 60_000).unref())); seen.loops++; seen.loopTime = Date.now(); }
  })();

  describe('one clock', () => {
    useFakeAsync({ clock: 'shared', now: 0 });
    let poller;
    beforeAll(async () => {
      await sleep(1000);
      poller = every(() => seen.polls++, 10_000);
    });
    afterAll(() => {
      assert.equal(Date.now(), 181_000);
      clearInterval(poller);
    });
    it('goes on from beforeAll, and has the timers of import time', () => {
      assert.equal(Date.now(), 1000);
      assert.deepEqual(pendingTasks(), []);
      tick(120_000);
      assert.deepEqual([seen.beats, seen.loops, seen.loopTime, seen.polls], [2, 2, 120_000, 12]);
    });
    it("leaves a dependency's timer", () => later(() => seen.jobs.push('first'), 50));
    it('FAILS: leaves its own', () => void setTimeout(() => seen.jobs.push('leak'), 900));
    it('finds the dependency working, and the leak gone', () => {
      later(() => seen.jobs.push('second'), 50);
      tick(60_000);
      assert.deepEqual(seen.jobs, ['first', 'second']);
    });
    describe('inside it', () => {
      useFakeAsync({ clock: 'test', now: 5 });
      it('a block may have clocks of its own', () => assert.equal(Date.now(), 5));
    });
  });

  describe('the next shared clock', () => {
    useFakeAsync({ clock: 'shared' });
    it('is given the timers of import time in turn', () => {
      const before = seen.beats;
      tick(60_000);
      assert.equal(seen.beats, before + 1);
      isLooping = false;
      clearInterval(beat);
      clearTimeout(loopTimer);
    });
  });

  describe('after them', () => { it('a test is on real time', () => assert.throws(() => tick(), /outside fakeAsync/)); });`;

const LEFT = `${START}
  const { later } = require('batcher');
  useFakeAsync({ clock: 'shared' });
  describe('a file', () => {
    beforeAll(() => void setInterval(() => {}, 7000));
    it("leaves a dependency's timer for good", () => later(() => {}, 4321));
  });`;

describe.each(RUNNERS)('under %s', (runner) => {
  test('the hooks and tests of a block share one clock', async () => {
    const result = await run(runner, { files: { ...library, 'a.spec.cjs': BLOCKS } });
    expectAsTitled(result, 7);
    expect(result.tests['FAILS: leaves its own'].message).toContain('setTimeout 900 ms');
  });

  test("a dependency's timer is judged when the file ends, and that of beforeAll is not", async () => {
    const result = await run(runner, { files: { ...library, 'a.spec.cjs': LEFT } });
    const said = result.outside.join('\n') + result.output + JSON.stringify(result.tests);
    expect(result.tests["leaves a dependency's timer for good"].status).toBe('passed');
    expect(said).toMatch(/setTimeout 4321 ms[^]*a\.spec\.cjs:\d+/);
    expect(said).not.toContain('7000 ms');
    expect(result.status).toBeGreaterThan(0);
  });
});

const FROM_SET_UP = {
  jest: { config: { setupFiles: ['tickzone/jest', './set-up.cjs'] } },
  vitest: { config: { setupFiles: ['tickzone/vitest', './set-up.cjs'] } },
  mocha: { args: ['--require', './set-up.cjs'] },
  jasmine: { args: ['--require=./set-up.cjs'] },
  nodeTest: { args: ['--import', './set-up.cjs'] },
};

test.each(RUNNERS)(
  'under %s, a set-up file gives each test file a clock from its own start',
  async (runner) => {
    const spec = (name) => `${START}
    describe('${name}', () => {
      it('${name} starts', () => { assert.equal(Date.now(), 7); tick(100); });
      it('${name} goes on', () => assert.equal(Date.now(), 107));
    });`;
    const files = {
      'set-up.cjs': "require('tickzone/testing').useFakeAsync({ clock: 'shared', now: 7 });",
      'a.spec.cjs': spec('a'),
      'b.spec.cjs': spec('b'),
    };
    expectAsTitled(await run(runner, { files, ...FROM_SET_UP[runner] }), 4);
  },
);

test.each(RUNNERS)('under %s, except leaves files on real time, with their timers', async (runner) => {
  const onClock = (name) => `${START} it('${name} is on the clock', () => assert.equal(Date.now(), 7));`;
  const files = {
    'set-up.cjs': `require('tickzone/testing').useFakeAsync({ clock: 'shared', now: 7, except: ['b.spec.cjs', /own\\./] });`,
    'ab.spec.cjs': onClock('ab'),
    'b.spec.cjs': `${START}
      let onBeat = () => {};
      const beat = setInterval(() => onBeat(), 5);
      it('b is on real time', async () => {
        assert.throws(() => tick(), /outside fakeAsync/);
        await new Promise((resolve) => (onBeat = resolve));
        clearInterval(beat);
      });`,
    'c.spec.cjs': onClock('c'),
    'own.spec.cjs': `${START} useFakeAsync();
      it('a call of its own holds alone', () => { tick(1); assert.ok(Date.now() > 1e12); });`,
  };
  expectAsTitled(await run(runner, { files, ...FROM_SET_UP[runner] }), 4);
});

test.each([
  ['jest', "it.concurrent('FAILS: beside others', async () => {})"],
  ['vitest', "it.concurrent('FAILS: beside others', async () => {})"],
  ['nodeTest', "describe('two', { concurrency: 2 }, () => it('FAILS: beside others', async () => {}))"],
])('under %s, a concurrent test is refused', async (runner, concurrent) => {
  const spec = `${START} useFakeAsync({ clock: 'shared' }); ${concurrent}; it('the next runs', () => tick(1));`;
  const result = await run(runner, { files: { 'a.spec.cjs': spec } });
  expect(surprises(result)).toEqual([]);
  expect(result.tests['FAILS: beside others'].message).toContain("cannot run under clock: 'shared'");
});

test.each([
  ['jest', { from: 'jest29' }],
  ['jest', { config: { testEnvironment: 'jsdom' } }],
  ['jestJasmine2', {}],
  ['vitest', { config: { pool: 'threads', environment: 'jsdom' } }],
])('the blocks hold under %s with %j too', async (runner, options) => {
  const spec = BLOCKS.replaceAll('.unref()', '');
  expectAsTitled(await run(runner, { ...options, files: { ...library, 'a.spec.cjs': spec } }), 7);
});

test.each(['jest', 'vitest'])('under %s, a clock can be shared with no set-up file', async (runner) => {
  const spec = `${START} useFakeAsync({ clock: 'shared', now: 0 });
    beforeAll(() => tick(5));
    it('goes on from beforeAll', () => assert.equal(Date.now(), 5));`;
  expectAsTitled(await run(runner, { setUp: false, files: { 'a.spec.cjs': spec } }), 1);
});
