const { execFileSync } = require('node:child_process');
const { fakeAsync } = require('tickzone/testing');
const { bodyOf, scenarios, SMALL } = require('./deep-races');

// The slow suite tries 100 seeds. These runs are quicker outside Jest's sandbox.
let results;
beforeAll(() => {
  results = JSON.parse(execFileSync(process.execPath, [require.resolve('./deep-races'), '3']));
});

describe.each(Object.keys(scenarios))('the race in %s', (name) => {
  test('stays hidden on the one schedule of fakeAsync', fakeAsync(bodyOf(name, false)));

  test('is found for each seed, replays, and is gone once it is mended', () => {
    expect(results[name]).toEqual({ missed: [], replayed: 'ERR_ASSERTION', complete: SMALL.includes(name) });
  });
});
