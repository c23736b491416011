const { execFileSync } = require('node:child_process');
const { fakeAsync } = require('tickzone/testing');
const scenarios = require('./races');

function timeAdded(replay) {
  return [...replay.matchAll(/\+(\d+)/g)].reduce((sum, match) => sum + Number(match[1]), 0);
}

describe.each([
  ['typeAhead', 241],
  ['doubleSubmit', 141],
  ['tokenRefresh', 53],
  ['cacheStampede', 59],
  ['timeoutAgainstRetry', 1001],
])('the race in %s', (name, leastTimeAdded) => {
  let result;
  // Each takes over 10,000 runs, which are quicker outside Jest's sandbox.
  beforeAll(() => {
    result = JSON.parse(execFileSync(process.execPath, [require.resolve('./races'), name]));
  });

  test('stays hidden on the one schedule of fakeAsync', fakeAsync(() => scenarios[name](false)));

  test('is found for at least 99 of 100 seeds', () => {
    expect(result.found).toBeGreaterThanOrEqual(99);
  });

  test('shrinks to the least delay, which replays', () => {
    const outcomes = Object.entries(result.replayed).map(([replay, code]) => `${timeAdded(replay)} ${code}`);
    expect([...new Set(outcomes)]).toEqual([`${leastTimeAdded} ERR_ASSERTION`]);
  });

  test('is gone for all 100 once it is mended', () => {
    expect(result.mendedFailures).toBe(0);
  });
});
