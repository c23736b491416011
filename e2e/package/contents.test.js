const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { run, runNode, writeFiles } = require('../support/run');

const TARBALL = path.resolve(__dirname, '../../.tmp/tickzone.tgz');

function runTool(name, args) {
  const folder = path.join(__dirname, 'node_modules', name);
  const [bin] = Object.values(JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')).bin);
  return runNode([path.join(folder, bin), ...args]);
}

let cwd;
beforeAll(() => {
  // Outside the checkout, where no @types/node can be found.
  cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-contents-'));
  fs.cpSync(path.join(__dirname, 'node_modules/tickzone'), path.join(cwd, 'node_modules/tickzone'), {
    recursive: true,
  });
  const types = fs.readFileSync(path.join(__dirname, 'types.ts'), 'utf8');
  const globals = "import 'tickzone/compat';\nexport const zone: Zone = Zone.current;";
  writeFiles(cwd, {
    'package.json': '{}',
    'types.ts': types,
    'types.cts': types,
    'types.mts': types,
    'globals.ts': globals,
  });
});
afterAll(() => fs.rmSync(cwd, { recursive: true, force: true }));

test.each([
  ['node16', '--module node16 types.cts types.mts globals.ts'],
  ['nodenext', '--module nodenext types.cts types.mts'],
  ['bundler', '--module preserve types.ts'],
  ['node10', '--module commonjs --ignoreDeprecations 6.0 types.ts'],
])('the types are right under %s, with neither the DOM nor @types/node', async (resolution, flags) => {
  const lib = flags.includes('globals') ? 'es2022,dom' : 'es2022';
  const common = `--noEmit --strict --skipLibCheck false --skipDefaultLibCheck --target es2022 --lib ${lib} --moduleResolution ${resolution}`;
  const tsc = require.resolve('typescript/bin/tsc');
  expect(await runNode([tsc, ...`${common} ${flags}`.split(' ')], { cwd })).toMatchObject({
    output: '',
    status: 0,
  });
});

test('publint finds nothing wrong', async () => {
  expect(await runTool('publint', ['run', TARBALL, '--strict'])).toMatchObject({
    status: 0,
    output: expect.stringContaining('All good'),
  });
});

test('@arethetypeswrong/cli finds nothing wrong', async () => {
  const { status, output } = await runTool('@arethetypeswrong/cli', [TARBALL, '--no-definitely-typed']);
  expect(output).toContain('No problems found');
  expect(status).toBe(0);
});

test('the tarball holds only what users load', async () => {
  const { stdout } = await run('tar', ['-tzf', TARBALL]);
  const expected =
    /^package\/(?:dist\/.*\.(?:[cm]js(?:\.map)?|d\.[cm]?ts)|preset\/.*|jest\.preset\..*|package\.json|LICENSE|README\.md|CHANGELOG\.md)$/;
  expect(
    stdout
      .trim()
      .split('\n')
      .filter((file) => !expected.test(file)),
  ).toEqual([]);
  expect(stdout).not.toContain('jest-circus.d.ts');
});

test('the changelog is there, and tells of this version', () => {
  const read = (file) => fs.readFileSync(path.join(cwd, 'node_modules/tickzone', file), 'utf8');
  expect(read('CHANGELOG.md').split('\n')).toContain(`## ${JSON.parse(read('package.json')).version}`);
});

test('every file that package.json names is there', () => {
  const manifest = require('./node_modules/tickzone/package.json');
  const named = JSON.stringify([manifest.exports, manifest.bin, manifest.browser, manifest.typesVersions]);
  const files = named.match(/(?<=[:[]")\.\/[^"]+/g);
  expect(files).toEqual(expect.arrayContaining(['./dist/cli.cjs', './dist/browser/jasmine.mjs']));
  expect(files.filter((file) => !fs.existsSync(path.join(cwd, 'node_modules/tickzone', file)))).toEqual([]);
});

test.each([
  ['cli.cjs', 'cross-spawn'],
  ['browser/harness.mjs', '@jridgewell/trace-mapping'],
  ['browser/harness.mjs', '@sinonjs/fake-timers'],
])('%s has the licence of %s, which it includes', (file, name) => {
  const code = fs.readFileSync(path.join(cwd, 'node_modules/tickzone/dist', file), 'utf8');
  expect(/\/\*![^]*?\*\//.exec(code)[0]).toMatch(new RegExp(`^${name}\n\n(?:.*\n){0,3}.*Copyright`, 'm'));
});

// A runner that is too old for its set-up file still runs `fakeAsync`, and a new one may well work.
test('no version of a peer blocks an install, and none has to be there', () => {
  const { peerDependencies, peerDependenciesMeta } = require('./node_modules/tickzone/package.json');
  for (const [name, range] of Object.entries(peerDependencies))
    expect([name, range.split(' || ').at(-1), peerDependenciesMeta[name]]).toEqual([
      name,
      '*',
      { optional: true },
    ]);
});

test('CommonJS, ES modules and a second load share one runtime', async () => {
  const script = `
    import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    for (const entry of ['tickzone', 'tickzone/testing']) {
      const first = { ...require(entry) };
      const patched = [setTimeout, Promise, Date];
      assert.deepEqual({ ...(await import(entry)) }, first);
      for (const file of Object.keys(require.cache)) delete require.cache[file];
      assert.deepEqual({ ...require(entry) }, first);
      assert.deepEqual([setTimeout, Promise, Date], patched);
    }`;
  expect(await runNode(['--input-type=module', '-e', script], { cwd })).toMatchObject({
    output: '',
    status: 0,
  });
});

test('jest.resetModules keeps the runtime', () => {
  const before = { ...require('tickzone'), ...require('tickzone/testing') };
  jest.resetModules();
  expect({ ...require('tickzone'), ...require('tickzone/testing') }).toEqual(before);
});

test('each exported class and function has the name that it is exported by', () => {
  const exported = Object.entries({ ...require('tickzone'), ...require('tickzone/testing') });
  const functions = exported.filter(([, value]) => typeof value === 'function');
  expect(functions.map(([, value]) => value.name)).toEqual(functions.map(([name]) => name));
});
