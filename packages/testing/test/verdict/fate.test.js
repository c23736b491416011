const fs = require('node:fs');
const path = require('node:path');
const fc = require('fast-check');
const { fateOf } = require('../../src/verdict/fate');

const TIMES = ['real', 'virtual', 'shared'];
const inWords = ({ isLeak, action }) => (isLeak ? `**leak**, ${action}` : action);

/** A timer for each row of the manual's table, in its order. */
const SAMPLES = [
  { author: 'user', length: 'long', isSetUp: true },
  { author: 'dependency', length: 'frame', isBackground: true },
  { author: 'plumbing', length: 'long' },
  { author: 'user', length: 'zero', isBackground: true },
  { author: 'user', length: 'long', isExcused: true },
  { author: 'user', length: 'long', isUnreferenced: true, asOnRealTime: true },
  { author: 'user', length: 'zero', asOnRealTime: true },
  { author: 'dependency', length: 'zero', chainOnRealTime: true },
  { author: 'dependency', length: 'long' },
  { author: 'user', length: 'long' },
];

test('the manual shows the table that decides', () => {
  const page = fs.readFileSync(path.resolve(__dirname, '../../../../docs/api.md'), 'utf8');
  const [table] = /^\| The timer +\| Real time[^]*?\n\n/m.exec(page);
  const rows = table.trim().split('\n').slice(2);
  expect(
    rows.map((row) =>
      row
        .split('|')
        .slice(2, 5)
        .map((cell) => cell.trim()),
    ),
  ).toEqual(
    SAMPLES.map(({ asOnRealTime, chainOnRealTime, ...timer }) =>
      TIMES.map((time) =>
        inWords(fateOf({ ...timer, time }, { asOnRealTime, hasRun: chainOnRealTime && time === 'real' })),
      ),
    ),
  );
});

const leftovers = fc.record({
  time: fc.constantFrom(...TIMES),
  author: fc.constantFrom('user', 'dependency', 'plumbing'),
  length: fc.constantFrom('zero', 'frame', 'long'),
  isSetUp: fc.boolean(),
  isBackground: fc.boolean(),
  isExcused: fc.boolean(),
  isUnreferenced: fc.boolean(),
  followsAsyncBody: fc.boolean(),
});
const terms = fc.record({ asOnRealTime: fc.boolean(), hasRun: fc.boolean() });
const holds = (property) => fc.assert(fc.property(leftovers, terms, property), { seed: 1, numRuns: 2000 });

test("a library's short timer is never cancelled", () =>
  holds(
    (timer, given) =>
      timer.author === 'user' || timer.length === 'long' || fateOf(timer, given).action !== 'cancel',
  ));

test('nothing is left to run once the rounds are over', () =>
  holds((timer, given) => fateOf(timer, { ...given, hasRun: true }).action !== 'run'));

test("under 'asOnRealTime' a virtual timer is a leak exactly if a real one would be", () =>
  holds(
    (timer, { hasRun }) =>
      fateOf({ ...timer, time: 'virtual' }, { hasRun, asOnRealTime: true }).isLeak ===
      fateOf({ ...timer, time: 'real' }, { hasRun }).isLeak,
  ));
