const { execFileSync } = require('node:child_process');
const { inTurns, median, printTable, RUNS_PER_PROCESS, verdict } = require('./report');
const { compared, scaled } = require('./workloads');

const LIBRARIES = ['Tickzone', 'zone.js', 'Sinon'];

const readJson = (...args) => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));

/** A function that gives one process's milliseconds, or `undefined` if the library cannot do the work. */
const measureOf = (library, workload) => () => {
  const times = readJson(require.resolve('./measure'), library, workload, RUNS_PER_PROCESS);
  return times ? median(times) : undefined;
};

async function compareWithPeers() {
  const rows = [];
  for (const [workload, { goal }] of Object.entries(compared)) {
    const [ours, ...peers] = await inTurns(LIBRARIES.map((library) => measureOf(library, workload)));
    const ratio = Math.min(...peers.filter(Boolean)) / ours;
    const cells = [ours, ...peers].map((ms) => (ms ? `${ms.toFixed(0)} ms` : 'cannot'));
    rows.push([workload, ...cells, `${ratio.toFixed(1)}×`, `${goal}×, ${verdict(ratio >= goal)}`]);
  }
  printTable(['Workload', ...LIBRARIES, 'Speed-up', 'Goal'], rows);
}

/** How many times longer ten times the work takes. */
async function growth(library, name) {
  const [small, large] = await inTurns(
    ['small', 'large'].map((size) => measureOf(library, `${name}: ${size}`)),
  );
  return small && large / small;
}

async function measureScale() {
  const rows = [];
  for (const name of Object.keys(scaled)) {
    const [ours, bare] = [await growth('Tickzone', name), await growth('Node', name)];
    rows.push([
      name,
      `${ours.toFixed(1)}×`,
      bare ? `${bare.toFixed(1)}×` : '',
      `20×, ${verdict(ours <= 20)}`,
    ]);
  }
  printTable(['Time for ten times the work', 'Tickzone', 'Node alone', 'Goal'], rows);

  const { millionTimers, intervalGrowth } = readJson('--expose-gc', require.resolve('./memory'));
  printTable(
    ['Memory', 'Measured', 'Goal'],
    [
      [
        'Heap with a million pending timers',
        `${millionTimers.toFixed(0)} MB`,
        `400 MB, ${verdict(millionTimers <= 400)}`,
      ],
      [
        'Heap growth over ten million interval firings',
        `${intervalGrowth.toFixed(2)} MB`,
        `1 MB, ${verdict(intervalGrowth < 1)}`,
      ],
    ],
  );
}

module.exports = { compareWithPeers, measureScale };
