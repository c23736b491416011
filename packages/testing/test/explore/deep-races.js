// Races that drawn lengths seldom find. Each scenario takes `mended`, which turns its fix on, and the two ways
// to wait, so that the benchmark can give it to another scheduler too.
// `node deep-races.js <seeds>` explores both versions of each, and prints what it found.
const assert = require('node:assert/strict');
const { explore, latency } = require('tickzone/testing');
const { failureOf, replayIn } = require('./support');

const RUNS = 200;
const ON_THE_CLOCK = { latency, sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)) };

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
/** Requests that have nothing to do with the bug. */
const chatter = ({ latency }, count = 20) => times(count, (index) => latency(5 + index, 400 + 20 * index));

/** A request that starts in the 2 ms for which the token is being swapped has none. */
async function tokenSwap(mended, { latency, sleep }) {
  let token = 'old';
  const swap = async () => {
    await latency(300, 900);
    if (!mended) token = undefined;
    await sleep(2);
    token = 'new';
  };
  const request = async () => {
    await latency(0, 1500);
    await latency(0, 1500);
    assert.ok(token);
  };
  await Promise.all([swap(), request()]);
}

/** The same window, among twenty other requests. */
async function tokenSwapInTraffic(mended, waits) {
  await Promise.all([...chatter(waits), tokenSwap(mended, waits)]);
}

/** Chunks are joined into runs as they come. The bug is planted in one order of the 120. */
async function fiveChunks(mended, { latency }) {
  const arrived = [];
  await Promise.all(times(5, (chunk) => latency(10, 500).then(() => arrived.push(chunk))));
  const runs = [];
  for (const chunk of arrived) {
    const left = runs.find(({ to }) => to === chunk - 1);
    const right = runs.find(({ from }) => from === chunk + 1);
    if (left && right) {
      const isLost = !mended && arrived.join('') === '41032';
      left.to = isLost ? chunk : right.to;
      runs.splice(runs.indexOf(right), 1);
    } else if (left) left.to = chunk;
    else if (right) right.from = chunk;
    else runs.push({ from: chunk, to: chunk });
  }
  assert.deepEqual(runs, [{ from: 0, to: 4 }]);
}

/** A profile that arrives after the logout, and before the next login, is shown to the next user. */
async function threeInTraffic(mended, waits) {
  const { latency } = waits;
  let [user, profile] = ['first', undefined];
  let hasLoggedIn = false;
  await Promise.all([
    ...chatter(waits),
    latency(480, 2000).then(() => hasLoggedIn || ([user, profile] = [undefined, undefined])),
    latency(10, 520).then(() => (!mended || user === 'first') && !hasLoggedIn && (profile = 'first')),
    latency(10, 540).then(() => {
      if (user) profile = undefined;
      [user, hasLoggedIn] = ['second', true];
    }),
  ]);
  assert.equal(profile, undefined);
}

/** A holder whose lease ran out releases the next holder's lock, and a third gets in beside that one. */
async function expiredLease(mended, { latency, sleep }) {
  let owner;
  const work = async (name, arrival, length) => {
    await arrival;
    if (owner) return;
    owner = name;
    let hasExpired = false;
    const lease = sleep(1000).then(() => owner === name && ((owner = undefined), (hasExpired = true)));
    await length();
    assert.ok(hasExpired || owner === name || owner === undefined, 'two holders');
    if (!mended || owner === name) owner = undefined;
    await lease;
  };
  await Promise.all([
    work('a', undefined, () => latency(50, 1040)),
    work('b', latency(10, 1100), () => latency(20, 80)),
    work('c', latency(10, 1200), () => latency(20, 80)),
  ]);
}

/** A read that missed the cache fills it with the old row after the write has invalidated it, and a later read trusts that. */
async function staleFill(mended, waits) {
  const { latency } = waits;
  let [row, cached, generation] = ['old', undefined, 0];
  const read = async () => {
    if (cached) return cached;
    const seen = generation;
    await latency(5, 60);
    const value = row;
    await latency(5, 60);
    if (!mended || seen === generation) cached = value;
    return value;
  };
  const write = async () => {
    await latency(55, 400);
    row = 'new';
    await latency(50, 400);
    cached = undefined;
    generation++;
  };
  await Promise.all([...chatter(waits, 10), read(), write()]);
  assert.equal(await read(), 'new');
}

/** An upload of eight parts that beats the one request for its settings finishes without them. */
async function longUpload(mended, { latency }) {
  let settings;
  const thumbnails = times(3, () => latency(100, 900));
  const loading = latency(10, 130).then(() => (settings = {}));
  await latency(100, 400);
  for (let part = 1; part < 8; part++) await latency(4, 100);
  if (mended) await loading;
  assert.ok(settings);
  await Promise.all([loading, ...thumbnails]);
}

