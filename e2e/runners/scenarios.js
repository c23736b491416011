// Helpers for the tests of one runner's own features. The rules that all share are in ../conformance.

/** The start of a test file. */
const HELPERS = `
const assert = require('node:assert/strict');
const { configure, fakeAsync, tick, useFakeAsync, waitForAsync } = require('tickzone/testing');
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const leak = () => void setTimeout(() => {}, 900);
const drives = () => { let ran; (async () => { await sleep(1000); ran = true; })(); tick(1000); assert.ok(ran); };
`;

/** The tests that went wrong, with their failures. A title says `FAILS:` or `SKIPS:` unless the test must pass. */
function surprises({ tests }) {
  const wanted = (title) => ({ FAILS: 'failed', SKIPS: 'skipped' })[title.split(':')[0]] ?? 'passed';
  return Object.entries(tests).filter(([title, { status }]) => status !== wanted(title));
}

/** Expects `count` tests, each to end as its title says, and no error beside them. */
function expectAsTitled(result, count) {
  expect(surprises(result)).toEqual([]);
  expect(result.outside).toEqual([]);
  expect(Object.keys(result.tests)).toHaveLength(count);
}

function statuses(tests) {
  return Object.fromEntries(Object.entries(tests).map(([title, { status }]) => [title, status]));
}

/** Two files that each change their defaults, as CommonJS and as an ES module, and a set-up file of the user's. */
function filesWithDefaults(prelude = '') {
  const tests = (name) => `
    ${prelude}
    describe('${name}', () => {
      it('${name} has the defaults of the set-up file', fakeAsync(() => assert.equal(Date.now(), 7)));
      it('FAILS: ${name} leaks above its configure', fakeAsync(leak));
    });
    configure({ leaks: 'ignore' });
    describe('${name} below', () => it('${name} has its own defaults', fakeAsync(leak)));`;
  const asModule =
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  return {
    'defaults.cjs': "require('tickzone/testing').configure({ now: 7 });",
    'a.spec.cjs': `${HELPERS} useFakeAsync(); ${tests('a')} it('a is on the clock', drives);`,
    'b.spec.mjs': `${asModule} ${HELPERS} await sleep(1); ${tests('b')}
      it('b is on real time', () => assert.throws(() => tick(), /outside fakeAsync/));`,
  };
}

module.exports = { expectAsTitled, filesWithDefaults, HELPERS, statuses, surprises };
