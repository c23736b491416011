// What Tickzone costs whole runs of Jest and Vitest, from the packed package.
const fs = require('node:fs');
const path = require('node:path');
const { run, runJest, writeFiles } = require('../e2e/support/run');
const { inTurns, printTable, verdict } = require('./report');

const HOME = path.resolve(__dirname, '../e2e/bench');
const WITH_SET_UP = { setupFiles: ['tickzone/jest'] };
/** How many percent more a small file may take. */
const FILE_GOAL = parseInt(process.versions.node) >= 24 ? 7 : 10;
const JEST = ['node_modules/jest/bin/jest.js', '--runInBand'];

function smallFiles(count, prelude = '') {
  const source = (index) => `${prelude}
    test('adds', () => expect(${index} + 1).toBe(${index + 1}));
    test('compares', () => expect({ id: ${index} }).toEqual({ id: ${index} }));
    test('awaits', async () => expect(await Promise.resolve(${index})).toBe(${index}));`;
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`file${index}.spec.js`, source(index)]),
  );
}

function succeeded(result) {
  if (result.status !== 0) throw new Error(`A benchmarked run failed:\n${result.output}`);
  return result;
}

/** The CPU seconds of a Node command and of its workers, which the shell's `times` gives on its last line. */
async function cpuSeconds(args, options) {
  const { stdout } = succeeded(
    await run('sh', ['-c', '"$@" && times', 'sh', process.execPath, ...args], options),
  );
  const userAndSystem = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return userAndSystem.reduce((sum, [, minutes, seconds]) => sum + 60 * minutes + Number(seconds), 0);
}

/** `argsFor` gets the name of a config, `without` or `with`. One file is run first, to fill the caches. */
async function timeProject(files, argsFor) {
  const cwd = path.join(HOME, '.tmp/files');
  writeFiles(cwd, { 'package.json': '{}', ...files });
  try {
    const commands = ['without', 'with'].map(argsFor);
    for (const args of commands) await cpuSeconds([...args, 'file0'], { cwd });
    return await inTurns(commands.map((args) => () => cpuSeconds(args, { cwd })));
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

function row(name, [without, withTickzone], allowance) {
  const change = (withTickzone / without - 1) * 100;
  const goal = `${allowance}%, ${verdict(change <= allowance)}`;
  const cells = [without, withTickzone].map((value) => `${value.toFixed(2)} s`);
  return [name, ...cells, `${change > 0 ? '+' : ''}${change.toFixed(1)}%`, goal];
}

async function inJest(testEnvironment) {
  const config = (more) => JSON.stringify({ transform: {}, testEnvironment, ...more });
  const files = { ...smallFiles(50), 'without.json': config(), 'with.json': config(WITH_SET_UP) };
  const times = await timeProject(files, (name) => [
    path.join(HOME, JEST[0]),
    JEST[1],
    `--config=${name}.json`,
  ]);
  return row(`50 small files, Jest, ${testEnvironment}`, times, FILE_GOAL);
}

async function inVitest() {
  const config = (setupFiles) => `export default ${JSON.stringify({ test: { maxWorkers: 1, setupFiles } })};`;
  const tests = smallFiles(50, "import { expect, test } from 'vitest';");
  const files = { ...tests, 'without.mjs': config([]), 'with.mjs': config(['tickzone/vitest']) };
  const vitest = path.join(HOME, 'node_modules/vitest/vitest.mjs');
  return row(
    '50 small files, Vitest',
    await timeProject(files, (name) => [vitest, 'run', `--config=${name}.mjs`]),
    FILE_GOAL,
  );
}

/** How much the heap and the time per file grow from the first 50 files to the last 50. */
async function measureLongRun() {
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
    const { stdout } = succeeded(
      await runJest('bench', { files, config: { ...config, reporters: ['./reporter.js'] } }),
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

async function measureAngular() {
  const cwd = path.resolve(__dirname, '../e2e/angular');
  const measures = [{ ZONE: 'zone.js' }, {}].map(
    (env) => () => cpuSeconds([...JEST, 'shared'], { cwd, env }),
  );
  // To fill the cache of compiled TypeScript.
  for (const measure of measures) await measure();
  printTable(
    ['Run', 'zone.js', 'Tickzone', 'Change', 'Goal'],
    [row('The Angular suite', await inTurns(measures), 0)],
  );
}

async function measureFiles() {
  const rows = [await inJest('node'), await inJest('jsdom'), await inVitest()];
  printTable(['Run', 'Without', 'With Tickzone', 'Change', 'Goal'], rows);
}

module.exports = { measureAngular, measureFiles, measureLongRun };
