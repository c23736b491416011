const { execFileSync } = require('node:child_process');
const libraries = Object.keys(require('./libraries'));
const { median, printTable, verdict } = require('./report');
const { compared } = require('./workloads');

const PROCESSES = 3;
const RUNS_PER_PROCESS = 11;

const readJson = (...args) => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));

/**
 * For each library, the median milliseconds of `all` runs, and of each process's `first`, in which the engine
 * has yet to optimise anything. Processes take turns, so that a busy moment hits all alike.
 */
function medians(workload, names) {
  const processes = names.map(() => []);
  for (let round = 0; round < PROCESSES; round++) {
    names.forEach((name, index) =>
      processes[index].push(readJson(require.resolve('./measure'), name, workload, RUNS_PER_PROCESS)),
    );
  }
  return processes.map(
    (runs) => runs[0] && { all: median(runs.flat()), first: median(runs.map(([first]) => first)) },
  );
}

function compareWithPeers() {
  const rows = Object.entries(compared).map(([workload, { goal }]) => {
    const [ours, ...peers] = medians(workload, libraries);
    const [ratio, coldRatio] = ['all', 'first'].map(
      (key) => Math.min(...peers.filter(Boolean).map((peer) => peer[key])) / ours[key],
    );
    const cells = [ours, ...peers].map((times) => (times ? `${times.all.toFixed(0)} ms` : 'cannot'));
    return [
      workload,
      ...cells,
      `${ratio.toFixed(1)}×`,
      `${goal}×, ${verdict(ratio >= goal)}`,
      `${coldRatio.toFixed(1)}×`,
    ];
  });
  printTable(['Workload', ...libraries, 'Speed-up', 'Goal', 'First run'], rows);
}

function measureScale() {
  const [small, large] = ['20,000', '200,000'].map(
    (n) => medians(`${n} timers set and fired`, ['Tickzone'])[0].all,
  );
  const { millionTimers, intervalGrowth } = readJson('--expose-gc', require.resolve('./memory'));
  printTable(
    ['Scale', 'Measured', 'Goal'],
    [
      [
        'Time for 200,000 timers over that for 20,000',
        `${(large / small).toFixed(1)}×`,
        `20×, ${verdict(large / small <= 20)}`,
      ],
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
