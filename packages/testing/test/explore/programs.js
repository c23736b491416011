// Small random programs, and two ways to find the orders that each has: the search, and trying every length.
// `node programs.js <family> <first seed> <count>` compares them, and prints what it found.

// Stand-ins, so that Tickzone has a browser's functions to patch. It never calls them on a virtual clock.
for (const name of ['AnimationFrame', 'IdleCallback']) {
  globalThis[`request${name}`] ??= () => 0;
  globalThis[`cancel${name}`] ??= () => {};
}
const assert = require('node:assert/strict');
const { explore, flush, latency, tick, tickAsync, tickToNext } = require('tickzone/testing');
const { replayFor } = require('./support');

const MAX_SCHEDULES = Number(process.env.MAX_SCHEDULES ?? 400);
const MAX_STARTS = 9;

function randomSource(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor((((state ^ (state >>> 15)) >>> 0) / 2 ** 32) * count);
  };
}

/** What each family of programs is made of. Those that are `plain` never need two runs for one order. */
const FAMILIES = {
  waits: { plain: true, kinds: ['latency', 'latency', 'timeout', 'cancel', 'if', 'immediate'] },
  ticks: {
    plain: true,
    kinds: ['latency', 'latency', 'timeout', 'interval', 'cancel', 'if'],
    advances: ['tick'],
  },
  jitter: {
    plain: true,
    kinds: ['latency', 'timeout', 'timeout', 'interval', 'immediate', 'cancel', 'if'],
    advances: ['tick', 'flush'],
    jitters: [1, 2, 3],
  },
  async: {
    plain: true,
    kinds: ['latency', 'latency', 'timeout', 'cancel', 'if'],
    advances: ['tick'],
    awaits: true,
  },
  advances: {
    kinds: ['latency', 'latency', 'latency', 'timeout', 'interval', 'cancel', 'if', 'advance'],
    advances: ['tick', 'flush', 'next', 'old', 'pending', 'last'],
    jitters: [0, 0, 1, 2],
  },
  fractions: {
    kinds: ['latency', 'latency', 'timeout', 'cancel', 'if'],
    advances: ['tick'],
    jitters: [0, 0, 1, 1.5],
    unit: 0.25,
  },
  frames: {
    kinds: ['latency', 'latency', 'timeout', 'frame', 'frame', 'idle', 'cancel'],
    advances: ['tick'],
    jitters: [0, 1, 2],
    start: 13,
  },
};

function makeProgram(family, seed) {
  const { kinds, advances = [], jitters = [0], unit, awaits, start = 0 } = FAMILIES[family];
  const below = randomSource(seed);
  const pick = (items) => items[below(items.length)];
  const time = (most) => below(most + 1) + (unit && below(2) ? unit * below(4) : 0);
  let count = 0;
  const advance = () => ({ kind: 'advance', how: pick(advances), ms: time(4), steps: 1 + below(2) });
  const action = (depth) => {
    const kind = pick(kinds);
    if (kind === 'advance') return advance();
    if (kind === 'cancel') return { kind, id: below(count + 1) };
    if (kind === 'if') return { kind, id: below(count + 1), yes: actions(depth + 1), no: actions(depth + 1) };
    return { kind, id: count++, ms: time(3), span: time(4), then: actions(depth + 1) };
  };
  const actions = (depth) => (depth > 2 ? [] : Array.from({ length: below(4 - depth) }, () => action(depth)));
  const main = Array.from({ length: 3 + below(4) }, () =>
    advances.length > 0 && below(4) === 0 ? advance() : action(0),
  );
  return { main, jitter: pick(jitters), awaits, start, hasDocument: below(2) === 0 };
}

const currentSpec = () => Zone.current.get('FakeAsyncTestZoneSpec');

const ADVANCES = {
  tick: ({ ms }) => tick(ms),
  flush: () => flush(),
  next: ({ steps }) => tickToNext(steps),
  old: ({ ms }) => tick(ms, { processNewMacroTasksSynchronously: false }),
  pending: () => currentSpec().flushOnlyPendingTimers(),
  last: () => currentSpec().flush(undefined, true),
};

