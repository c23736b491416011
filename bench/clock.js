const { execFileSync } = require('node:child_process');
const libraries = Object.keys(require('./libraries'));
const { median, printTable, verdict } = require('./report');
const { compared } = require('./workloads');

const PROCESSES = 3;
const RUNS_PER_PROCESS = 5;

const readJson = (...args) => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));

/** The median milliseconds for each library. Processes take turns, so that a busy moment hits all alike. */
function medians(workload, names) {
  const times = names.map(() => []);
  for (let round = 0; round < PROCESSES; round++) {
    names.forEach((name, index) => {
      times[index].push(...(readJson(require.resolve('./measure'), name, workload, RUNS_PER_PROCESS) ?? []));
    });
  }
  return times.map((runs) => (runs.length > 0 ? median(runs) : undefined));
}

function compareWithPeers() {
  const rows = Object.entries(compared).map(([workload, { goal }]) => {
    const times = medians(workload, libraries);
    const ratio = Math.min(...times.slice(1).filter(Boolean)) / times[0];
    const cells = times.map((ms) => (ms === undefined ? 'cannot' : `${ms.toFixed(1)} ms`));
    return [workload, ...cells, `${ratio.toFixed(1)}×`, `${goal}×, ${verdict(ratio >= goal)}`];
  });
  printTable(['Workload', ...libraries, 'Against the fastest peer', 'Goal'], rows);
}

function measureScale() {
  const [[small], [large]] = ['20,000', '200,000'].map((n) =>
    medians(`${n} timers set and fired`, ['Tickzone']),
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
