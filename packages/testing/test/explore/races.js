// Five races that one fixed schedule hides. Each scenario takes `mended`, which turns its fix on.
const assert = require('node:assert/strict');
const { flush, latency, tick } = require('tickzone/testing');
const { failureOf, replayIn } = require('./support');

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A slow answer to an old query overwrites the answer to the latest. */
function typeAhead(mended) {
  let shown, latest;
  const type = async (query) => {
    latest = query;
    await latency(20, 300);
    if (!mended || query === latest) shown = query;
  };
  for (const query of ['t', 'ti', 'tic']) {
    type(query);
    tick(120);
  }
  flush();
  assert.equal(shown, 'tic');
}

/** The button is disabled only once validation has answered. */
function doubleSubmit(mended) {
  let [disabled, orders] = [false, 0];
  const click = async () => {
    if (disabled) return;
    if (mended) disabled = true;
    await latency(10, 200);
    disabled = true;
    await latency(50, 400);
    orders++;
  };
  click();
  tick(150);
  click();
  flush();
  assert.equal(orders, 1);
}

/** A refusal that arrives after the shared refresh has ended starts another, which revokes a token in use. */
async function tokenRefresh(mended) {
  let [valid, token, refreshing] = [1, 0, undefined];
  const call = async (used) => (await latency(10, 200), used === valid);
  const refresh = async () => {
    await latency(30, 100);
    token = ++valid;
    refreshing = undefined;
  };
  const request = async () => {
    const used = token;
    if (await call(used)) return true;
    if (!mended || used === token) await (refreshing ??= refresh());
    return call(token);
  };
  assert.deepEqual(await Promise.all([request(), request()]), [true, true]);
}

/** The load in flight is forgotten before its value has reached the cache. */
async function cacheStampede(mended) {
  let [cached, loading, loads] = [undefined, undefined, 0];
  const load = async () => {
    loads++;
    await latency(40, 250);
    const stored = latency(1, 15).then(() => (cached = 'value'));
    if (mended) await stored;
    loading = undefined;
    return stored;
  };
  const get = async (arrival) => (await sleep(arrival), cached ?? (loading ??= load()));
  await Promise.all([0, 100, 200].map(get));
  assert.equal(loads, 1);
}

/** An attempt that timed out still reports its failure, after the retry has succeeded. */
function timeoutAgainstRetry(mended) {
  let [status, current] = ['sending', 0];
  const attempt = async (number) => {
    current = number;
    const timeout = setTimeout(() => number < 2 && attempt(number + 1), 1000);
    await latency(50, 1300);
    clearTimeout(timeout);
    if (mended && number !== current) return;
    status = number === current ? 'sent' : 'timed out';
  };
  attempt(1);
  flush();
  assert.equal(status, 'sent');
}

const SEEDS = Array.from({ length: 100 }, (_, seed) => seed);

/** Explores both versions of a scenario for every seed, and replays what it finds. */
async function campaign(scenario) {
  const result = { found: 0, replayed: {}, mendedFailures: 0 };
  for (const seed of SEEDS) {
    // Stacks cost more than the rest of a run, and have no part in what is drawn.
    const options = { seed, stacks: 'none' };
    if (await failureOf(() => scenario(true), options)) result.mendedFailures++;
    const error = await failureOf(() => scenario(false), options);
    if (!error) continue;
    result.found++;
    const replay = replayIn(error);
    result.replayed[replay] ??=
      (await failureOf(() => scenario(false), { replay }))?.code ?? 'no such failure';
  }
  return result;
}

const scenarios = { typeAhead, doubleSubmit, tokenRefresh, cacheStampede, timeoutAgainstRetry };
module.exports = scenarios;
if (require.main === module)
  campaign(scenarios[process.argv[2]]).then((result) => console.log(JSON.stringify(result)));
