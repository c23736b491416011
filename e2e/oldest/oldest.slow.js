// The oldest version that the manual names of each runner, and of ts-jest. Jasmine 4.6 is in e2e/conformance.
const fs = require('node:fs');
const path = require('node:path');
const { expectConformance } = require('../conformance/matrix');
const { runPreset, typeScript } = require('../package/preset-project');
const { run } = require('../support/run');

const PNPM = ['--yes', 'pnpm@10', 'install', '--frozen-lockfile', '--ignore-scripts', '--prefer-offline'];
/** As the runners' helpers name a package: from the `node_modules` of e2e/conformance. */
const other = (name) => `../../oldest/others/node_modules/${name}`;

beforeAll(async () => {
  for (const project of ['jest', 'others']) {
    const cwd = path.join(__dirname, project);
    expect(await run('npx', PNPM, { cwd })).toMatchObject({ status: 0 });
    const target = path.join(cwd, 'node_modules/tickzone');
    fs.rmSync(target, { recursive: true, force: true });
    fs.cpSync(path.join(__dirname, '../package/node_modules/tickzone'), target, { recursive: true });
  }
}, 600_000);

test.each([
  ['Jest 29.0', 'jest', { from: 'oldest/jest' }],
  ['jest-jasmine2 29.0', 'jestJasmine2', { from: 'oldest/jest', config: { testRunner: 'jest-jasmine2' } }],
  ['Mocha 10.0', 'mocha', { from: other('mocha') }],
  // Before 5.0.2 the option `--require` throws, whatever it is given.
  ['Jasmine 5.0.1', 'jasmine', { from: other('jasmine'), setUp: false }],
  // Vitest 3.0 itself lets the event loop turn between a hook and its test.
  [
    'Vitest 3.0',
    'vitest',
    {
      from: other('vitest'),
      can: { except: ['no timer fires between'] },
    },
  ],
])('%s keeps the rules', (_, runner, options) => expectConformance(runner, { setUp: true, ...options }));

test('the preset works with ts-jest 29.0 and no tsconfig', async () => {
  const { output } = await runPreset(typeScript('./sleep'), { home: 'oldest/jest', without: ['@types'] });
  expect(output).toContain('2 passed, 2 total');
});
