const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { run, writeFiles } = require('../support/run');

const home = path.join(__dirname, 'node_modules/tickzone');
const CLI = path.join(
  home,
  JSON.parse(fs.readFileSync(path.join(home, 'package.json'), 'utf8')).bin.tickzone,
);

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A throwaway project, with a temporary folder of its own. */
function makeProject(files = {}) {
  fs.mkdirSync(path.join(__dirname, '.tmp'), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(__dirname, '.tmp/run-'));
  const temporary = fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-test-'));
  folders.push(cwd, temporary);
  writeFiles(cwd, { 'package.json': '{}', 'setup.cjs': '', 'setup.mjs': '', ...files });
  const env = { TMPDIR: temporary };
  const PATH = path.join(__dirname, 'node_modules/.bin') + path.delimiter + process.env.PATH;
  return {
    cwd,
    env,
    // The file itself, as `npx` runs it.
    tickzone: (...args) => run(CLI, args, { cwd, env }),
    run: ([command, ...args]) => run(command, args, { cwd, env: { ...env, PATH } }),
    /** Saves the set-up file that a survey printed as the project's own. */
    paste({ stdout }) {
      const text = stdout.slice(stdout.indexOf('// tickzone.setup.'));
      writeFiles(cwd, { [text.includes('\nimport ') ? 'setup.mjs' : 'setup.cjs']: text });
    },
    write: (more) => writeFiles(cwd, more),
    files: () =>
      fs.readdirSync(cwd, { recursive: true }).filter((name) => !name.startsWith('node_modules/.vite')),
    leftInTemporary: () => fs.readdirSync(temporary).filter((name) => name.includes('tickzone')),
  };
}

/** What the survey added to the command's output. */
function screenOf({ stdout }) {
  return stdout.slice(stdout.indexOf('Tickzone surveyed'));
}

/** The rows under a heading of the screen, as cells. */
function rowsUnder(heading, result) {
  const section = screenOf(result)
    .split('\n\n')
    .find((text) => text.startsWith(heading));
  const rows = section?.split('\n').slice(1) ?? [];
  return rows.map((row) => row.trim().split(/ {2,}/));
}

const NODE_TEST = ['node', '--import', 'tickzone/node-test', '--import', './setup.cjs', '--test'];
const MOCHA = ['mocha', '--require', 'tickzone/mocha', '--require', './setup.cjs', '--exit', '*.spec.cjs'];

const HOLDS = 'each file passed as many tests as before';

const HEADER = `const { describe, it, before, beforeAll = before } = globalThis.it ? globalThis : require('node:test');
const { startPoller, saveLater, sleep } = require('./src/app.cjs');
`;

/** A suite that runs under every runner, and passes without Tickzone. Its leaks end by themselves. */
const SUITE = {
  'src/app.cjs': `let pending = [];
exports.startPoller = function startPoller() {
  pending.push(setInterval(() => {}, 30_000));
};
exports.saveLater = function saveLater(delay) {
  pending.push(setTimeout(() => {}, delay));
};
exports.sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
exports.stop = (timers = []) => [...pending.splice(0), ...timers].forEach((timer) => clearTimeout(timer));
`,
  'node_modules/cache-lib/index.js': `exports.remember = () => setTimeout(() => {}, 45_000);\n`,
  'cart.spec.cjs': `${HEADER}
describe('cart', () => {
  const timers = [];
  (globalThis.afterAll ?? globalThis.after ?? require('node:test').after)(() => require('./src/app.cjs').stop(timers));
  it('saves', () => saveLater(20_000));
  it('saves twice', () => { saveLater(20_000); saveLater(20_000); });
  it('caches', () => void timers.push(require('cache-lib').remember()));
  it('sleeps side by side', async () => void (await Promise.all([sleep(300), sleep(300), sleep(300), sleep(300)])));
  it('clears a long timer', () => clearTimeout(setTimeout(() => {}, 60_000)));
});
`,
  'feed.spec.cjs': `${HEADER}
describe('feed', () => {
  (globalThis.afterAll ?? globalThis.after ?? require('node:test').after)(() => require('./src/app.cjs').stop());
  it('polls and saves', () => { startPoller(); saveLater(25_000); });
  it('polls', () => startPoller());
  it('sleeps', async () => { await sleep(450); await require('node:timers/promises').setTimeout(450); });
});
`,
  'busy.spec.cjs': `${HEADER}
it('computes while a timer is due', async () => {
  const slept = sleep(100);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120);
  await slept;
});
`,
};

