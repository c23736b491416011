const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { shortPath } = require('../../src/survey/paths');
const { tally } = require('../../src/survey/tally');

const record = (file, more) => ({ kind: 'test', file: path.resolve(file), sleptMs: 0, leaks: [], ...more });
const leakAt = (line) => ({ source: 'setTimeout', setAt: { name: '', file: path.resolve('app.js'), line } });

test('ranks lines by the tests that they affect, and then by place, in whatever order the tests ended', () => {
  const tests = [
    record('a.js', { leaks: [leakAt(10), leakAt(30)] }),
    record('a.js', { leaks: [leakAt(30), leakAt(30)] }),
    record('b.js', { leaks: [leakAt(9)] }),
  ];
  for (const order of [tests, tests.toReversed()]) {
    const { files, lines } = tally(order);
    expect(files).toBe(2);
    expect(lines.map((line) => `${line.leaks[0].setAt.line} in ${line.tests}`)).toEqual([
      '30 in 2',
      '9 in 1',
      '10 in 1',
    ]);
  }
});

test('adds up the sleep of each file, and leaves out one that hardly slept', () => {
  const tests = [
    ['a.js', 15],
    ['a.js', 15],
    ['b.js', 500],
    ['c.js', 5],
  ].map(([file, sleptMs]) => record(file, { sleptMs }));
  expect(tally(tests).sleepers).toEqual([
    { file: 'b.js', sleptMs: 500 },
    { file: 'a.js', sleptMs: 30 },
  ]);
});

test.each(['src/a.js', 'app (copy)/a.js', 'my project/größe.mjs', '100%/a#b?.js'])(
  'shows %s as it is, from a path or a URL, and in a package',
  (file) => {
    for (const folder of ['.', 'node_modules/.pnpm/x/node_modules']) {
      const absolute = path.resolve(folder, file);
      expect([shortPath(absolute), shortPath(pathToFileURL(absolute).href)]).toEqual([file, file]);
    }
  },
);
