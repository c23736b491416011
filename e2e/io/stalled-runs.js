// Runs the I/O cases again and again in processes that are stopped at random, beside others that load every core.
const { execFile, spawn } = require('node:child_process');
const os = require('node:os');
const { setTimeout: sleep } = require('node:timers/promises');

const RECORDED = require.resolve('../../packages/testing/test/io/recorded');
/** A stall may outlast the time for which a raw socket lingers, twice over. */
const MAX_STALL_MS = 120;
const MAX_GAP_MS = 200;
/** A run mostly waits for slow servers, so several share a core. */
const RUNS_AT_ONCE = 4;

function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => ((state = Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

async function runStalled(seed) {
  const random = randomFrom(seed);
  let child, ending;
  const ended = new Promise((resolve) => {
    child = execFile(process.execPath, [RECORDED], (...outcome) => resolve((ending = outcome)));
  });
  while (!ending) {
    await sleep(random() * MAX_GAP_MS);
    child.kill('SIGSTOP');
    await sleep(random() * MAX_STALL_MS);
    child.kill('SIGCONT');
  }
  const [error, stdout] = await ended;
  if (error) throw error;
  return JSON.parse(stdout);
}

/** Gives, by each case's title, its distinct outcomes and the seeds that had them. */
async function runAll(seeds, busyProcesses = os.availableParallelism()) {
  // Each ends when its input does, so none outlives this process.
  const spin = 'process.stdin.on("end", process.exit).resume(); (function spin() { setImmediate(spin); })()';
  const load = Array.from({ length: busyProcesses }, () => spawn(process.execPath, ['-e', spin]));
  const outcomes = {};
  const queue = [...seeds];
  async function work() {
    for (let seed = queue.shift(); seed !== undefined; seed = queue.shift()) {
      for (const [title, outcome] of Object.entries(await runStalled(seed)))
        ((outcomes[title] ??= {})[JSON.stringify(outcome)] ??= []).push(seed);
    }
  }
  try {
    await Promise.all(Array.from({ length: RUNS_AT_ONCE }, work));
  } finally {
    for (const child of load) child.kill();
  }
  return outcomes;
}

/** The cases that ever failed, or had more than one timeline. */
function unsteady(outcomes) {
  const isSteady = ([first, ...others]) => others.length === 0 && JSON.parse(first).verdict === 'passed';
  return Object.entries(outcomes).filter(([, seen]) => !isSteady(Object.keys(seen)));
}

module.exports = { runAll, unsteady };
