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

async function expectVerdicts(env) {
  const { output } = await run(process.execPath, [VITEST, 'run'], {
    cwd,
    env: { NODE_COMPILE_CACHE: undefined, ...env },
  });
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

test('the code cache replaces a file of the right size that has a block of zeros', async () => {
  await expectVerdicts();
  const files = fs.readdirSync(cache).map((name) => path.join(cache, name));
  const zeros = Buffer.alloc(4096);
  const blockOf = (file) => fs.readFileSync(file).subarray(4096, 8192);
  for (const file of files) fs.writeFileSync(file, fs.readFileSync(file).fill(0, 4096, 8192));

  await expectVerdicts();
  expect(files.map((file) => blockOf(file).equals(zeros))).toEqual([false, false]);
});

test("there is no code cache of ours where Node's own is on", async () => {
  await expectVerdicts({ NODE_COMPILE_CACHE: path.join(cwd, 'compiled') });
  const nodeHasOne = 'getCompileCacheDir' in require('node:module');
  expect(fs.existsSync(cache)).toBe(!nodeHasOne);
});

test('tests run where the code cache cannot be written', async () => {
  writeFiles(cwd, { 'node_modules/.cache': 'a file, where the folder would be' });
  await expectVerdicts();
});
