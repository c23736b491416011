// Each case has a copy of the package, and so a cache that no other test writes to.
const fs = require('node:fs');
const path = require('node:path');
const { run, writeFiles } = require('../support/run');

const VITEST = path.join(__dirname, 'node_modules/vitest/vitest.mjs');
let cwd;
let cache;

beforeEach(() => {
  fs.mkdirSync(path.join(__dirname, '.tmp'), { recursive: true });
  cwd = fs.mkdtempSync(path.join(__dirname, '.tmp/cache-'));
  cache = path.join(cwd, 'node_modules/.cache/tickzone');
  const installed = 'node_modules/tickzone';
  fs.cpSync(path.join(__dirname, installed), path.join(cwd, installed), { recursive: true });
  writeFiles(cwd, {
    'package.json': '{ "type": "module" }',
    'vitest.config.mjs': "export default { test: { globals: true, setupFiles: ['tickzone/vitest'] } };",
    'a.spec.js': `test('passes', () => {});
      test('leaks', () => void setTimeout(() => {}, 5000));`,
  });
});

afterEach(() => fs.rmSync(cwd, { recursive: true, force: true }));

async function expectVerdicts() {
  const { output } = await run(process.execPath, [VITEST, 'run'], { cwd });
  expect(output).toContain('Tests  1 failed | 1 passed (2)');
  expect(output).toContain('setTimeout 5000 ms');
}

test("the code cache replaces a damaged file, and drops another build's", async () => {
  await expectVerdicts();
  const names = fs.readdirSync(cache);
  expect(names).toHaveLength(2);
  const [cutShort, foreign] = names.map((name) => path.join(cache, name));
  fs.truncateSync(cutShort, 1000);
  fs.writeFileSync(foreign, 'not code');
  fs.writeFileSync(path.join(cache, `0000000000000000-core-${process.version}`), '');

  await expectVerdicts();
  expect(fs.readdirSync(cache)).toEqual(names);
  for (const file of [cutShort, foreign]) expect(fs.statSync(file).size).toBeGreaterThan(1000);
});

test('tests run where the code cache cannot be written', async () => {
  writeFiles(cwd, { 'node_modules/.cache': 'a file, where the folder would be' });
  await expectVerdicts();
});
