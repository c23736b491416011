// How many runs it takes to find each planted race, beside fast-check's scheduler, and what the search costs.
const fc = require('fast-check');
const { runsToFind, scenarios } = require('../packages/testing/test/explore/deep-races');
const { measureSearchCost } = require('./races-cost');
const { median, printTable } = require('./report');

const SEEDS = Array.from({ length: 100 }, (_, seed) => seed);
const RUNS = 200;

/** The scheduler knows no time, so it gets replies and timers alike, and may end them in any order. */
async function runsOfFastCheck(name, mended, seed) {
  const property = fc.asyncProperty(fc.scheduler(), async (scheduler) => {
    const wait = () => scheduler.schedule(Promise.resolve());
    await scheduler.waitFor(scenarios[name](mended, { latency: wait, sleep: wait }));
  });
  const { failed, numRuns } = await fc.check(property, { seed, numRuns: RUNS, endOnFailure: true });
  return failed ? numRuns : Infinity;
}

async function cells(find) {
  const runs = [];
  for (const seed of SEEDS) runs.push(await find(seed));
  const show = (count) => (count === Infinity ? `over ${RUNS}` : String(Math.ceil(count)));
  return [String(runs.filter(Number.isFinite).length), show(median(runs)), show(Math.max(...runs))];
}

async function measureRaces() {
  const rows = [];
  for (const name of Object.keys(scenarios)) {
    const ours = await cells((seed) => runsToFind(name, seed, RUNS));
    const theirs = await cells((seed) => runsOfFastCheck(name, false, seed));
    const alarms = Number.isFinite(await runsOfFastCheck(name, true, 0));
    rows.push([name, ...ours, ...theirs, alarms ? 'fails' : 'passes']);
  }
  console.log(`Seeds of ${SEEDS.length} that find a race in ${RUNS} runs, and the runs that they need\n`);
  printTable(
    ['Race', 'explore', 'Median', 'Most', 'fast-check', 'Median', 'Most', 'Mended, in fast-check'],
    rows,
  );
  await measureSearchCost();
}

module.exports = { measureRaces };
