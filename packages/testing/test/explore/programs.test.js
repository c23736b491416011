const { execFileSync } = require('node:child_process');

// Trying every length takes many runs, which are quicker outside Jest's sandbox.
test.each(['waits', 'ticks', 'jitter', 'async', 'advances', 'fractions', 'frames'])(
  "runs: 'all' visits the orders that every whole-number length gives, in random programs of %s",
  (family) => {
    const env = { ...process.env, MAX_SCHEDULES: '120' };
    const result = JSON.parse(
      execFileSync(process.execPath, [require.resolve('./programs'), family, '0', '30'], { env }),
    );
    expect(result.faults).toEqual([]);
    expect(result.orders).toBeGreaterThan(2 * result.programs);
  },
);
