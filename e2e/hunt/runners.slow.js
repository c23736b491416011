const { jestFiles, vitestFiles } = require('../survey/support');
const { expectHuntToWork } = require('./support');

const SPECS = ['other.spec.cjs', 'upload.spec.cjs'];

test.each([
  ["Jest's workers", ['jest', '--maxWorkers=2'], jestFiles()],
  ['Mocha', ['mocha', '--require', 'tickzone/mocha', ...SPECS], {}],
  ['Vitest', ['vitest', 'run'], vitestFiles()],
  ['node:test', ['node', '--import', 'tickzone/node-test', '--test', ...SPECS], {}],
  ['Jasmine', ['jasmine', '--require=tickzone/jasmine', ...SPECS], {}],
])(
  'the hunt finds the fragile tests under %s, and its word replays',
  (_, command, files) => expectHuntToWork(command, files),
  600_000,
);
