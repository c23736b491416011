const path = require('node:path');
const { runJest, runNode } = require('../support/run');

const fixtures = path.join(__dirname, 'fixtures');

describe.each([
  ['msw', 'mocks', 8],
  ['nock', 'mocks', 8],
  ['undici', 'undici', 5],
  ['undici-7', 'undici', 5],
])('%s', (name, fixture, count) => {
  const declare = `require(${JSON.stringify(path.join(fixtures, fixture))})('${name}', runner);`;

  test('under Jest', async () => {
    const { tests, output } = await runJest('http', {
      files: { 'http.spec.js': `const runner = { test, before: beforeAll, after: afterAll };${declare}` },
      config: { setupFiles: ['tickzone/jest'] },
    });
    expect(Object.values(tests).map(({ status }) => status === 'passed' || output)).toEqual(
      Array(count).fill(true),
    );
  });

  test('under node:test', async () => {
    const script = `const runner = require('node:test');${declare}`;
    const { output } = await runNode(['--test-reporter=tap', '-e', script], {
      cwd: __dirname,
      timeout: 30_000,
    });
    expect(output).toContain(`# pass ${count}\n# fail 0`);
  });
});
