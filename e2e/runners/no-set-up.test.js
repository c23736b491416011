const path = require('node:path');
const { runJest } = require('../support/run');
const { FIXTURES, lineOf, runInFixtures, runVitest } = require('./support');

const TIMEOUT = 300;
const HELPERS = `
const { fakeAsync, tick, useFakeAsync, waitForAsync } = require('tickzone/testing');
const assert = require('node:assert/strict');
const { sleep } = require('./retry.cjs');
const neverEnds = () => waitForAsync(() => new Promise(() => {}));
const endless = () => fakeAsync(async () => { for (;;) await sleep(1000); }, { taskLimit: 1e9 });
const drives = (ms) => { let ran; (async () => { await sleep(ms); ran = true; })(); tick(ms); assert.ok(ran); };
`;
const doneCases = (parameters) => `
it('ends with done', fakeAsync((${parameters}) => { setTimeout(done, 3_600_000); }));
it('fails with done', fakeAsync((${parameters}) => { setTimeout(done, 10, new Error('through done')); }));
it('waits with done', waitForAsync((${parameters}) => { setTimeout(done, 1); }));
`;
const EACH = `it.each([[10], [20]])('drives row %i', fakeAsync((ms) => drives(ms)));`;
const LOOP = `for (const ms of [10, 20]) it('drives row ' + ms, fakeAsync(() => drives(ms)));`;
const USE = `it('refuses useFakeAsync', () => assert.throws(useFakeAsync, /wrap each test in fakeAsync/));`;
const PORTABLE = `require('./portable.cjs')({ describe, it, beforeEach, afterEach });`;

const NODE_REPORTER = `
module.exports = async function* (events) {
  const tests = {};
  for await (const { type, data } of events) {
    if (data.details?.type === 'suite' || !['test:pass', 'test:fail'].includes(type)) continue;
    const error = data.details.error?.cause ?? data.details.error;
    tests[data.name] = { status: type === 'test:pass' ? 'passed' : 'failed', message: error?.stack ?? error ?? '' };
  }
  yield JSON.stringify(tests);
};`;

const RUNNERS = {
  Jest: () =>
    runJest('runners', {
      fixtures: ['portable.cjs', 'retry.cjs'].map((name) => path.join(FIXTURES, name)),
      files: {
        'a.spec.js': [
          HELPERS,
          PORTABLE,
          doneCases('done'),
          EACH,
          `it('times out', endless(), ${TIMEOUT});`,
        ].join('\n'),
      },
    }),
  Vitest: () =>
    runVitest(['a.spec.mjs'], {
      files: {
        'a.spec.mjs': [
          "import { afterEach, beforeEach, describe, it } from 'vitest';",
          ...[HELPERS, PORTABLE, EACH, `it('times out', endless(), ${TIMEOUT});`],
        ].join('\n'),
      },
    }),
  async Mocha() {
    const mocha = path.join(__dirname, 'node_modules/mocha/bin/mocha.js');
    const timesOut = `it('times out', endless()).timeout(${TIMEOUT}); it('hangs', neverEnds()).timeout(20);`;
    const result = await runInFixtures([mocha, '-R', 'json', '-O', 'output=report.json', 'a.spec.js'], {
      'a.spec.js': [HELPERS, PORTABLE, doneCases('done'), LOOP, USE, timesOut].join('\n'),
    });
    const entries = result.report.tests.map(({ title, err }) => [
      title,
      { status: err.message ? 'failed' : 'passed', message: err.stack ?? '' },
    ]);
    return { ...result, tests: Object.fromEntries(entries) };
  },
  async 'node:test'() {
    const args = [
      '--test',
      '--test-reporter=./reporter.js',
      '--test-reporter-destination=report.json',
      'a.spec.js',
    ];
    const result = await runInFixtures(args, {
      'reporter.js': NODE_REPORTER,
      'a.spec.js': [
        "const { afterEach, beforeEach, describe, it } = require('node:test');",
        ...[HELPERS, PORTABLE, doneCases('t, done'), LOOP, USE],
        `it('times out', { timeout: ${TIMEOUT} }, endless());`,
        `it('hangs', { timeout: 20 }, neverEnds());`,
      ].join('\n'),
    });
    return { ...result, tests: result.report };
  },
};

describe.each(Object.keys(RUNNERS))('%s with no set-up file', (runner) => {
  let result;
  beforeAll(async () => (result = await RUNNERS[runner]()));

  test.each([
    'tick drives native await',
    'Date follows the clock',
    'an async body jumps over an hour, and waits for a file',
    'a call by hand gives its verdict on return',
    'waitForAsync waits for real timers and files',
    'time is real outside fakeAsync',
    'drives row 10',
    'drives row 20',
    ...(runner === 'Vitest' ? [] : ['ends with done', 'waits with done']),
    ...(runner === 'Mocha' || runner === 'node:test' ? ['refuses useFakeAsync'] : []),
  ])('passes: %s', (title) => {
    expect(result.tests[title]).toEqual({ status: 'passed', message: '' });
  });

  test.each([
    ['leaks a timer', '1 timer(s) still in the queue.'],
    ['leaks an interval after an await', '1 periodic timer(s) still in the queue.'],
    ['throws in a timer', 'from the timer'],
    ['leaves a rejection unhandled', 'nobody listens'],
    ['stalls', 'stallLimit'],
    ['throws in real work', 'on real time'],
  ])('fails and names the line: %s', (title, text) => {
    expect(result.tests[title]).toEqual({ status: 'failed', message: expect.stringContaining(text) });
    expect(result.tests[title].message).toContain(lineOf('portable.cjs', title));
  });

  if (runner !== 'Vitest') {
    test('an error that is passed to done fails the test', () => {
      expect(result.tests['fails with done'].message).toContain('through done');
    });
  }

  test("the runner's timeout ends a body that never does", () => {
    expect(result.tests['times out'].status).toBe('failed');
    expect(result.output + result.tests['times out'].message).toMatch(
      /time(?:d )?out (?:of|in|after) 300 ?ms/i,
    );
  });

  test('the process ends by itself, as a failure', () => {
    expect(result.status).toEqual(expect.any(Number));
    expect(result.status).toBeGreaterThan(0);
    expect(result.output).not.toMatch(/Unhandled Error|did not exit|asynchronous activity/);
  });
});
