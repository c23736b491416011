// What Tickzone costs a real Jest run, from the packed package.
const path = require('node:path');
const { run, runJest } = require('../e2e/support/run');
const { median, printTable, verdict } = require('./report');

const ROUNDS = 5;
const WITH_SET_UP = { setupFiles: ['tickzone/jest'] };

function smallFiles(count, prelude = '') {
  const source = (index) => `${prelude}
    test('adds', () => expect(${index} + 1).toBe(${index + 1}));
    test('compares', () => expect({ id: ${index} }).toEqual({ id: ${index} }));
    test('awaits', async () => expect(await Promise.resolve(${index})).toBe(${index}));`;
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`file${index}.spec.js`, source(index)]),
  );
}

async function timed(start) {
  const began = performance.now();
  const result = await start();
  if (result.status !== 0) throw new Error(`A benchmarked run failed:\n${result.output}`);
  return { ...result, seconds: (performance.now() - began) / 1000 };
}

/** The median seconds of two kinds of run that take turns, after one of each to fill the caches. */
async function alternate(rounds, ...starts) {
  const times = starts.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, start] of starts.entries()) times[index].push((await timed(start)).seconds);
  }
  return times.map((seconds) => median(seconds.slice(1)));
}

function row(name, unit, [without, withTickzone], allowance) {
  const change = (withTickzone / without - 1) * 100;
  const goal = `${allowance}%, ${verdict(change <= allowance)}`;
  const cells = [without, withTickzone].map((value) => `${value.toFixed(2)} ${unit}`);
  return [name, ...cells, `${change > 0 ? '+' : ''}${change.toFixed(1)}%`, goal];
}

async function startUpCost(testEnvironment) {
  const start = (config) => () =>
    runJest('jest30', { files: smallFiles(50), config: { ...config, testEnvironment } });
  return row(
    `50 small files, ${testEnvironment}`,
    's',
    await alternate(ROUNDS, start({}), start(WITH_SET_UP)),
    5,
  );
}

/** How much the heap and the time per file grow from the first 50 files to the last 50. */
async function longRun() {
  // `queryObjects` is a collection that also empties V8's code caches, which would otherwise hide a leak in noise.
  const reporter = `module.exports = class {
    times = [];
    onTestFileResult(_, { perfStats }) { this.times.push(perfStats.runtime); }
    onRunComplete() {
      require('node:v8').queryObjects(class {});
      console.log(JSON.stringify({ times: this.times, heap: process.memoryUsage().heapUsed / 1e6 }));
    }
  };`;
  const figures = [];
  for (const config of [{}, WITH_SET_UP]) {
    const files = { ...smallFiles(200), 'reporter.js': reporter };
    const { stdout } = await timed(() =>
      runJest('jest30', { files, config: { ...config, reporters: ['./reporter.js'] } }),
    );
    figures.push(JSON.parse(stdout.split('\n')[0]));
  }
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const perFile = ({ times }) =>
    `${mean(times.slice(10, 60)).toFixed(1)} ms, then ${mean(times.slice(-50)).toFixed(1)} ms`;
  printTable(
    ['200 files in one worker', 'Without', 'With Tickzone'],
    [
      ['Heap after GC', ...figures.map(({ heap }) => `${heap.toFixed(1)} MB`)],
      ['Time per file, early and late', ...figures.map(perFile)],
    ],
  );
}

async function angularSuite() {
  const cwd = path.resolve(__dirname, '../e2e/angular');
  const args = ['node_modules/jest/bin/jest.js', '--runInBand', 'shared'];
  const start = (env) => () => run(process.execPath, args, { cwd, env });
  return row(
    'The Angular suite, against zone.js',
    's',
    await alternate(ROUNDS, start({ ZONE: 'zone.js' }), start({})),
    0,
  );
}

async function measureJest() {
  require('../e2e/support/install-packed')();
  const rows = [await startUpCost('node'), await startUpCost('jsdom'), await angularSuite()];
  printTable(['Jest run', 'Without', 'With Tickzone', 'Change', 'Goal'], rows);
  await longRun();
}

module.exports = { measureJest };
