const { nodeOfVersion } = require('../support/runners');
const { expectNoDifference } = require('./difference');

const RUNS = [
  ['Jest 29', 'jest', { from: 'jest29' }],
  ['Jest 30', 'jest', {}],
  ['jest-jasmine2', 'jestJasmine2', {}],
  ['Vitest 3', 'vitest', { from: 'vitest-3' }],
  ['Vitest 5', 'vitest', { from: 'vitest-5' }, 24],
  ['Mocha 10', 'mocha', { from: 'mocha-10' }],
  ['Mocha 12 on Node 24', 'mocha', {}, 24],
  ['Jasmine 4.6', 'jasmine', { from: 'jasmine-4' }],
  ['Jasmine 5', 'jasmine', { from: 'jasmine-5' }],
  ['node:test on Node 22', 'nodeTest', {}, 22],
  ['node:test on Node 24', 'nodeTest', {}, 24],
].map(([title, runner, options, major], index) => [title, runner, { ...options, seed: 2 + index }, major]);

test.each(RUNS)(
  'the set-up file makes no difference under %s',
  async (_, runner, options, major) => {
    const node = major && (await nodeOfVersion(major));
    for (const loadsTesting of [false, true])
      await expectNoDifference(runner, { ...options, node, loadsTesting, blocks: 60 });
  },
  600_000,
);
