// The slow suite has more seeds, and the other versions.
const { expectNoDifference } = require('./difference');

describe.each([
  ['in files that use nothing of ours', false],
  ['in files that load tickzone/testing', true],
])('the set-up file makes no difference %s', (_, loadsTesting) => {
  test.each(['jest', 'vitest', 'mocha', 'jasmine', 'nodeTest'])('under %s', (runner) =>
    expectNoDifference(runner, { loadsTesting }),
  );
});