/** Surveys `SUITE` under a runner, and then runs it with the suggestion. */
async function expectSurveyToWork(command, files) {
  const project = makeProject({ ...SUITE, ...files });
  const before = project.files();
  const result = await project.tickzone('survey', ...command);

  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('surveyed 9 tests in 3 files') });
  expect(rowsUnder('Lines that leak', result)).toEqual([
    ['3 tests', 'src/app.cjs:6', 'setTimeout 20000 to 25000 ms in saveLater'],
    ['2 tests', 'src/app.cjs:3', 'setInterval 30000 ms in startPoller'],
    ['1 test', 'cache-lib/index.js:1', 'setTimeout 45000 ms in remember for cart.spec.cjs:9'],
  ]);
  const sleepers = rowsUnder('Files that really sleep', result);
  expect(sleepers.map(([, file]) => file)).toEqual(['feed.spec.cjs', 'cart.spec.cjs']);
  // However slow the machine, no timer counts for more than its delay.
  expect(sleepers.map(([time]) => time)).toEqual([
    expect.stringMatching(/^\d+ ms$/),
    expect.stringMatching(/^[123]\d\d ms$/),
  ]);
  expect(screenOf(result)).toContain(HOLDS);
  expect(screenOf(result)).toContain("autoAdvance: 'followTimers'");
  expect(screenOf(result)).toMatch(/Load it with .*tickzone\/.*tickzone\.setup\.[cm]js/);
  expect(screenOf(result)).not.toContain('except');
  expect(project.leftInTemporary()).toEqual([]);
  expect(project.files()).toEqual(before);

  project.paste(result);
  const { status, output } = await project.run(command);
  expect({ status, output }).toEqual({
    status: 0,
    output: expect.not.stringContaining('still in the queue'),
  });
  return project;
}

/** Surveys a suite of which one file can move and one cannot, and then runs it with the suggestion. */
async function expectFilesToStay(command, files) {
  const start = `${HEADER} const assert = require('node:assert'); const { isFakeAsync } = require('tickzone/testing');`;
  const project = makeProject({
    ...SUITE,
    ...files,
    'busy.spec.cjs': `${start} describe('a stopwatch', () => it('moves', () => {
      const before = process.hrtime.bigint();
      require('node:crypto').pbkdf2Sync('a', 'b', 1000, 8, 'sha1');
      assert.ok(process.hrtime.bigint() > before, 'no time has passed');
    }));`,
    'cart.spec.cjs': `${start} it('tells its time', () => require('node:fs').writeFileSync('time', String(isFakeAsync())));`,
  });
  const result = await project.tickzone('survey', ...command);
  expect(screenOf(result)).toMatch(
    /fail on the clock:\n +busy.spec.cjs, in "a stopwatch moves"\n +.*no time has passed/,
  );
  expect(screenOf(result)).toContain("except: [\n    'busy.spec.cjs',\n  ],");
  expect(screenOf(result)).toContain(HOLDS);
  project.paste(result);
  expect(await project.run(command)).toMatchObject({ status: 0 });
  expect(fs.readFileSync(path.join(project.cwd, 'time'), 'utf8')).toBe('true');
}

// Jest's default transform is on, since its source maps put other names in a stack.
const JEST_CONFIG = { testRegex: 'spec\\.cjs$', setupFiles: ['tickzone/jest', './setup.cjs'] };

function jestFiles(config) {
  return { 'jest.config.json': JSON.stringify({ ...JEST_CONFIG, ...config }) };
}

function vitestFiles(config) {
  const test = { globals: true, setupFiles: ['tickzone/vitest', './setup.mjs'], maxWorkers: 2, ...config };
  return { 'vitest.config.mjs': `export default ${JSON.stringify({ test })};` };
}

module.exports = {
  CLI,
  HOLDS,
  MOCHA,
  NODE_TEST,
  SUITE,
  expectFilesToStay,
  expectSurveyToWork,
  jestFiles,
  makeProject,
  rowsUnder,
  screenOf,
  vitestFiles,
};
