// The planning of a hunt, against tests that are plain functions of their schedules.
const { Hunt, separatingGroups } = require('../../src/hunt/hunt');
const { drawScreen } = require('../../src/hunt/screen');
const { summarize } = require('../../src/hunt/summary');
const { formatWord, parseWord } = require('../../src/hunt/word');

/** `tests` maps a name to `{ waits, fails(lateness, failedSoFar, round) }`, where `lateness(series, index)` gives milliseconds. */
async function huntThrough(tests, { seed = 1, mostRounds = Infinity, bail = false } = {}) {
  let rounds = 0;
  const run = async ({ schedules }) => {
    if (++rounds > mostRounds) return undefined;
    const [records, failed] = [[], []];
    for (const [name, { fails, waits, ...rest }] of Object.entries(tests)) {
      const id = Buffer.from(name.padEnd(8).slice(0, 8)).toString('hex');
      const { late = [], ms, keepsTime } = schedules[id] ?? {};
      const lateness = (series, index = 0) =>
        late.some(
          ({ series: wanted, range = [0, Infinity] }) =>
            [series, series[0]].includes(wanted) && range[0] <= index && index <= range[1],
        )
          ? ms
          : 0;
      const error = fails(lateness, { failed, rounds, keepsTime }) ? `${name} broke` : undefined;
      records.push({ id, attempt: id, name, waits, error, culprits: [], latencySpan: 0, ...rest });
      if (error && failed.push(name) && bail) break;
    }
    return records;
  };
  const hunt = new Hunt(
    { run, hasTimeFor: (count) => rounds + count <= mostRounds },
    { seed, maxLateness: 120 },
  );
  await hunt.run();
  return summarize(hunt);
}

const margins = ({ fragile }) => fragile.map(({ name, margin }) => [name, margin]);
const overBy = (margin) => ({ waits: { t50: 1 }, fails: (late) => late('t50') >= margin });
const SOUND = { waits: { t30: 3, t100: 1, r: 2 }, fails: () => false };

test('finds each margin from 1 to the limit exactly, in one hunt of few rounds', async () => {
  const expected = Array.from({ length: 120 }, (_, at) => [`m${at + 1}`, at + 1]);
  const tests = Object.fromEntries(
    [...expected, ['m121', 121]].map(([name, margin]) => [name, overBy(margin)]),
  );
  const summary = await huntThrough({ ...tests, sound: SOUND });
  expect(margins(summary)).toEqual(expected);
  expect(summary).toMatchObject({ sound: 2, complete: true });
  expect(summary.rounds).toBeLessThan(40);
});

test.each([1, 2, 3])(
  'finds the waits that give the least margin, and blames no others (seed %i)',
  async (seed) => {
    const chain = (late) => [0, 1, 2].reduce((sum, index) => sum + 30 + late('t30', index), 0);
    const tests = {
      chain: { waits: { t5: 9, t30: 3, t100: 1 }, fails: (late) => chain(late) > 100 + late('t100') },
      stale: { waits: { t1: 2, r: 3 }, fails: (late) => late('r', 1) > 200 + late('r', 2) },
      range: { waits: { l: 2 }, latencySpan: 500, fails: (late) => late('l', 0) > 400 + late('l', 1) },
    };
    const { fragile } = await huntThrough(tests, { seed });
    expect(
      fragile.map(({ name, margin, replay }) => [name, margin, replay.split(':').slice(4, 6).join(' ')]),
    ).toEqual([
      ['range', 0, '401 l.0-0'],
      ['chain', 4, '4 t30'],
      ['stale', 201, expect.stringMatching(/^201 r\.[01]-1$/)],
    ]);
  },
);

test('lists no test that only fails after another, or by chance', async () => {
  const after = (...names) => ({
    ...SOUND,
    fails: (_, { failed }) => names.some((name) => failed.includes(name)),
  });
  const summary = await huntThrough({
    first: overBy(10),
    second: overBy(20),
    victim: after('first'),
    ofBoth: after('first', 'second'),
    chained: after('victim'),
    chance: { ...SOUND, fails: (_, { rounds }) => rounds === 3 },
    broken: { ...SOUND, fails: (_, { rounds }) => rounds > 2 },
  });
  expect(margins(summary)).toEqual([
    ['first', 10],
    ['second', 20],
  ]);
  expect(summary.apart.doesNotRepeat).toHaveLength(5);
});

test('counts apart the tests that it cannot hunt', async () => {
  const { apart, fragile } = await huntThrough({
    ticks: { ...overBy(1), byHand: true },
    real: { ...SOUND, fails: (_, { keepsTime }) => !keepsTime },
    red: { ...SOUND, fails: () => true },
    own: { ...overBy(1), hasOwnClock: true },
  });
  expect(fragile).toEqual([]);
  expect(apart).toMatchObject({
    byHand: [{ name: 'ticks' }],
    needsRealTime: [{ name: 'real' }],
    failsOnTime: [{ name: 'red' }],
  });
});

test('reaches the tests that an earlier failure keeps from running', async () => {
  const summary = await huntThrough({ first: overBy(10), second: overBy(20) }, { bail: true });
  expect(margins(summary)).toEqual([
    ['first', 10],
    ['second', 20],
  ]);
});

test('keeps time for confirming what it has found when the budget is short', async () => {
  const summary = await huntThrough(
    { first: overBy(10), second: overBy(20), sound: SOUND },
    { mostRounds: 6 },
  );
  expect(summary).toMatchObject({
    complete: false,
    unfinished: 1,
    fragile: [{ confirmed: true }, { confirmed: true }],
  });
});

test('the screen of a hundred fragile tests fits 50 lines', async () => {
  const tests = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`m${at}`, overBy(at + 1)]));
  const screen = drawScreen(await huntThrough(tests), 'npm test', []);
  expect(screen.split('\n').length).toBeLessThan(50);
  expect(screen).toMatch(/100 fragile tests[^]* 1 ms {2}m0 [^]*And 87 more/);
});

test.each([2, 3, 7, 21, 130])('groups of %i items have each without each other', (count) => {
  const items = [...Array(count).keys()];
  const groups = separatingGroups(items).map((group) => new Set(group));
  const isApart = (a, b) => a === b || groups.some((group) => group.has(a) && !group.has(b));
  expect(items.every((a) => items.every((b) => isApart(a, b)))).toBe(true);
  expect(groups.length).toBeLessThanOrEqual(Math.log2(count) + 3);
});

describe('a word', () => {
  const replay = {
    id: '0123456789abcdef',
    seed: -7,
    schedule: { keepsTime: false, ms: 12, late: [{ series: 't30', range: [2, 4] }, { series: 'r' }] },
  };

  test('is read back, and needs no quotes in a shell', () => {
    expect(parseWord(formatWord(replay))).toEqual(replay);
    expect(formatWord(replay)).toMatch(/^h1:0123456789abcdef:-7:v:12:t30\.2-4,r:[\da-f]{8}$/);
  });

  test('that lost or changed any character is refused', () => {
    const word = formatWord(replay);
    for (let at = 0; at < word.length; at++) {
      for (const put of ['', word[at] === '2' ? '3' : '2'])
        expect(() => parseWord(word.slice(0, at) + put + word.slice(at + 1))).toThrow(
          /^TICKZONE_REPLAY (is malformed|has format)/,
        );
    }
  });

  test('of a later version says so', () => {
    expect(() => parseWord('h2:anything')).toThrow(
      'has format version 2, and this release reads only version 1',
    );
  });
});
