// Each row of the table in the manual, as it is written there, against Jest's own timers.
const fs = require('node:fs');
const fc = require('fast-check');
const harness = require('tickzone/testing');
const { sleep } = require('../support/helpers');

const { fakeAsync, realTime, tick } = harness;
const page = fs.readFileSync(require.resolve('../../../../docs/migrate-from-jest-timers.md'), 'utf8');
const table = /## What replaces what\n\n(?:.*\n){2}((?:\|.*\n)+)/.exec(page)[1];
const rows = [...table.matchAll(/^\| (.*?) +\| (.*?) +\|$/gm)].map(([, theirs, ours]) => [theirs, ours]);
const isCall = ([theirs]) => /^`(?:await )?jest\.(?!useFakeTimers|getRealSystemTime)/.test(theirs);

afterEach(() => jest.useRealTimers());

// Only intervals have odd delays, so that none comes due together with what it set: the manual states that difference.
const timers = (depth) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom('setTimeout', 'setTimeout', 'setInterval'),
      length: fc.integer({ min: 1, max: 12 }),
      rounds: fc.integer({ min: 1, max: 4 }),
      clears: fc.option(fc.nat(10), { freq: 2 }),
      sets: depth > 0 ? timers(depth - 1) : fc.constant([]),
    }),
    { maxLength: depth + 1 },
  );
const programs = fc.array(
  fc.record({ sets: timers(2), lead: fc.nat(9), ms: fc.nat(30), steps: fc.nat(3), time: fc.nat(1000) }),
  { minLength: 1, maxLength: 3 },
);

/** Yields where the row's call is to be made, so that one interpreter serves synchronous and async calls. */
function* interpret(program, advance, log) {
  const handles = [];
  function set({ kind, length, rounds, clears, sets }, level) {
    const id = handles.length;
    const callback = () => {
      log.push(`${id} at ${Date.now()}`);
      if (--rounds === 0) clearInterval(handles[id]);
      if (clears !== null) clearTimeout(handles[clears]);
      for (const each of sets) set(each, level + 1);
    };
    const delay = kind === 'setInterval' ? length * 6 + level * 2 + 1 : length * 2;
    handles.push(globalThis[kind](callback, delay));
  }
  for (const { sets, lead, ...given } of program) {
    for (const each of sets) set(each, 0);
    yield () => advance(lead);
    yield (call) => call(given);
    log.push(`the call ends at ${Date.now()}`);
  }
  yield () => advance(500);
}

/** Runs `program` with the call that `cell` shows. A synchronous call is never preceded by an `await`. */
async function logOf(program, cell, advance) {
  const log = [];
  const source = cell.replaceAll('`', '');
  const isAsync = source.startsWith('await ');
  const names = { jest, ...harness };
  const run = new Function(
    ...Object.keys(names),
    '{ ms, steps, time }',
    `return ${source.replace('await ', '')}`,
  );
  function call(given) {
    const before = Date.now();
    if (/runAllTicks|flushMicrotasks/.test(source)) process.nextTick(() => log.push('nextTick'));
    const result = run(...Object.values(names), given);
    if (/now\(|Count|length/.test(source)) log.push(`gives ${result}`);
    // Jest's sets the time back, as the manual says.
    if (/clearAllTimers/.test(source)) jest.setSystemTime(before);
    return result;
  }
  for (const step of interpret(program, advance, log)) {
    const result = step(call);
    if (isAsync) await result;
  }
  return log;
}

async function onJest(body, config) {
  jest.useFakeTimers({ now: 0, ...config });
  try {
    return await body();
  } finally {
    jest.useRealTimers();
  }
}

const onOurs = (body, options) => fakeAsync(body, { now: 0, leaks: 'ignore', stacks: 'none', ...options })();

test.each(rows.filter(isCall))('%s is %s', async (theirs, ours) => {
  const isAsync = theirs.includes('await');
  const property = fc.asyncProperty(programs, async (program) => {
    const expected = await onJest(() => logOf(program, theirs, jest.advanceTimersByTime));
    const log = await onOurs(() => logOf(program, ours, isAsync ? harness.tickAsync : tick), {
      autoAdvance: false,
    });
    expect(log).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: isAsync ? 15 : 60 });
});

describe('the rows that are no advances', () => {
  const realNow = Date.now;
  const isReal = (time) => Math.abs(time - realTime(realNow)) < 60_000;
  const endless = (runAll) => () => {
    let runs = 0;
    setInterval(() => runs++, 10);
    expect(runAll).toThrow(/ 50 /);
    return runs;
  };
  const waited = async () => (await sleep(5), Date.now() >= 5);

  // By row: a use on Jest's timers, the same on ours, and what both give.
  const pairs = {
    '`jest.useFakeTimers({ now })`': [
      () => onJest(() => Date.now(), { now: 7 }),
      () => onOurs(Date.now, { now: 7 }),
      7,
    ],
    '`doNotFake`': [
      () => onJest(() => isReal(Date.now()), { doNotFake: ['Date'] }),
      () => onOurs(() => isReal(realTime(Date.now))),
      true,
    ],
    '`timerLimit`': [
      () => onJest(endless(jest.runAllTimers), { timerLimit: 50 }),
      () => onOurs(endless(harness.tickAll), { taskLimit: 50 }),
      50,
    ],
    '`advanceTimers: true`': [() => onJest(waited, { advanceTimers: true }), () => onOurs(waited), true],
    '`jest.getRealSystemTime()`': [
      () => onJest(() => isReal(jest.getRealSystemTime())),
      () => onOurs(() => isReal(realTime(Date.now))),
      true,
    ],
  };

  test.each(Object.entries(pairs))('%s', async (_, [theirs, ours, expected]) => {
    expect([await theirs(), await ours()]).toEqual([expected, expected]);
  });

  test('only those that turn the timers on are left, and every test here does that', () => {
    const others = rows.filter((row) => !isCall(row) && !(row[0] in pairs)).map(([theirs]) => theirs);
    expect(others).toEqual([
      '`jest.useFakeTimers()`, `jest.useRealTimers()`',
      '`fakeTimers: { enableGlobally: true }`',
    ]);
  });
});
