const { runUnder } = require('../support/runners');
const { statuses, surprises } = require('./scenarios');
const { lineOf, runVitest } = require('./support');

const SET_UP = { setupFiles: ['tickzone/vitest'] };

describe.each([
  ['forks', {}],
  ['threads and jsdom', { pool: 'threads', environment: 'jsdom' }],
  ['vmThreads', { pool: 'vmThreads' }],
  ['vmThreads and jsdom', { pool: 'vmThreads', environment: 'jsdom' }],
  ['one module graph and parallel hooks', { isolate: false, sequence: { hooks: 'parallel' } }],
])('with %s', (_, config) => {
  let result;
  beforeAll(async () => {
    result = await runVitest(['features.spec.ts', 'use-fake-async.spec.ts'], { ...SET_UP, ...config });
  });

  test('each test passes or fails as its title says', () => {
    expect(surprises(result)).toEqual([]);
    expect(Object.keys(result.tests)).toHaveLength(30);
    expect(result.output).not.toContain('Unhandled');
  });

  test.each([
    ['a virtual leak', '1 timer(s) still in the queue.'],
    ['a leak inside aroundEach', 'On real time'],
    ['a fixture leaks', 'On real time'],
    ['a concurrent test leaks', 'tick(900)'],
    ['a virtual timer throws', 'to deeply equal'],
    ['an unhandled rejection', 'nobody listens'],
  ])('names the TypeScript line of %s', (mark, text) => {
    expect(result.tests[`FAILS: ${mark}`].message).toContain(text);
    expect(result.tests[`FAILS: ${mark}`].message).toContain(lineOf('features.spec.ts', mark));
    expect(result.output).toMatch(new RegExp(`❯ .*${lineOf('features.spec.ts', mark)}`));
  });

  test('prints notes and diffs, and none of our frames', () => {
    expect(result.output).toContain('This is an unhandled promise rejection.');
    expect(result.output).toMatch(/to deeply equal[^❯]*250 ms[^❯]*- {3}"a": 2/);
    expect(result.output).not.toMatch(/(?:harness|core)\.cjs/);
  });
});

test('every modifier gives the same status with the set-up file as without', async () => {
  const [without, withSetUp] = await Promise.all(
    [{}, SET_UP].map((config) => runVitest(['modifiers.spec.ts'], config)),
  );
  expect(without.tests['ran in order'].status).toBe('passed');
  expect(statuses(withSetUp.tests)).toEqual(statuses(without.tests));
  expect(withSetUp.output).not.toContain('Unhandled');
});

test('useFakeAsync needs no set-up file', async () => {
  const result = await runVitest(['use-fake-async.spec.ts']);
  expect(surprises(result)).toEqual([]);
  expect(result.tests['FAILS: a bare body leaks'].message).toContain(
    lineOf('use-fake-async.spec.ts', 'a bare body leaks'),
  );
});

test("without isolation, the user's set-up file reaches every file, and configure only its own", async () => {
  const file = (name) => `
    import { expect, test } from 'vitest';
    import { configure, fakeAsync } from 'tickzone/testing';
    test('FAILS: ${name} leaks', () => void setTimeout(() => {}, 900));
    test('${name} has the defaults of the set-up file', fakeAsync(() => expect(Date.now()).toBe(7)));
    configure({ leaks: 'ignore', now: 8 });`;
  const setUp =
    "import 'tickzone/vitest'; import { configure } from 'tickzone/testing'; configure({ now: 7 });";
  const result = await runVitest(['[ab].spec.js'], {
    isolate: false,
    setupFiles: ['./set-up.js'],
    files: { 'set-up.js': setUp, 'a.spec.js': file('a'), 'b.spec.js': file('b') },
  });
  expect(Object.keys(result.tests)).toHaveLength(4);
  expect(surprises(result)).toEqual([]);
});

test('an error after a test has ended fails the run and names that test', async () => {
  const spec = `
    import { test } from 'vitest';
    test('the culprit', () => void setTimeout(() => { throw new Error('too late'); }, 50).unref());
    test('the bystander', () => new Promise((resolve) => setTimeout(resolve, 300)));`;
  const result = await runVitest(['a.spec.js'], { ...SET_UP, files: { 'a.spec.js': spec } });
  expect(result.status).toBe(1);
  expect(result.tests['the bystander'].status).toBe('passed');
  expect(result.output).toMatch(/too late\s+This comes from work of the test 'the culprit'/);
});

test("explore takes Vitest's seed, and gives its advice once", async () => {
  const spec = `
    import { expect, test } from 'vitest';
    import { explore, latency } from 'tickzone/testing';
    test('races', explore(async () => {
      expect(await Promise.race([latency(1, 10).then(() => 1), latency(5, 10)])).toBe(1);
    }));`;
  const result = await runVitest(['a.spec.js'], { sequence: { seed: 42 }, files: { 'a.spec.js': spec } });
  expect(result.output).toContain('(seed: 42)');
  expect(result.output.match(/replay: '/g)).toHaveLength(1);
});

test('Tickzone may load before the first file does', async () => {
  const serializer = "import 'tickzone/testing'; export default { test: () => false, serialize: String };";
  const config = {
    ...SET_UP,
    snapshotSerializers: ['./serializer.js'],
    files: { 'serializer.js': serializer },
  };
  const result = await runVitest(['use-fake-async.spec.ts'], config);
  expect(result.tests['a fixture is on the clock'].status).toBe('passed');
  expect(surprises(result)).toEqual([]);
});

test('the set-up file says where it belongs when another runner loads it', () => {
  expect(() => require('tickzone/vitest')).toThrow("tickzone/vitest is for Vitest's setupFiles");
});

test('Vitest 3 refuses a set-up file that is required, since that cannot wait for its runner', async () => {
  const files = {
    'set-up.mjs':
      "import { createRequire } from 'node:module'; createRequire(import.meta.url)('tickzone/vitest');",
    'a.spec.mjs': "import { test } from 'vitest'; test('would leak unseen', () => {});",
  };
  const result = await runUnder.vitest({ from: 'vitest-3', files, config: { setupFiles: ['./set-up.mjs'] } });
  expect(result.outside).toEqual([expect.stringContaining('(not required)')]);
});
