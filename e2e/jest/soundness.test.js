const { runJest } = require('../support/run');
const { expectStatusesAsTitled, fixtures, SET_UP } = require('./support');

const config = { setupFiles: SET_UP };
const everyday = fixtures('everyday.spec.js', 'retry.js');

test.each([
  ['--coverage with Babel', { args: ['--coverage'] }, /retry\.js +\| +100 /],
  ['--coverage with V8', { args: ['--coverage', '--coverageProvider=v8'] }, /retry\.js +\| +100 /],
  ['--detectOpenHandles', { args: ['--detectOpenHandles'] }],
  ['--randomize', { args: ['--randomize', '--seed=7'] }, /Seed: +7/],
  ['resetModules', { config: { ...config, resetModules: true, restoreMocks: true } }],
  ['globalsCleanup', { config: { ...config, testEnvironmentOptions: { globalsCleanup: 'on' } } }],
  ['--pending-deprecation', { nodeArgs: ['--pending-deprecation'] }],
])('works with %s', async (_, options, expectedOutput = /Tests:/) => {
  const result = await runJest('jest30', { fixtures: everyday, config, ...options });
  expectStatusesAsTitled(result, 5);
  expect(result.tests['failed: leaks'].message).toMatch(/retry\.js:6:/);
  expect(result.output).toMatch(expectedOutput);
  expect(result.output).not.toMatch(/open handle|DEP0134|JEST-01/);
});

test("works in Jest's worker threads", async () => {
  const files = { 'second.spec.js': "require('./everyday.spec');" };
  const threaded = { ...config, workerThreads: true, workerIdleMemoryLimit: '4GB' };
  const result = await runJest('jest30', { fixtures: everyday, files, config: threaded, workers: 2 });
  expectStatusesAsTitled(result, 5);
  expect(result.report.numTotalTests).toBe(10);
});

test.each(['delete process._tickCallback', 'process._tickCallback = () => {}'])(
  'after `%s`, all but a synchronous native await still works',
  async (breakDrain) => {
    const result = await runJest('jest30', {
      fixtures: fixtures('no-drain.spec.js'),
      files: { 'break-drain.js': breakDrain },
      config: { setupFiles: ['./break-drain.js', ...SET_UP] },
    });
    expectStatusesAsTitled(result, 7);
    expect(result.tests['failed: tick refuses a native await'].message).toContain('tickAsync');
  },
);

describe.each(['jest29', 'jest30'])('under %s nothing outlives its test file', (project) => {
  const FILES = 8;
  const source = (environment) => `
    /** @jest-environment ${environment} */
    const { fakeAsync, waitForAsync } = require('tickzone/testing');
    process.auditSandbox(Zone);
    test('passed: waits', fakeAsync(async () => {
      await require('node:fs').promises.stat(__filename);
      await require('node:timers/promises').setTimeout(1000);
      expect(performance.now()).toBeGreaterThan(1000);
    }));
    test('passed: reads', waitForAsync(() => void require('node:fs').createReadStream(__filename).resume()));`;
  const files = Object.fromEntries(
    Array.from({ length: FILES }, (_, index) => [
      `file${index}.spec.js`,
      source(index % 2 ? 'jsdom' : 'node'),
    ]),
  );

  test.each([
    ['with the set-up file', config],
    ['without it', {}],
  ])('%s', async (_, settings) => {
    const nodeArgs = ['--require', ...fixtures('audit-host.js')];
    const result = await runJest(project, { files, config: settings, nodeArgs });
    expectStatusesAsTitled(result, 2);
    const { retained, ...audit } = JSON.parse(/^audit: (.*)$/m.exec(result.stdout)[1]);
    expect(audit).toMatchObject({ leftovers: [], hooks: { live: 0 }, sandboxes: FILES });
    // A file may put its promise hooks on more than once.
    expect(audit.hooks.started).toBeGreaterThanOrEqual(FILES);
    // Jest itself holds on to the first and the latest.
    expect(retained).toBeLessThanOrEqual(2);
  });
});

test('a file that throws as it loads leaves the next one working', async () => {
  const { report, output } = await runJest('jest30', {
    files: {
      'a.spec.js': `throw new Error('while loading'); // ${'Jest runs the larger file first. '.repeat(9)}`,
      'b.spec.js': "test('runs', () => {});",
    },
    config: { setupFiles: ['tickzone/jest'] },
    args: ['--no-cache'],
  });
  expect(report.testResults.map(({ status }) => status)).toEqual(['failed', 'passed']);
  expect(output).not.toContain('soft deleted');
});
