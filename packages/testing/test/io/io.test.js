const { runNode } = require('../../../../e2e/support/run');

const runner = { test: (title, body) => test(title, body, 5000), before: beforeAll, after: afterAll };
require('./cases')(runner);
require('./advance-cases')(runner);

test('the same holds in a plain Node process', async () => {
  const { status, output } = await runNode(['--test-reporter=tap', require.resolve('./plain-node')]);
  expect(output.match(/^not ok .*/gm)).toBeNull();
  expect(status).toBe(0);
}, 120_000);

test('a worker is waited for when an earlier diagnostics channel of its name was collected', async () => {
  const { output } = await runNode(['--expose-gc', require.resolve('./collected-channel')]);
  expect(output).toContain('exited: true');
}, 120_000);
