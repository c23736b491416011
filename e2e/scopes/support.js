const { HELPERS } = require('../runners/scenarios');
const { runUnder } = require('../support/runners');

const RUNNERS = ['jest', 'vitest', 'mocha', 'jasmine', 'nodeTest'];

/** The start of a test file for any of them. */
const START = `
  const runner = globalThis.it ? globalThis : require('node:test');
  const { afterEach, beforeEach, describe, it, before: beforeAll = runner.beforeAll, after: afterAll = runner.afterAll } = runner;
  ${HELPERS}`;

/** A scheduler that asks for one timer at a time, and a poller. */
const LIBRARY = `
  let queue;
  exports.later = (job, ms) => {
    if (queue) return void queue.push(job);
    queue = [job];
    setTimeout(() => { const jobs = queue; queue = undefined; jobs.forEach((each) => each()); }, ms);
  };
  exports.every = (job, ms) => setInterval(job, ms);`;

function run(runner, options) {
  const config = runner === 'vitest' ? { globals: true, ...options.config } : options.config;
  return runUnder[runner]({ setUp: true, ...options, config });
}

module.exports = { LIBRARY, run, RUNNERS, START };
