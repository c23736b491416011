// What it costs to watch real I/O: parallel requests to the test's own server, on the clock, off it, and with no Tickzone loaded.
const { runNode } = require('../e2e/support/run');
const { inTurns, printTable, verdict } = require('./report');

const COUNTS = [40, 400, 4000];
const MAX_RATIO = 2;

async function cpuOf(...args) {
  const { status, stdout, output } = await runNode([require.resolve('./requests-workload'), ...args]);
  if (status !== 0) throw new Error(output);
  return Number(stdout);
}

async function measureRequests() {
  const rows = [];
  for (const pace of ['at once', 'delayed']) {
    for (const count of COUNTS) {
      const [unloaded, real, virtual] = await inTurns(
        ['unloaded', 'real', 'virtual'].map((time) => () => cpuOf(time, count, pace)),
      );
      const ratio = virtual / real;
      const figures = [unloaded, real, virtual].map((ms) => `${ms.toFixed(0)} ms`);
      rows.push([String(count), pace, ...figures, `${ratio.toFixed(1)}×`, verdict(ratio <= MAX_RATIO)]);
    }
  }
  printTable(
    [
      'Requests',
      'Answered',
      'No Tickzone',
      'Off the clock',
      'On the clock',
      'On / off',
      `At most ${MAX_RATIO}×`,
    ],
    rows,
  );
}

module.exports = { measureRequests };
