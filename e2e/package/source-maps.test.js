const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { runJest, runNode, writeFiles } = require('../support/run');

const PACKAGE = path.join(__dirname, 'node_modules/tickzone');
const SOURCES = path.resolve(__dirname, '../..');
const MOCHA = path.resolve(__dirname, '../conformance/node_modules/mocha/bin/mocha.js');

const SPEC = `const { fakeAsync, tick } = require('tickzone/testing');
function poll() { setInterval(() => {}, 50); }
it('leaks on the clock', fakeAsync(() => poll()));
it('leaks on real time', () => void setTimeout(() => {}, 5000));
it('throws in a timer', fakeAsync(() => { setTimeout(() => { throw new Error('boom'); }); tick(); }));
it('ticks with no clock', () => tick());
it('is allowed to leak', fakeAsync(() => poll(), { allowLeaks: [/^poll /] }));`;

let base;
beforeAll(() => (base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-maps-')))));
afterAll(() => fs.rmSync(base, { recursive: true, force: true }));

function makeProject(kind) {
  const cwd = fs.mkdtempSync(path.join(base, 'project-'));
  const installed = path.join(cwd, 'node_modules/tickzone');
  writeFiles(cwd, { 'package.json': '{}', 'node_modules/.keep': '', 'a.spec.js': SPEC });
  fs.cpSync(PACKAGE, kind === 'linked' ? `${cwd}-checkout` : installed, { recursive: true });
  if (kind === 'linked') fs.symlinkSync(`${cwd}-checkout`, installed, 'junction');
  return cwd;
}

test('with --enable-source-maps, a frame of ours names the line of its source', async () => {
  const script = "require('tickzone').Zone.root.run(() => console.log(new Error().stack))";
  const { stdout } = await runNode(['--enable-source-maps', '-e', script], { cwd: __dirname });
  const [, file, line] = /tickzone\/(packages\/core\/src\/zone\/zone\.ts):(\d+)/.exec(stdout);
  const lines = fs.readFileSync(path.join(SOURCES, file), 'utf8').split('\n');
  const declarations = lines.slice(0, Number(line)).filter((text) => /^ {2}\w+[<(]/.test(text));
  expect(declarations.at(-1)).toMatch(/^ {2}run[<(]/);
});

test.each(['core.cjs', 'harness.cjs', 'cli.cjs', 'vite.cjs', 'browser/core.mjs', 'browser/harness.mjs'])(
  '%s links to a map that holds its sources, under relative names',
  (name) => {
    const file = path.join(PACKAGE, 'dist', name);
    const [, link] = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(fs.readFileSync(file, 'utf8'));
    const { sources, sourcesContent } = JSON.parse(fs.readFileSync(path.resolve(file, '..', link), 'utf8'));
    expect(sources.filter((source) => !/^(?:\.\.\/)+(?:packages|node_modules)\//.test(source))).toEqual([]);
    expect(sourcesContent.filter(Boolean)).toHaveLength(sources.length);
  },
);

test.each(['installed', 'linked'])(
  'where the package is %s, source maps change no verdict and no report',
  async (kind) => {
    const cwd = makeProject(kind);
    const failuresWith = async (...flags) => {
      const args = [MOCHA, '--require', './node_modules/tickzone/dist/mocha.cjs', '-R', 'json', 'a.spec.js'];
      const { stdout } = await runNode([...flags, ...args], { cwd });
      // With source maps, Node words the frames of any file a little differently.
      const placesIn = (stack) => stack.match(/[\w.-]+\.[cm]?[jt]s:\d+/g);
      return JSON.parse(stdout).failures.map(({ title, err }) => [title, placesIn(err.stack)]);
    };
    const [plain, mapped] = await Promise.all([failuresWith(), failuresWith('--enable-source-maps')]);
    expect(mapped).toEqual(plain);
    expect(mapped.map(([, [place]]) => place)).toEqual([2, 4, 5, 6].map((line) => `a.spec.js:${line}`));
    expect(String(mapped)).not.toMatch(/\.ts:|\.cjs:/);
  },
);

test.each(['jest29', 'jest30'])('%s does not spend time on our maps', async (project) => {
  const spec = `const { fakeAsync } = require('tickzone/testing');
    test('frames', fakeAsync(() => {
      expect(new Error().stack).toContain('harness.cjs');
      expect(new Error().stack).not.toContain('.ts:');
    }));`;
  const { tests } = await runJest(project, {
    files: { 'a.spec.js': spec },
    config: { setupFiles: ['tickzone/jest'] },
    nodeArgs: ['--enable-source-maps'],
  });
  expect(tests).toEqual({ frames: { status: 'passed', message: '' } });
});
