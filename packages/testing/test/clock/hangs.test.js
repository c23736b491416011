const fs = require('node:fs');
const { fakeAsync, flush, flushMicrotasks, realTime, tick } = require('tickzone/testing');
const { here, sleep, thrownBy } = require('../support/helpers');

const cell = new Int32Array(new SharedArrayBuffer(4));
const work = () => Atomics.wait(cell, 0, 0, 0.1);

// Neither loop lets the runner's timer fire, so its timeout is only what the guard reads.
test.each([
  ['timer', (again) => setTimeout(again, 100), flush],
  ['microtask', (again) => Promise.resolve().then(again), flushMicrotasks],
])(
  "a costly %s loop is stopped once it has outlasted the test's timeout",
  (kind, schedule, advance) => {
    let rounds = 0;
    const body = () => {
      (function poll() {
        rounds++;
        work();
        schedule(poll);
      })();
      advance();
    };
    const { message } = thrownBy(fakeAsync(body));
    expect(message).toMatch(
      new RegExp(`^A ${kind} keeps re-arming itself, .* after \\d+ runs and 50 ms of real time`),
    );
    expect(message).toMatch(/calls poll\s+at .*hangs\.test\.js:/);
    expect(rounds).toBeGreaterThan(990);
  },
  50,
);

test('a loop that waits for the clock gets an error with its line', () => {
  let line;
  const { stack } = thrownBy(
    fakeAsync(() => {
      const end = Date.now() + 5;
      line = here(1);
      while (Date.now() < end);
    }),
  );
  expect(stack).toContain('while virtual time stood still');
  expect(stack).toContain(line);
});

test('a million readings are no spin', fakeAsync(() => {
  const start = Date.now();
  let latest;
  for (let count = 0; count < 1_000_000; count++) latest = Date.now();
  expect(latest).toBe(start);
}));

describe('an immediate and a zero timeout', () => {
  const order = () =>
    new Promise((resolve) => {
      const log = [];
      const note = (name) => () => log.push(name) === 3 && resolve(log);
      setTimeout(note('timeout'), 0);
      setImmediate(note('immediate 1'));
      setImmediate(note('immediate 2'));
    });

  test.each([
    ['a promise', () => fs.promises.stat(__filename)],
    ['a callback', () => new Promise((resolve) => fs.readFile(__filename, resolve))],
  ])(
    "run in Node's order after real I/O through %s",
    fakeAsync(async (_, io) => {
      const onNode = await realTime(() => io().then(order));
      await sleep(1);
      await io();
      expect(await order()).toEqual(onNode);
      expect(onNode.at(-1)).toBe('timeout');
    }),
  );

  test('run in the order of their creation elsewhere', fakeAsync(async () => {
    expect((await order())[0]).toBe('timeout');
    await fs.promises.stat(__filename);
    await sleep(5);
    tick();
    expect((await order())[0]).toBe('timeout');
  }));
});

test.each([
  [new Date(0), 'pass { now: date }'],
  [new Map(), 'but is a Map'],
  [Promise.resolve({}), 'but is a Promise'],
  ['x'.repeat(1e6), '(1000000 characters)'],
])('options that are no plain object are refused: %#', (options, text) => {
  expect(() => fakeAsync(() => {}, options)).toThrow(text);
});
