// Each runner once with its set-up file, and once without. The slow suite has every version, pool and environment.
const { expectConformance } = require('./matrix');

describe.each([
  ['with the set-up file', true],
  ['with no set-up file', false],
])('%s', (_, setUp) => {
  test('Jest', () => expectConformance('jest', { setUp }));
  test('Vitest', () => expectConformance('vitest', { setUp }));
  test('Mocha', () => expectConformance('mocha', { setUp }));
  test('Jasmine', () => expectConformance('jasmine', { setUp }));
  test('node:test', () => expectConformance('nodeTest', { setUp }));
});
