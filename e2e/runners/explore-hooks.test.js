const { runUnder } = require('../support/runners');

const SPEC = `const assert = require('node:assert/strict');
const { describe, it, beforeEach, afterEach } = globalThis.it ? globalThis : require('node:test');
const { explore, fakeAsync, latency, tick } = require('tickzone/testing');
const EACH = { hooks: 'eachRun', runs: 'all' };
const race = () => Promise.all([latency(1, 9), latency(1, 9)]);
const ONE_RUN = 'outer inner body /inner /outer';
let log = [];
const take = () => log.splice(0).join(' ');

describe('outer', () => {
  beforeEach(() => void log.push('outer'));
  afterEach(async () => void (await 0, log.push('/outer')));
  describe('inner', () => {
    // Vitest has no done, and node:test gives the context first.
    const withDone = (fn) =>
      globalThis.vi ? () => new Promise((resolve) => fn(resolve)) : globalThis.it ? (done) => fn(done) : (_, done) => fn(done);
    beforeEach(withDone((done) => void setTimeout(() => (log.push('inner'), done()), 2)));
    afterEach(() => void log.push('/inner'));
    it('as the test', explore(() => (log.push('body'), race()), EACH));
    it('by hand', async () => {
      assert.equal(take(), [ONE_RUN, ONE_RUN, 'outer inner'].join(' '));
      assert.equal((await explore(() => (log.push('body'), race()), EACH)()).complete, true);
    });
  });
});
describe('afterwards', () => {
  it('each set-up has had one teardown', () => assert.equal(take(), ['/inner /outer', ONE_RUN, ONE_RUN].join(' ')));
});

describe('hooks that wait', () => {
  let loaded, interval;
  beforeEach(fakeAsync(() => {
    loaded = false;
    latency(1, 9).then(() => (loaded = true));
    interval = setInterval(() => {}, 100);
  }));
  afterEach(() => clearInterval(interval));
  it('are on the clock of the run', explore(() => (tick(9), assert.ok(loaded)), EACH));
  it('are searched', explore(() => {
    tick(5);
    const early = loaded;
    tick(5);
    assert.ok(early, 'not loaded');
  }, EACH));
});

describe('a teardown', () => {
  let last;
  afterEach(() => assert.notEqual(last, 'a', 'stale'));
  it('that throws fails its run', explore(async () => {
    await Promise.all(['a', 'b'].map((name) => latency(1, 9).then(() => (last = name))));
  }, EACH));
});`;

const statuses = ({ tests }) =>
  Object.fromEntries(
    Object.entries(tests).map(([title, { status, message }]) => [title, status === 'passed' || message]),
  );

test.each(['jest', 'vitest', 'mocha', 'jasmine', 'nodeTest'])("hooks: 'eachRun' under %s", async (runner) => {
  const config = runner === 'vitest' ? { globals: true } : undefined;
  const result = await runUnder[runner]({ files: { 'hooks.spec.cjs': SPEC }, setUp: true, config });
  expect(statuses(result)).toMatchObject({
    'as the test': true,
    'by hand': true,
    'each set-up has had one teardown': true,
    'are on the clock of the run': true,
    'are searched': expect.stringMatching(/not loaded[^]*took 6 ms[^]*replay:/),
    'that throws fails its run': expect.stringMatching(/stale[^]*replay:/),
  });
  expect(result.outside).toEqual([]);
});

test('under Vitest it runs the cleanups that hooks return, also behind .each, and cleans up after a timeout', async () => {
  const spec = `import { afterEach, beforeEach, describe, expect, test } from 'vitest';
    import { explore, latency } from 'tickzone/testing';
    let [open, isDirty] = [0, false];
    describe('cleanups', () => {
      beforeEach(() => (open++, () => void open--));
      const body = () => (expect(open).toBe(1), latency(1, 9));
      test('plain', explore(body, { hooks: 'eachRun', runs: 3 }));
      test.each([1])('row', explore(body, { hooks: 'eachRun', runs: 3 }));
    });
    describe('timeout', () => {
      beforeEach(() => void (isDirty = true));
      afterEach(() => void (isDirty = false));
      test('hangs', explore(() => new Promise(() => {}), { hooks: 'eachRun', stallLimit: Infinity }), 500);
    });
    test('clean', () => expect([open, isDirty]).toEqual([0, false]));`;
  const result = await runUnder.vitest({ files: { 'hooks.spec.js': spec }, setUp: true });
  expect(statuses(result)).toEqual({
    plain: true,
    row: true,
    hangs: expect.stringContaining('in run 1'),
    clean: true,
  });
});

test('with no set-up file it is refused', async () => {
  const spec = "it('alone', require('tickzone/testing').explore(() => {}, { hooks: 'eachRun' }));";
  const { tests } = await runUnder.mocha({ files: { 'hooks.spec.cjs': spec } });
  expect(tests.alone.message).toContain("needs your runner's set-up file");
});
