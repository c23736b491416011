// Runs the I/O cases one by one, and prints as JSON how each ended and what its clocks did.
const tickzone = require('tickzone/testing');

/** Far more than a case takes on a stalled machine. */
const TIMEOUT_MS = 60_000;
let timelines;

function recording(body, options) {
  return tickzone.fakeAsync(() => {
    const result = body();
    return result?.finally(() => timelines.push(tickzone.timeline().map(describeEvent)));
  }, options);
}
const describeEvent = ({ at, event, source, delay }) => `${at} ${event} ${source} ${delay}`;
require.cache[require.resolve('tickzone/testing')].exports = { ...tickzone, fakeAsync: recording };

async function outcomeOf(body) {
  let timer;
  const timeout = new Promise((resolve) => (timer = setTimeout(resolve, TIMEOUT_MS, 'timed out')));
  // From a macrotask, as a set-up file would call it.
  const run = new Promise((resolve) => setImmediate(() => resolve(Promise.resolve(body()))));
  const verdict = await Promise.race([run.then(() => 'passed', String), timeout]);
  clearTimeout(timer);
  return verdict;
}

async function main() {
  const [tests, before, after] = [[], [], []];
  const runner = {
    test: (...test) => tests.push(test),
    before: (hook) => before.push(hook),
    after: (hook) => after.push(hook),
  };
  require('./cases')(runner);
  require('./advance-cases')(runner);

  const results = {};
  for (const hook of before) await hook();
  for (const [title, body] of tests) {
    timelines = [];
    results[title] = { verdict: await outcomeOf(body), timelines };
  }
  for (const hook of after) await hook();
  process.stdout.write(JSON.stringify(results), () => process.exit());
}

main();
