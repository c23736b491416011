// Every version, pool and environment that the manual names, beyond those of the quick suite.
const { nodeOfVersion } = require('../support/runners');
const { expectConformance } = require('./matrix');

const JSDOM = { testEnvironment: 'jsdom' };
/** Jest 29's has no such function. */
const OLD_JSDOM = { except: ['AbortSignal.timeout'] };
const VITEST_CONFIGS = [
  ...['forks', 'threads', 'vmThreads'].flatMap((pool) => [{ pool }, { pool, environment: 'jsdom' }]),
  { isolate: false },
].map((config) => [JSON.stringify(config), config]);

const nodes = {};
beforeAll(async () => {
  for (const major of [22, 24]) nodes[major] = await nodeOfVersion(major);
}, 600_000);

describe.each([
  ['with the set-up file', true],
  ['with no set-up file', false],
])('%s', (_, setUp) => {
  test.each([
    ['Jest 29', 'jest', { from: 'jest29' }],
    ['Jest 29 with jsdom', 'jest', { from: 'jest29', config: JSDOM, can: OLD_JSDOM }],
    ['Jest 30 with jsdom', 'jest', { config: JSDOM }],
    ['jest-jasmine2 29', 'jestJasmine2', { from: 'jest29' }],
    ['jest-jasmine2 30', 'jestJasmine2', {}],
    ['jest-jasmine2 30 with jsdom', 'jestJasmine2', { config: JSDOM }],
    ['Mocha 10', 'mocha', { from: 'mocha-10' }],
    ['Mocha 11', 'mocha', { from: 'mocha-11' }],
    ['Mocha 12 in parallel', 'mocha', { args: ['--parallel', '--jobs', '2'] }],
    ['Jasmine 4.6, which Karma brings', 'jasmine', { from: 'jasmine-4' }],
    ['Jasmine 5', 'jasmine', { from: 'jasmine-5' }],
    ['Jasmine 6', 'jasmine', { from: 'jasmine-6' }],
  ])('%s', (_, runner, options) => expectConformance(runner, { setUp, ...options }));

  test.each([22, 24])('node:test on Node %i', (major) =>
    expectConformance('nodeTest', { setUp, node: nodes[major] }),
  );

  test.each(VITEST_CONFIGS.slice(1))('Vitest 4 with %s', (_, config) =>
    expectConformance('vitest', { setUp, config }),
  );
  test.each(VITEST_CONFIGS)('Vitest 5 with %s', (_, config) =>
    expectConformance('vitest', { setUp, config, from: 'vitest-5', node: nodes[24] }),
  );
});

test.each(VITEST_CONFIGS)('Vitest 3 with the set-up file and %s', (_, config) =>
  expectConformance('vitest', { setUp: true, config, from: 'vitest-3' }),
);

test('Vitest 3 with no set-up file', () =>
  expectConformance('vitest', { from: 'vitest-3', can: { useFakeAsync: false, except: ['configure'] } }));
