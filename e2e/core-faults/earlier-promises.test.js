const fs = require('node:fs');
const { runUnder } = require('../support/runners');

const files = { 'a.spec.cjs': fs.readFileSync(require.resolve('./earlier-promises.spec.cjs'), 'utf8') };
const MESSAGES = {
  runs: /tick ran it/,
  throws: /cannot run a native await/,
  either: /tick ran it|native await/,
  rejects: /nobody handles this/,
};

test.each([
  ['jest', {}],
  ['vitest', { globals: true }],
  ['mocha', {}],
  ['jasmine', {}],
  ['nodeTest', {}],
])('under %s, a tick runs the promises from before its clock, or the test fails', async (runner, config) => {
  const { tests, outside } = await runUnder[runner]({ files, setUp: true, config });
  const wrong = Object.entries(tests).filter(([title, { status, message }]) => {
    const expected = MESSAGES[title.split(':')[0]];
    return expected ? status !== 'failed' || !expected.test(message) : status !== 'passed';
  });
  expect({ wrong, outside }).toEqual({ wrong: [], outside: [] });
  expect(Object.keys(tests)).toHaveLength(34);
});
