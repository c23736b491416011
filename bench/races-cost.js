// What the search adds to its runs, for tests with 1,000 waits. The runs alone are the same body under
// `fakeAsync`, from a fresh macrotask each, with lengths drawn at random.
const { explore, fakeAsync, flush, latency } = require('tickzone/testing');
const { median, printTable, verdict } = require('./report');

const WAITS = 1000;
const RUNS = 100;
const ROUNDS = 3;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

async function chain(wait, length) {
  for (let step = 0; step < length; step++) await wait(1, 20);
}

const SHAPES = {
  'All at once': (wait) => Promise.all(times(WAITS, () => wait(1, 100))),
  'One after another': (wait) => chain(wait, WAITS),
  'Ten chains': (wait) => Promise.all(times(10, () => chain(wait, WAITS / 10))),
  'Ranges that never meet': (wait) => Promise.all(times(WAITS, (index) => wait(10 * index, 10 * index + 9))),
  'A few ranges meet': (wait) =>
    Promise.all(times(WAITS, (index) => wait(10 * index, 10 * index + (index % 100 === 50 ? 12 : 9)))),
  'Each with a timeout': (wait) => {
    times(WAITS / 2, () => {
      const timeout = setTimeout(() => {}, 80);
      wait(1, 100).then(() => clearTimeout(timeout));
    });
    flush();
  },
};

function drawnWait(min, max) {
  const length = min + Math.floor(Math.random() * (max - min + 1));
  return latency(length, length);
}

async function cpuMs(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function plainRuns(shape, options) {
  for (let run = 0; run < RUNS; run++) {
    await new Promise(setImmediate);
    await fakeAsync(async () => shape(drawnWait), options)();
  }
}

async function costRatio(shape, options) {
  const [plain, searched] = [[], []];
  for (let seed = 0; seed < ROUNDS; seed++) {
    plain.push(await cpuMs(() => plainRuns(shape, options)));
    searched.push(await cpuMs(explore(async () => shape(latency), { ...options, runs: RUNS, seed })));
  }
  const ratio = median(searched) / median(plain);
  return `${ratio.toFixed(1)}× of ${median(plain).toFixed(0)} ms, ${verdict(ratio <= 2)}`;
}

async function measureSearchCost() {
  const rows = [];
  for (const [name, shape] of Object.entries(SHAPES)) {
    const cells = [];
    for (const stacks of ['budget', 'none']) cells.push(await costRatio(shape, { stacks }));
    rows.push([name, ...cells]);
  }
  printTable(['1,000 waits, 100 runs', 'CPU, at most 2×', "With stacks: 'none'"], rows);
}

module.exports = { measureSearchCost };
