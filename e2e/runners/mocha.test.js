const { runNode } = require('../support/run');
const { runUnder } = require('../support/runners');
const { expectAsTitled, filesWithDefaults, HELPERS } = require('./scenarios');

const mocha = (spec, options) =>
  runUnder.mocha({ setUp: true, ...options, files: { 'a.spec.js': spec, ...options?.files } });

/** It uses nothing of Tickzone's, and prints what its hooks see. */
const PLAIN = `
const assert = require('node:assert');
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
afterEach(function () { const { title, state, err } = this.currentTest; console.log(title, state, err?.message.split(" (")[0]); });
describe('steps', () => {
  before(function () { this.shared = 1; });
  beforeEach(function () { this.ranJob = false; queueMicrotask(() => (this.ranJob = true)); });
  it('has its context', function () { assert.deepEqual([this.shared, this.ranJob], [1, false]); });
  it('throws', () => assert.fail('wrong'));
  it('throws nothing', () => { throw undefined; });
  it('rejects with nothing', () => Promise.reject());
  it('gives done a string', (done) => done('text'));
  it('ends both ways', async (done) => void setTimeout(done, 1));
  it('raises its timeout', async function () { this.timeout(30000); await sleep(1); });
  it('times out', () => new Promise(() => {})).timeout(20);
  it('skips', function () { this.skip(); });
  it('skips later', async function () { await sleep(1); this.skip(); });
  it('skips with done', function (done) { this.skip(); });
  it('is pending');
  let tries = 0;
  it('is retried', () => assert.equal(++tries, 3)).retries(2);
});
describe('beforeEach skips', () => { beforeEach(function () { this.skip(); }); it('one', () => {}); });
describe('before skips', () => { before(function () { this.skip(); }); it('two', () => {}); });
describe('beforeEach throws', () => { beforeEach(() => assert.fail('no')); it('three', () => {}); it('not run', () => {}); });
describe('before throws', () => { before(() => assert.fail('no')); it('not run either', () => {}); });
describe('afterEach throws', () => { afterEach(() => assert.fail('no')); it('four', () => {}); it('left out', () => {}); });
describe('afterEach blames', () => { afterEach(function () { this.test.error(new Error('no')); }); it('five', () => {}); });
describe('last', () => it('six', () => {}));`;

test.each(['mocha-10', 'mocha'])(
  'plain tests end as they do without the set-up file, under %s',
  async (from) => {
    const [without, withSetUp] = await Promise.all(
      [false, true].map((setUp) => mocha(PLAIN, { from, setUp })),
    );
    expect(without.events).toEqual(expect.arrayContaining(['passed: is retried', 'passed: six']));
    expect(withSetUp.events.toSorted()).toEqual(without.events.toSorted());
    expect(withSetUp.stdout).toBe(without.stdout);
    expect(withSetUp.status).toBe(without.status);
  },
);

test('retries, this.skip and root hooks see the verdict, and a test gets one result', async () => {
  const hooks = `${HELPERS}
    let interval;
    exports.mochaHooks = {
      beforeEach: fakeAsync(() => void (interval = setInterval(() => {}, 5000))),
      afterEach: () => clearInterval(interval),
    };`;
  const spec = `${HELPERS}
    let tries = 0;
    it('a retry sees a leak, and has a fresh clock', fakeAsync(() => { if (++tries === 1) leak(); })).retries(1);
    it('the leak was tried again', () => assert.equal(tries, 2));
    it('FAILS: leaks in every try', fakeAsync(leak)).retries(1);
    it('SKIPS: leaves a timer', function () { leak(); this.skip(); });
    it('SKIPS: on the clock', fakeAsync(async function () { leak(); await sleep(1); this.skip(); }));
    it('sets its timeout on the clock', fakeAsync(async function () { await sleep(1); this.timeout(9000); }));
    it('FAILS: a comparison keeps its diff', () => { leak(); assert.equal(1, 2); });
    describe('retried under useFakeAsync', function () {
      this.retries(1);
      useFakeAsync();
      it('is on the clock in its second try', function () { drives(); assert.equal(this.test.currentRetry(), 1); });
    });`;
  const result = await mocha(spec, { files: { 'hooks.js': hooks }, args: ['--require', './hooks.js'] });
  expectAsTitled(result, 8);
  expect(result.events).toHaveLength(8);
  expect(result.tests['FAILS: a comparison keeps its diff'].message).toMatch(
    /^Expected values[^]*On real time/,
  );
});

test('a timer that an outer hook clears is no leak, also after an inner hook has failed', async () => {
  const result = await mocha(`${HELPERS}
    let timer;
    afterEach(() => clearTimeout(timer));
    describe('inner', () => {
      afterEach(() => assert.fail('from the hook'));
      it('passes', () => void (timer = setTimeout(() => {}, 900)));
    });
    describe('next', () => it('drives', fakeAsync(drives)));`);
  expect(result.events.toSorted()).toEqual([
    expect.stringContaining('"after each" hook'),
    'passed: drives',
    'passed: passes',
  ]);
});

test.each([[[]], [['--parallel', '--jobs', '2']]])(
  'configure and useFakeAsync hold for their own file, with %j',
  async (args) => {
    const options = {
      setUp: true,
      files: filesWithDefaults(),
      args: ['--require', './defaults.cjs', ...args],
    };
    expectAsTitled(await runUnder.mocha(options), 8);
  },
);

test('useFakeAsync finds its block in the tdd interface', async () => {
  const spec = `${HELPERS}
    suite('on', () => { useFakeAsync(); test('drives', drives); });
    suite('off', () => test('does not', () => assert.throws(() => tick())));`;
  expectAsTitled(await mocha(spec, { args: ['--ui', 'tdd'] }), 2);
});

test('the spec reporter prints a report once', async () => {
  const spec = `${HELPERS} it('leaks', fakeAsync(leak)); after(() => require('fs').writeFileSync('report.json', '{}'));`;
  const { stdout } = await mocha(spec, { from: 'mocha-11', reporter: 'spec' });
  expect(stdout.match(/still in the queue/g)).toHaveLength(1);
  expect(stdout).toMatch(/0 passing[^]*1 failing/);
});

test('useFakeAsync asks for the set-up file', async () => {
  const spec = `${HELPERS} it('refuses', () => assert.throws(useFakeAsync, /tickzone\\/mocha.*wrap each test in fakeAsync/));`;
  expectAsTitled(await mocha(spec, { setUp: false }), 1);
});

test('the set-up file says where it belongs when Mocha has not loaded it', async () => {
  const { stderr } = await runNode(['--require', 'tickzone/mocha', '--eval', '0'], { cwd: __dirname });
  expect(stderr).toContain('mocha --require tickzone/mocha');
});
