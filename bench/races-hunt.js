// How long `tickzone hunt` takes over 200 tests that sleep for 30 s in all, under Jest.
const fs = require('node:fs');
const path = require('node:path');
const { run, writeFiles } = require('../e2e/support/run');
const { printTable, verdict } = require('./report');

const HOME = path.resolve(__dirname, '../e2e/bench');
const [FILES, TESTS_PER_FILE, GOAL_SECONDS] = [10, 20, 120];

/** Each takes 150 ms. One in five guesses how long its job takes, and the others await it. */
function testSource(index) {
  const step = 20 + (index % 25);
  const job = `const job = (async () => { for (const _ of [1, 2, 3]) await sleep(${step}); done = true; })();`;
  const wait = index % 5 === 0 ? 'await sleep(150);' : `await job; await sleep(${150 - 3 * step});`;
  return `test('job ${index}', async () => { let done = false; ${job} ${wait} expect(done).toBe(true); });`;
}

function fileSource(file) {
  const tests = Array.from({ length: TESTS_PER_FILE }, (_, at) => testSource(file * TESTS_PER_FILE + at));
  return ['const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));', ...tests].join('\n');
}

async function measureHunt() {
  const cwd = path.join(HOME, '.tmp/hunt');
  writeFiles(cwd, {
    'package.json': JSON.stringify({ jest: { transform: {}, setupFiles: ['tickzone/jest'] } }),
    ...Object.fromEntries(Array.from({ length: FILES }, (_, file) => [`${file}.spec.js`, fileSource(file)])),
  });
  try {
    const start = performance.now();
    const cli = path.join(HOME, 'node_modules/tickzone/dist/cli.cjs');
    const { stdout, output } = await run(process.execPath, [cli, 'hunt', '--json', '--seed=1', 'jest'], {
      cwd,
    });
    const seconds = (performance.now() - start) / 1000;
    const { fragile, sound, rounds } = JSON.parse(stdout);
    if (fragile.length !== 40 || sound !== 160) throw new Error(`The hunt named the wrong tests:\n${output}`);
    printTable(
      ['A hunt under Jest', 'Named', 'Rounds', 'Wall time', 'Goal'],
      [
        [
          '200 tests that sleep for 30 s',
          '40 of 40',
          `${rounds}`,
          `${seconds.toFixed(0)} s`,
          `${GOAL_SECONDS} s, ${verdict(seconds < GOAL_SECONDS)}`,
        ],
      ],
    );
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

module.exports = { measureHunt };
