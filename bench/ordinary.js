// What the set-up file costs tests that never use a clock: real Jest runs, from the packed package.
const path = require('node:path');
const { runJest } = require('../e2e/support/run');
const workloads = require('./ordinary-workloads');
const { inTurns, median, printTable, RUNS_PER_PROCESS, verdict } = require('./report');

const fixtures = ['ordinary.spec.js', 'ordinary-workloads.js', 'cpu.js'].map((name) =>
  path.join(__dirname, name),
);
// From Node 24 a plain test needs no promise hooks.
const [MEAN_GOAL, WORST_GOAL] = parseInt(process.versions.node) >= 24 ? [1.3, 2] : [2, 3];

const measureOf = (workload, setupFiles) => async () => {
  const env = { WORKLOAD: workload, RUNS: String(RUNS_PER_PROCESS) };
  const { status, stdout, output } = await runJest('bench', { fixtures, config: { setupFiles }, env });
  if (status !== 0) throw new Error(`A benchmarked run failed:\n${output}`);
  return median(JSON.parse(stdout.split('\n')[0]));
};

async function measureOrdinary() {
  const rows = [];
  const against = (ratio, goal) => [`${ratio.toFixed(1)}×`, `${goal}×, ${verdict(ratio <= goal)}`];
  let product = 1;
  for (const name of Object.keys(workloads)) {
    const times = await inTurns([measureOf(name, []), measureOf(name, ['tickzone/jest'])]);
    const ratio = times[1] / times[0];
    product *= ratio;
    rows.push([name, ...times.map((ms) => `${ms.toFixed(0)} ms`), ...against(ratio, WORST_GOAL)]);
  }
  rows.push(['Geometric mean', '', '', ...against(product ** (1 / rows.length), MEAN_GOAL)]);
  printTable(['Workload', 'Without', 'With Tickzone', 'Ratio', 'Goal'], rows);
}

module.exports = { measureOrdinary };
