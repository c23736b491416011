const fc = require('fast-check');
const { randomNumbers } = require('../../../src/explore/model/random');
const { Solver } = require('../../../src/explore/model/solver');

/** `waits` have a `parent` and a `span`. They are variables 1 and up, and start at their shortest. */
function solverOf(waits) {
  const solver = new Solver([{ parent: 0, span: 0 }, ...waits]);
  waits.forEach(() => solver.addVariable(0));
  return solver;
}

function meets(waits, bounds, extras) {
  const values = [0];
  waits.forEach(({ parent }, index) => values.push(values[parent] + extras[index]));
  return (
    waits.every(({ span }, index) => extras[index] >= 0 && extras[index] <= span) &&
    bounds.every(({ earlier, later, gap }) => values[later] - values[earlier] >= gap)
  );
}

function allExtras([first, ...rest]) {
  if (!first) return [[]];
  return allExtras(rest).flatMap((others) =>
    Array.from({ length: first.span + 1 }, (_, extra) => [extra, ...others]),
  );
}

const TWO_WAITS = [
  { parent: 0, span: 10 },
  { parent: 0, span: 10 },
];

test('lengthens a wait by no more than a bound needs', () => {
  const solver = solverOf(TWO_WAITS);
  expect(solver.attempt([{ earlier: 1, later: 2, gap: 3 }])).toBe(true);
  expect(solver.extras).toEqual([0, 3]);
});

test('keeps none of a set of bounds that has no solution', () => {
  const solver = solverOf(TWO_WAITS);
  const [secondLater, firstLater] = [
    { earlier: 1, later: 2, gap: 3 },
    { earlier: 2, later: 1, gap: 1 },
  ];
  expect([solver.attempt([secondLater, firstLater]), solver.extras]).toEqual([false, [0, 0]]);
  expect([solver.attempt([firstLater]), solver.extras]).toEqual([true, [1, 0]]);
});

test('finds a solution exactly where trying every length does, and shaking keeps it one', () => {
  const wait = (index) => fc.record({ parent: fc.nat(index), span: fc.nat(3) });
  const bound = fc.record({ earlier: fc.nat(4), later: fc.nat(4), gap: fc.integer({ min: -2, max: 3 }) });
  const agrees = (waits, bounds) => {
    const solver = solverOf(waits);
    const candidates = allExtras(waits);
    const kept = [];
    for (const next of bounds) {
      const isSolvable = candidates.some((extras) => meets(waits, [...kept, next], extras));
      expect(solver.attempt([next])).toBe(isSolvable);
      if (isSolvable) kept.push(next);
      expect(meets(waits, kept, solver.extras)).toBe(true);
    }
    solver.shake(randomNumbers('seed'));
    expect(meets(waits, kept, solver.extras)).toBe(true);
  };
  fc.assert(fc.property(fc.tuple(...[0, 1, 2, 3].map(wait)), fc.array(bound), agrees), { seed: 1 });
});