/** Runs a program, and writes each event to `log`. */
function runProgram({ main, awaits, start }, log) {
  const cancellers = new Map();
  const ended = new Set();
  let starts = 0;
  const perform = (action) => {
    const { kind, id, ms, span } = action;
    if (kind === 'cancel') return cancellers.get(id)?.();
    if (kind === 'if') return (ended.has(id) ? action.yes : action.no).forEach(perform);
    if (kind === 'advance') return (ADVANCES[action.how](action), log.push('|'));
    if (++starts > MAX_STARTS) return;
    const name = starts;
    const end = () => (log.push(name), ended.add(id), action.then.forEach(perform));
    const set = (setter, clearer, ...args) => cancellers.set(id, clearer.bind(null, setter(...args)));
    if (kind === 'latency') return latency(ms, ms + span).then(end);
    if (kind === 'immediate') set(setImmediate, clearImmediate, end);
    else if (kind === 'frame') set(requestAnimationFrame, cancelAnimationFrame, end);
    else if (kind === 'idle') set(requestIdleCallback, cancelIdleCallback, end);
    else if (kind === 'timeout') set(setTimeout, clearTimeout, end, ms);
    else {
      let rounds = 0;
      const handle = setInterval(() => (++rounds === 2 && clearInterval(handle), end()), ms);
      cancellers.set(id, () => clearInterval(handle));
    }
  };
  tick(start);
  if (!awaits) return (main.forEach(perform), void tick(1000));
  return (async () => {
    for (const action of main) {
      if (action.kind === 'advance') await tickAsync(action.ms).then(() => log.push('|'));
      else if (action.kind === 'latency' && action.ms === 0) await perform(action);
      else perform(action);
    }
    await tickAsync(1000);
  })();
}

const OPTIONS = { now: 0, stacks: 'none' };

/** The orders that every whole-number length gives, or `undefined` if there are too many lengths. */
async function bruteForce(program) {
  const orders = new Set();
  let extras = [];
  for (let runs = 0; runs < MAX_SCHEDULES; runs++) {
    const log = [];
    let choices;
    const body = () => {
      ({ choices } = currentSpec().clock.watcher);
      return runProgram(program, log);
    };
    // The string need not fit: its lengths are run before that is checked.
    await explore(body, { ...OPTIONS, replay: replayFor(extras, program.jitter) })().catch((error) => {
      if (!error.message.includes('no longer fits') || error.errors) throw error;
    });
    orders.add(log.join(' '));
    const spans = choices.map(({ question }) => Math.ceil(question.span));
    if (spans.reduce((product, span) => product * (span + 1), 1) > 2 * MAX_SCHEDULES) return undefined;
    extras = choices.map(({ extra }) => extra);
    while (extras.length > 0 && extras.at(-1) === spans[extras.length - 1]) extras.pop();
    if (extras.length === 0) return orders;
    extras[extras.length - 1]++;
  }
  return undefined;
}

/** How many orders the program has, or `undefined` if it is too large. Throws where the search is wrong. */
async function compare(family, seed) {
  const program = makeProgram(family, seed);
  // With a `document`, timers follow HTML's rule.
  if (program.hasDocument) globalThis.document = {};
  else delete globalThis.document;
  const expected = await bruteForce(program);
  if (!expected) return undefined;

  const logs = [];
  const body = () => runProgram(program, logs[logs.push([]) - 1]);
  const summary = await explore(body, { ...OPTIONS, runs: 'all', jitter: program.jitter, seed })();
  const orders = new Set(logs.map((log) => log.join(' ')));
  assert.deepEqual([...orders].sort(), [...expected].sort());
  const runs = FAMILIES[family].plain ? orders.size : logs.length;
  assert.deepEqual(summary, { runs, orders: orders.size, complete: true });
  return orders.size;
}

async function campaign(family, firstSeed, count) {
  const result = { programs: 0, orders: 0, faults: [] };
  for (let seed = firstSeed; result.programs < count; seed++) {
    const orders = await compare(family, seed).catch((error) =>
      result.faults.push(`seed ${seed}: ${error.message}`),
    );
    if (orders === undefined) continue;
    result.programs++;
    result.orders += orders;
  }
  return result;
}

module.exports = { makeProgram, runProgram };
if (require.main === module) {
  const [family, ...numbers] = process.argv.slice(2);
  campaign(family, ...numbers.map(Number)).then((result) => console.log(JSON.stringify(result)));
}
