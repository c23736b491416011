// The long forms of the quick tests in packages/testing/test/explore.
const { execFileSync } = require('node:child_process');

function resultOf(script, ...args) {
  const path = require.resolve(`../../packages/testing/test/explore/${script}`);
  return JSON.parse(execFileSync(process.execPath, [path, ...args]));
}

test('each deep race is found for 100 of 100 seeds', () => {
  const missed = Object.entries(resultOf('deep-races', '100')).map(([name, result]) => [name, result.missed]);
  expect(missed.length).toBeGreaterThanOrEqual(10);
  expect(missed).toEqual(missed.map(([name]) => [name, []]));
}, 300_000);

test.each(['waits', 'ticks', 'jitter', 'async', 'advances', 'fractions', 'frames'])(
  "runs: 'all' agrees with trying every length, on 200 more programs of %s",
  (family) =>
    expect(resultOf('programs', family, '1000', '200')).toMatchObject({ programs: 200, faults: [] }),
  300_000,
);

test("runs: 'all' stops at 10,000 runs by default", async () => {
  const script = `const { explore, latency } = require('tickzone/testing');
    const body = () => Promise.all(Array.from({ length: 8 }, () => latency(0, 100)));
    explore(body, { runs: 'all', stacks: 'none' })().catch((error) => console.log(error.message));`;
  const cwd = require('node:path').join(__dirname, '../..');
  expect(String(execFileSync(process.execPath, ['-e', script], { cwd }))).toContain('It ran 10000 orders');
});