/** Only after two timeouts is there a third attempt, and the first one's reply may land in its 3 ms of set-up. */
async function thirdAttempt(mended, { latency, sleep }) {
  let [current, socket, isDone] = [0, undefined, false];
  const pending = [];
  const attempt = async (number) => {
    current = number;
    socket = undefined;
    if (number === 3) await sleep(3);
    socket = { number };
    if (number < 3) pending.push(sleep(500).then(() => isDone || attempt(number + 1)));
    await latency(20, 1100);
    if (isDone || (mended && number !== current) || (number === 2 && current === 3)) return;
    assert.ok(socket);
    isDone = true;
  };
  pending.push(attempt(1));
  for (const work of pending) await work;
}

/** Two transfers lock the same accounts in opposite orders, each after lookups of its own. */
async function crossedLocks(mended, waits) {
  const { latency } = waits;
  const holders = {};
  const waitsFor = {};
  const released = {};
  const lock = async (account, who) => {
    while (holders[account]) {
      assert.notEqual(waitsFor[holders[account]], who, 'deadlock');
      waitsFor[who] = holders[account];
      await released[account].promise;
      waitsFor[who] = undefined;
    }
    holders[account] = who;
    const release = (released[account] = {});
    release.promise = new Promise((resolve) => (release.resolve = resolve));
  };
  const transfer = async (who, accounts, lookups) => {
    for (let lookup = 0; lookup < lookups; lookup++) await latency(20, 600);
    const [first, second] = mended ? accounts.toSorted() : accounts;
    await lock(first, who);
    await latency(1, 3);
    await lock(second, who);
    for (const account of accounts) ((holders[account] = undefined), released[account].resolve());
  };
  await Promise.all([...chatter(waits, 6), transfer('p', ['x', 'y'], 2), transfer('q', ['y', 'x'], 4)]);
}

/** After everything has loaded, an edit in the 2 ms between taking the draft and clearing its flag is never saved. */
async function editDuringSave(mended, { latency, sleep }) {
  await Promise.all(times(4, () => latency(10, 300)));
  let [draft, saved, isDirty] = [1, 0, true];
  const save = async () => {
    if (!isDirty) return;
    const taken = draft;
    await sleep(2);
    saved = taken;
    isDirty = mended && draft !== taken;
  };
  const edit = latency(0, 3000).then(() => ([draft, isDirty] = [2, true]));
  await Promise.all([edit, latency(200, 2500).then(save)]);
  await save();
  assert.equal(saved, 2);
}

/** A counter goes 1, 0, 1 while a swap is under way, so its check for a change is fooled. Five waits must line up. */
async function sameValueAgain(mended, { latency }) {
  let top = { value: 1, version: 0 };
  const pop = async () => {
    await latency(100, 800);
    const seen = top;
    await latency(1, 12);
    const isUnchanged = mended ? top.version === seen.version : top.value === seen.value;
    assert.ok(!isUnchanged || top === seen);
  };
  const popAndPush = async () => {
    await latency(5, 400);
    await latency(5, 400);
    top = { value: 0, version: 1 };
    await latency(8, 300);
    top = { value: 1, version: 2 };
  };
  await Promise.all([pop(), popAndPush(), latency(1, 900), latency(1, 900)]);
}

const scenarios = {
  tokenSwap,
  tokenSwapInTraffic,
  fiveChunks,
  threeInTraffic,
  expiredLease,
  staleFill,
  longUpload,
  thirdAttempt,
  crossedLocks,
  editDuringSave,
  sameValueAgain,
};
/** Those with few enough orders to run them all. */
const SMALL = ['tokenSwap', 'fiveChunks', 'expiredLease', 'thirdAttempt', 'editDuringSave', 'sameValueAgain'];

const bodyOf = (name, mended) => () => scenarios[name](mended, ON_THE_CLOCK);

/** The run in which a seed first fails, or `Infinity`. The body then hides its failure, which saves the shrinking. */
async function runsToFind(name, seed, runs = RUNS) {
  let [count, found] = [0, Infinity];
  const body = async () => {
    if (found < Infinity) throw new Error('found');
    count++;
    await bodyOf(name, false)().catch((error) => {
      if (error.code !== 'ERR_ASSERTION') throw error;
      found = count;
    });
  };
  await failureOf(body, { seed, runs, stacks: 'none', leaks: 'ignore' });
  return found;
}

async function campaign(name, seeds) {
  const options = { runs: RUNS, seed: 0, stacks: 'none' };
  const missed = [];
  for (let seed = 0; seed < seeds; seed++) if ((await runsToFind(name, seed)) === Infinity) missed.push(seed);
  const replay = replayIn(await failureOf(bodyOf(name, false), options));
  const replayed = (await failureOf(bodyOf(name, false), { replay })).code;
  const { complete } = await explore(bodyOf(name, true), {
    ...options,
    runs: SMALL.includes(name) ? 'all' : RUNS,
  })();
  return { missed, replayed, complete };
}

module.exports = { bodyOf, runsToFind, scenarios, SMALL };
if (require.main === module) {
  (async () => {
    const results = {};
    for (const name of Object.keys(scenarios)) results[name] = await campaign(name, Number(process.argv[2]));
    console.log(JSON.stringify(results));
  })();
}
