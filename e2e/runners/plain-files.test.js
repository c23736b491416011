// What the set-up file adds to a file that loads nothing of ours, where each step runs within the runner's own call.
const { run, RUNNERS } = require('../scopes/support');
const { runUnder } = require('../support/runners');
const { expectAsTitled, surprises } = require('./scenarios');

const START = `
  const runner = globalThis.it ? globalThis : require('node:test');
  const { afterEach, describe, it, before: beforeAll = runner.beforeAll } = runner;
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));`;

test.each(RUNNERS)(
  'under %s its leaks and errors fail their own tests, and a test may load us late',
  async (runner) => {
    const spec = `${START}
    describe('tests', () => {
      let timer;
      afterEach(() => clearTimeout(timer));
      it('a hook clears its timer', () => void (timer = setTimeout(() => {}, 900)));
      it('FAILS: leaks', () => void setTimeout(() => {}, 900));
      it('FAILS: leaks after an await', async () => { await sleep(1); setInterval(() => {}, 900); });
      it('FAILS: leaves a rejection', () => void Promise.reject(new Error('planted')));
      it('FAILS: has a rejection while it waits', () => { Promise.reject(new Error('planted')); return sleep(5); });
      it('FAILS: its last timer throws', () => void setTimeout(() => { throw new Error('planted'); }));
      it('FAILS: throws', () => { throw new Error('planted'); });
      it('is a bystander', () => sleep(20));
    });
    describe('hooks', () => {
      beforeAll(() => void Promise.reject(new Error('from beforeAll')));
      it('follows a rejection', () => {});
    });
    describe('late', () => {
      let tickzone;
      beforeAll(() => void (tickzone = require('tickzone/testing')));
      it('drives await by hand', () => tickzone.fakeAsync(() => {
        let ran;
        (async () => (ran = await sleep(900).then(() => true)))();
        tickzone.tick(900);
        require('node:assert').ok(ran);
      })());
    });`;
    const result = await run(runner, { files: { 'a.spec.js': spec } });
    expect(surprises(result)).toEqual([]);
    expect(Object.keys(result.tests)).toHaveLength(10);
    expect(result.outside).toEqual([expect.stringContaining('from beforeAll')]);
    expect(result.tests['FAILS: throws'].message).not.toMatch(/(?:harness|core)\.cjs/);
  },
);

test.each(['', "require('tickzone/testing');"])(
  "--detectOpenHandles names the user's line, after %j",
  async (start) => {
    const files = {
      'a.spec.js': `${start}\nbeforeAll(() => void setInterval(() => {}, 900));\ntest('passes', () => {});`,
    };
    const { output } = await run('jest', { files, args: ['--detectOpenHandles', '--forceExit'] });
    expect(output).toMatch(/1 open handle[^]*a\.spec\.js:2:/);
  },
);

test('mocha --check-leaks does not blame a test that is the first to load us', async () => {
  const files = { 'a.spec.js': "it('loads us', () => import('tickzone/testing'));" };
  expectAsTitled(await runUnder.mocha({ files, args: ['--check-leaks'] }), 1);
});

test.each(['mocha', 'jasmine'])(
  'under %s no options travel from one spec file to another',
  async (runner) => {
    const ignoreLeaks = "require('tickzone/testing').configure({ leaks: 'ignore' });";
    const leaks = (title) => `it('${title}', () => void setTimeout(() => {}, 50));`;
    const files = {
      'helper.js': ignoreLeaks,
      'helpers.js': "require('./helper.js');",
      'a.spec.js': `${ignoreLeaks} describe('has no test on this machine', () => describe('inner', () => {}));`,
      'b.spec.js': `require('./helper.js'); ${leaks('loads the helper')}`,
      'c.spec.js': `require('./helpers.js'); ${leaks('requires the helper too')}`,
      'd.spec.js': leaks('FAILS: has nothing to do with them'),
    };
    // Jasmine refuses an empty block.
    if (runner === 'jasmine') delete files['a.spec.js'];
    expectAsTitled(await run(runner, { files }), 3);
  },
);
