const {
  MOCHA,
  NODE_TEST,
  expectFilesToStay,
  expectSurveyToWork,
  jestFiles,
  makeProject,
  screenOf,
  vitestFiles,
} = require('./support');

test.each([
  ["Vitest's threads", ['vitest', 'run'], vitestFiles({ pool: 'threads' })],
  ['Jasmine', ['jasmine', '--require=tickzone/jasmine', '--helper=setup.cjs', '*.spec.cjs']],
  ['Jest in band, with jsdom', ['jest', '--runInBand'], jestFiles({ testEnvironment: 'jsdom' })],
  ["Jest's worker threads", ['jest', '--maxWorkers=2', '--workerThreads', '--no-cache'], jestFiles()],
  ["Vitest's forks", ['vitest', 'run'], vitestFiles({ pool: 'forks' })],
  ["Vitest's vmThreads", ['vitest', 'run'], vitestFiles({ pool: 'vmThreads' })],
  ["Vitest's vmForks", ['vitest', 'run'], vitestFiles({ pool: 'vmForks' })],
  ['Vitest with no isolation', ['vitest', 'run'], vitestFiles({ isolate: false, maxWorkers: 1 })],
  ['Mocha in parallel', [...MOCHA, '--parallel', '--jobs=2']],
  [
    'Jasmine in parallel',
    ['jasmine', '--require=tickzone/jasmine', '--helper=setup.cjs', '--parallel=2', '*.spec.cjs'],
  ],
  [
    'an npm script',
    ['npm', 'test'],
    { 'package.json': JSON.stringify({ scripts: { test: MOCHA.join(' ') } }) },
  ],
])(
  'the survey finds leaks and sleeps under %s, and its suggestion makes the suite pass',
  async (_runner, command, files = {}) => {
    await expectSurveyToWork(command, files);
  },
);

test.each([
  ['Jest', ['jest', '--runInBand'], jestFiles()],
  ['Vitest', ['vitest', 'run'], vitestFiles()],
  ['Jasmine', ['jasmine', '--require=tickzone/jasmine', '--helper=setup.cjs', '*.spec.cjs']],
  ['node:test', [...NODE_TEST, 'busy.spec.cjs', 'cart.spec.cjs']],
])('under %s, a file that fails on the clock stays on real time', (_runner, command, files = {}) =>
  expectFilesToStay(command, files),
);

test.each([
  ['Jest', ['jest', '--runInBand'], jestFiles()],
  ['Vitest', ['vitest', 'run'], vitestFiles()],
])('under %s, so does one that fails only in its afterAll', async (_runner, command, files) => {
  const project = makeProject({
    ...files,
    'a.spec.cjs': `it('passes', () => {});
      afterAll(() => { if (require('tickzone/testing').isFakeAsync()) throw new Error('too soon'); });`,
  });
  expect(screenOf(await project.tickzone('survey', ...command))).toMatch(
    /on the clock:\n +a.spec.cjs\n +too soon/,
  );
});

test("a timer that Vitest's teardown awaits is no leak, and a rejection that it ignores is named", async () => {
  const project = makeProject({
    ...vitestFiles({ dangerouslyIgnoreUnhandledErrors: true }),
    'a.spec.mjs': `const sleep = () => new Promise((resolve) => setTimeout(resolve, 10));
      beforeEach(() => sleep);
      const withServer = test.extend({ server: async ({}, use) => { await use(1); await sleep(); } });
      withServer('tears down', async ({ server, onTestFinished }) => onTestFinished(sleep));
      describe('wrapped', () => {
        aroundEach(async (run) => { await run(); await sleep(); });
        test('rejects', async () => { Promise.reject(new Error('lost')); await sleep(); });
      });`,
  });
  const screen = screenOf(await project.tickzone('survey', 'vitest', 'run'));
  expect(screen).toContain('No test leaks a timer.');
  expect(screen).toContain(
    'In 1 test, first in a.spec.mjs, nothing handles a rejection, which will fail: lost',
  );
});
