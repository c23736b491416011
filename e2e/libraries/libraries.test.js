const fs = require('node:fs');
const path = require('node:path');
const { runJest, runNode } = require('../support/run');

const fixture = (name) => path.join(__dirname, 'fixtures', name);
const SET_UP = { setupFiles: ['tickzone/jest'] };
const JSDOM = { ...SET_UP, testEnvironment: 'jsdom' };

async function expectAllToPass(project, options) {
  const { tests, status, output } = await runJest(project, options);
  const failures = Object.entries(tests).filter(([, test]) => test.status !== 'passed');
  expect(failures.map(([title, { message }]) => `${title}\n${message}`).join('\n\n')).toBe('');
  expect({ status, output }).toMatchObject({ status: 0, output: expect.not.stringContaining('console.') });
}

describe('RxJS, lodash and async-retry', () => {
  const fixtures = ['rxjs.spec.js', 'lodash.spec.js', 'retry.spec.js'].map(fixture);

  test('run on the virtual clock', () => expectAllToPass('libraries', { fixtures, config: JSDOM }));

  test("run on it when Jest's timers are on as they load", () =>
    expectAllToPass('libraries', { fixtures, config: { ...JSDOM, fakeTimers: { enableGlobally: true } } }));
});

test("Bluebird's unhandled rejections count as the engine's do", () =>
  expectAllToPass('libraries', { fixtures: [fixture('promise-libraries.spec.js')], config: SET_UP }));

describe('Testing Library and user-event', () => {
  const fixtures = [fixture('react.spec.js')];

  test('work with React 19', () => expectAllToPass('libraries', { fixtures, config: JSDOM }));

  test('work with React 18', () => {
    const moduleNameMapper = { '^(react|react-dom)(/.*)?$': path.join(__dirname, 'node_modules/$1-18$2') };
    return expectAllToPass('libraries', { fixtures, config: { ...JSDOM, moduleNameMapper } });
  });
});

describe("Jest's fake timers", () => {
  const cases = fs.readFileSync(
    path.resolve(__dirname, '../../packages/testing/test/libraries/foreign-timers/cases.js'),
    'utf8',
  );
  const inBothEnvironments = (source) => ({
    'node.spec.js': source,
    'jsdom.spec.js': `/** @jest-environment ${'jsdom'} */\n${source}`,
  });

  test('share the time line in Jest 29', () =>
    expectAllToPass('jest29', {
      files: { 'cases.js': cases, ...inBothEnvironments("require('./cases');") },
      config: SET_UP,
    }));

  test.each([
    ['jest29', 'setupFiles'],
    ['jest29', 'setupFilesAfterEnv'],
    ['jest30', 'setupFiles'],
    ['jest30', 'setupFilesAfterEnv'],
  ])('share it through enableGlobally in %s, with Tickzone in %s', (project, key) =>
    expectAllToPass(project, {
      files: inBothEnvironments(fs.readFileSync(fixture('global-timers.spec.js'), 'utf8')),
      config: { [key]: ['tickzone/jest'], fakeTimers: { enableGlobally: true, now: 1000 } },
    }),
  );
});

test.each([
  ['before', '1'],
  ['after', ''],
])('a Sinon clock that loads %s Tickzone shares the time line', async (_, SINON_FIRST) => {
  const result = await runNode([fixture('sinon.js')], { env: { SINON_FIRST } });
  expect(result).toMatchObject({ status: 0, output: expect.stringContaining('pass 6') });
});

test("node:test's mock timers share the time line", async () => {
  const { output } = await runNode(['--test-reporter=tap', fixture('mock-timers.js')]);
  expect(output).toContain('# pass 12\n# fail 0');
});

test("node:test's mock timers are refused if they were on before Tickzone loaded", async () => {
  const script = `require('node:test').mock.timers.enable();
    require('tickzone/testing').fakeAsync(() => {})();`;
  const { output } = await runNode(['-e', script], { cwd: __dirname });
  expect(output).toContain('Load Tickzone first');
});

test.each(['jasmine', 'jasmine-5'])('the clock of %s shares the time line', async (name) => {
  const jasmine = path.join(__dirname, 'node_modules', name, 'bin/jasmine.js');
  const { output } = await runNode([jasmine, fixture('jasmine-clock.js')]);
  expect(output).toContain('11 specs, 0 failures');
});

test("Vitest's fake timers share the time line", async () => {
  const vitest = path.join(__dirname, 'node_modules/vitest/vitest.mjs');
  const result = await runNode([vitest, 'run', 'vitest.spec'], { cwd: __dirname });
  expect(result).toMatchObject({ status: 0, output: expect.stringContaining('8 passed') });
});

test("no patch of Node's performance object outlives a Jest file", async () => {
  const read =
    'Object.values(Object.getOwnPropertyDescriptors(Performance.prototype)).map((member) => member.get ?? member.value)';
  const check = `const read = () => ${read};
    const before = read();
    process.on('exit', () => console.log('kept:', read().filter((member, index) => member !== before[index]).length));`;
  const { status, stdout } = await runJest('libraries', {
    fixtures: [fixture('retry.spec.js')],
    files: { 'check.js': check },
    nodeArgs: ['--require', './check.js'],
    config: SET_UP,
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining('kept: 0')]);
});
