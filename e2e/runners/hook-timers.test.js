// An advance that goes past a real timer from the test's own plain hook warns, under each runner.
const { runUnder } = require('../support/runners');

const spec = (head) => `${head}
  const { background, fakeAsync, flush, realTime, tick, tickAsync, useFakeAsync } = require('tickzone/testing');
  const noop = () => {};
  function block(title, set, body, onClock) {
    describe(title, () => {
      let timer;
      if (onClock) useFakeAsync();
      beforeEach(() => void (timer = set()));
      afterEach(() => clearTimeout(timer));
      for (const time of ['once', 'again']) it(title + ' ' + time, fakeAsync(() => body(timer)));
    });
  }
  block('in two steps', () => setInterval(noop, 61_000), () => (tick(60_000), tick(1000)));
  block('async', () => setTimeout(noop, 62_000), () => tickAsync(62_000));
  block('flush', () => setTimeout(noop, 63_000), () => void flush());
  block('short of it', () => setTimeout(noop, 71_000), () => tick(70_999));
  block('cleared', () => setTimeout(noop, 72_000), (timer) => (clearTimeout(timer), tick(80_000)));
  block('meant to be real', () => realTime(() => setTimeout(noop, 73_000)), () => tick(80_000));
  block('background', () => background(() => setTimeout(noop, 74_000)), () => tick(80_000));
  block('on the clock', () => setTimeout(noop, 75_000), () => tick(80_000), true);`;

test.each(
  [
    ['jest', ''],
    ['vitest', '', { config: { globals: true } }],
    ['mocha', ''],
    ['jasmine', ''],
    [
      'nodeTest',
      "const { describe, it, beforeEach, afterEach } = require('node:test');",
      { args: ['--test-reporter=tap', '--test-reporter-destination=stdout'] },
    ],
  ].map(([runner, head, options]) => [runner, head, options ?? {}]),
)('%s', async (runner, head, options) => {
  const { status, output } = await runUnder[runner]({
    setUp: true,
    files: { 'a.spec.cjs': spec(head) },
    ...options,
  });
  const warnings = [
    ...output.matchAll(
      /advanced its clock past[^]*?(set\w+ \d+) ms[^]*?a\.spec\.cjs:(\d+)[^]*?useFakeAsync\(\)/g,
    ),
  ];
  expect(warnings.map(([, timer, line]) => `${timer} at ${line}`)).toEqual([
    'setInterval 61000 at 13',
    'setTimeout 62000 at 14',
    'setTimeout 63000 at 15',
  ]);
  expect(status).toBe(0);
});
