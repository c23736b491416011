// Runs the Angular project in this folder on the packed package.
const path = require('node:path');
const { runNode } = require('../support/run');

const bin = (file) => path.join(__dirname, 'node_modules', file);

async function runSuite(args, env) {
  const flags = ['--runInBand', '--json', ...args];
  const { stdout, stderr } = await runNode([bin('jest/bin/jest.js'), ...flags], { cwd: __dirname, env });
  if (!stdout) throw new Error(`Jest wrote no report:\n${stderr}`);
  const { success, numPassedTests, testResults } = JSON.parse(stdout);
  const failures = testResults.map((file) => file.message).join('');
  expect({ success, failures }).toEqual({ success: true, failures: '' });
  return numPassedTests;
}

function typeCheck(config) {
  return runNode([bin('typescript/bin/tsc'), '--noEmit', '--project', config], { cwd: __dirname });
}

// A cold cache matters: Jest replaces `process.emit` when it writes to it.
test('the suite passes on Tickzone, and its shared specs on zone.js', async () => {
  const onTickzone = await runSuite(['--no-cache'], { ZONE: 'tickzone' });
  const onZoneJs = await runSuite([], { ZONE: 'zone.js' });
  expect(onZoneJs).toBeGreaterThan(0);
  expect(onTickzone).toBeGreaterThan(onZoneJs);
});

test("the shared specs pass in jest-preset-angular's own jsdom environment", async () => {
  const environment = 'jest-preset-angular/environments/jest-jsdom-env';
  expect(await runSuite(['--env', environment, 'shared'], { ZONE: 'tickzone' })).toBeGreaterThan(0);
});

test.each([
  ['the specs', 'tsconfig.spec.json'],
  ["code for zone.js's globals, with compat's types in their place", 'types/tsconfig.compat.json'],
  ["the same code, with zone.js's types beside Tickzone's imports", 'types/tsconfig.zone-js.json'],
])('TypeScript accepts %s', async (_, config) => {
  expect(await typeCheck(config)).toMatchObject({ status: 0, output: '' });
});
