const { runUnder } = require('../support/runners');
const { expectAsTitled, filesWithDefaults, HELPERS, statuses } = require('./scenarios');

const IMPORTS = "const { after, afterEach, before, beforeEach, describe, it, test } = require('node:test');";
const nodeTest = (spec, options) =>
  runUnder.nodeTest({ setUp: true, ...options, files: { 'a.spec.js': `${IMPORTS}${spec}` } });

/** It uses nothing of Tickzone's. */
const PLAIN = `
const assert = require('node:assert');
const { AsyncLocalStorage } = require('node:async_hooks');
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const log = [];
before(() => void log.push('before'));
log.push('declared');
after(() => console.log(log.join()));
test(function named(t) { assert.equal(this, t); });
test('throws', () => assert.fail('wrong'));
test('throws nothing', () => { throw undefined; });
test('gives done an error', (t, done) => void setTimeout(done, 1, new Error('wrong')));
test('throws after done', (t, done) => { done(); assert.fail('wrong'); });
test('ends both ways', async (t, done) => done());
test('times out', { timeout: 20 }, (t) => new Promise((resolve) => { const timer = setTimeout(resolve, 9000); t.after(() => clearTimeout(timer)); }));
test('skips', (t) => t.skip());
test.skip('is skipped', () => {});
test('is to do', { todo: true }, () => assert.fail('wrong'));
test('misses its plan', (t) => t.plan(1));
test('mocks', (t) => { t.mock.method(Math, 'random', () => 2); assert.equal(Math.random(), 2); });
test('has subtests', async (t) => {
  const store = new AsyncLocalStorage();
  const started = store.run('stored', () => t.test('starts at once', () => void log.push(store.getStore())));
  log.push('started');
  await started;
  t.before(() => void log.push('t.before'));
  t.beforeEach(({ name }) => void log.push('t.beforeEach ' + name));
  t.afterEach(() => void log.push('t.afterEach'));
  t.after(() => void log.push('t.after'));
  await t.test('inner', () => sleep(1));
  await it('is nested by it', () => {});
});
test('forgets a subtest', (t) => void t.test('forgotten', () => {}));
describe('concurrent', { concurrency: true }, () => {
  let meet;
  const met = new Promise((resolve) => (meet = resolve));
  it('waits for the other', () => met);
  it('meets the first', () => meet());
});
describe('beforeEach throws', () => { beforeEach(() => assert.fail('no')); it('one', () => {}); });
describe('afterEach throws', () => { afterEach(() => assert.fail('no')); it('two', () => {}); });
describe('before throws', () => { before(() => assert.fail('no')); it('three', () => {}); });`;

test('plain tests end as they do without the set-up file, and keep their lines', async () => {
  const [without, withSetUp] = await Promise.all([false, true].map((setUp) => nodeTest(PLAIN, { setUp })));
  expect(without.stdout).toContain('t.beforeEach inner');
  expect(statuses(withSetUp.tests)).toEqual(statuses(without.tests));
  expect(withSetUp.lines).toEqual(without.lines);
  expect(withSetUp.stdout).toBe(without.stdout);
  expect(withSetUp.outside).toHaveLength(without.outside.length);
});

test('subtests, t.after and concurrent tests', async () => {
  const result = await nodeTest(`${HELPERS}
    test('t.after may clear a timer', (t) => { const timer = setTimeout(() => {}, 900); t.after(() => clearTimeout(timer)); });
    test('t.after may run a timer', fakeAsync((t) => { leak(); t.after(fakeAsync(drives)); }));
    test('FAILS: t.after leaks', (t) => t.after(leak));
    test('SKIPS: leaves a timer', (t) => { leak(); t.skip(); });
    test('FAILS: the parent of a leak', async (t) => {
      await t.test('FAILS: a subtest leaks', leak);
      await t.test('a subtest drives await', fakeAsync(drives));
    });
    test("a parent's clock holds for its subtests", fakeAsync(async (t) => {
      const guard = setTimeout(assert.fail, 1);
      await t.test('a subtest is on real time', { timeout: 9000 }, () => sleep(80));
      await t.test('a subtest has its own clock', fakeAsync(() => sleep(5000)));
      clearTimeout(guard);
      assert.equal(Date.now(), 0);
    }, { now: 0, stallLimit: 20 }));
    test("t.before waits on its test's clock", fakeAsync(async (t) => {
      let isReady;
      t.before(async () => void (isReady = await sleep(3_600_000).then(() => true)));
      await t.test('a subtest follows t.before', () => assert.ok(isReady));
    }));
    test('FAILS: a leak through a mock', fakeAsync((t) => { t.mock.method(globalThis, 'setTimeout'); leak(); }));
    describe('async', async () => {
      await null;
      useFakeAsync();
      test('a subtest inherits useFakeAsync', (t) => t.test('a bare subtest', drives));
    });
    describe('concurrent', { concurrency: true }, () => {
      const { realTime } = require('tickzone/testing');
      beforeEach(fakeAsync((t) => void setTimeout(() => (t.fired = true), 500), { now: 0 }));
      for (const ms of [1000, 3000]) {
        it('has its own time ' + ms, fakeAsync(async (t) => {
          for (let round = 0; round < 3; round++) { await sleep(ms); await realTime(() => sleep(2)); }
          assert.deepEqual([Date.now(), t.fired], [3 * ms, true]);
        }));
      }
      it('FAILS: a concurrent test leaks', fakeAsync(() => { tick(500); leak(); }));
    });`);
  expectAsTitled(result, 18);
});

test('the default export and named imports are the same tests', async () => {
  const spec = `
    import test, * as named from 'node:test';
    import { it } from 'node:test';
    const leak = () => void setTimeout(() => {}, 900);
    test('FAILS: by default', leak);
    it('FAILS: by name', leak);
    named.test('FAILS: by namespace', leak);`;
  expectAsTitled(await runUnder.nodeTest({ setUp: true, files: { 'a.spec.mjs': spec } }), 3);
});

test('configure and useFakeAsync hold for their own file', async () => {
  const options = { setUp: true, files: filesWithDefaults(IMPORTS), args: ['--import', './defaults.cjs'] };
  expectAsTitled(await runUnder.nodeTest(options), 8);
});

test("a suite's hook that times out or leaks says so, and the process ends", async () => {
  const result = await nodeTest(`${HELPERS}
    describe('hanging', () => { before(waitForAsync(() => void setTimeout(() => {}, 500)), { timeout: 50 }); it('one', () => {}); });
    describe('leaking', () => { before(fakeAsync(leak)); it('two', () => {}); });`);
  expect(result.outside).toEqual([
    expect.stringContaining('waitForAsync was still waiting'),
    expect.stringContaining('1 timer(s) still in the queue'),
  ]);
  expect(result.status).toBe(1);
});

test('useFakeAsync asks for the set-up file', async () => {
  const spec = `${HELPERS} it('refuses', () => assert.throws(useFakeAsync, /tickzone\\/node-test.*wrap each test in fakeAsync/));`;
  expectAsTitled(await nodeTest(spec, { setUp: false }), 1);
});

test('the set-up file says where it belongs when another runner loads it', () => {
  expect(() => require('tickzone/node-test')).toThrow('node --import tickzone/node-test');
});
