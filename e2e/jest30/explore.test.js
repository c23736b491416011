const { runJest } = require('../support/run');

const SEARCH_BOX = `import { latency } from 'tickzone/testing';

export interface Results {
  query: string;
}

export class SearchBox {
  shown: Results | undefined;

  async type(query: string): Promise<void> {
    await latency(20, 300);
    this.shown = { query };
  }
}
`;

const SPEC = `import assert from 'node:assert/strict';
import { explore, flush, latency, tick, type ExploreSummary } from 'tickzone/testing';
import { SearchBox } from './search-box';

function typeTwice(): SearchBox {
  const box = new SearchBox();
  void box.type('a');
  tick(100);
  void box.type('ab');
  flush();
  return box;
}

test('race', explore(() => {
  expect(typeTwice().shown).toEqual({ query: 'ab' });
}, { replay: process.env.REPLAY }));

test('assert', explore(() => assert.equal(typeTwice().shown?.query, 'ab')));

test('seeded', explore(async () => {
  const start = Date.now();
  await latency(0, 1000);
  expect((Date.now() - start) % 10).not.toBe(7);
}));

test.failing('failing', explore(() => expect(typeTwice().shown?.query).toBe('ab')));

test('passes', explore(() => expect(typeTwice().shown).toBeDefined()));

test('all', async () => {
  const summary: ExploreSummary = await explore(typeTwice, { runs: 'all' })();
  expect(summary).toEqual({ runs: 3, orders: 3, complete: true });
});
`;

const UNFINISHED = `import { explore, latency, realTime } from 'tickzone/testing';

let runs = 0;
test('timeout', explore(async () => {
  runs++;
  await realTime(() => latency(20, 20));
}), 200);

test('not awaited', () => void explore(() => void runs++, { runs: 1e6 })());

test('next', async () => {
  const before = runs;
  await latency(100, 100);
  expect(runs).toBe(before);
});
`;

// The first stack of a file makes Jest sort its source map, with Math.random().
const RANDOM = `import { explore, fakeAsync } from 'tickzone/testing';

test('a stack takes no numbers', () => {
  const draw = fakeAsync(() => (new Error().stack, Math.random()), { random: 42 });
  expect(draw()).toBe(draw());
});

test('unlucky', explore(() => expect(Math.random()).toBeLessThan(0.8), { replay: process.env.RANDOM_REPLAY }));
`;

const compilerOptions = { target: 'ES2022', module: 'node16', strict: true, isolatedModules: true };
const files = {
  'tsconfig.json': JSON.stringify({ compilerOptions }),
  'search-box.ts': SEARCH_BOX,
  'race.spec.ts': SPEC,
  'unfinished.spec.ts': UNFINISHED,
  'random.spec.ts': RANDOM,
};
const PRESET = { preset: 'tickzone' };
const NO_SET_UP = { transform: { '\\.ts$': 'ts-jest' } };

const replayIn = (text) => /replay: '([^']+)'/.exec(text)[1];
/** What Jest printed for one failed test. */
const printed = ({ output }, title) => output.split('  ● ').find((part) => part.startsWith(`${title}\n`));

let first;
beforeAll(async () => (first = await runJest('jest30', { files, config: PRESET, args: ['--seed=-42'] })));

test('a failure has the diff, the code frame, the choices with their lines, the timeline and a replay', () => {
  const text = printed(first, 'race');
  const inOrder = [
    /- {3}"query": "ab",\n\s+\+ {3}"query": "a",/,
    /> 15 \| {3}expect\(typeTwice/,
    /explore\(\) failed in run \d+ of 100 \(seed: -42\)\. This is the simplest schedule/,
    /the reply from search-box\.ts:11 \(called at race\.spec\.ts:7\) came after the one from search-box\.ts:11 \(called at race\.spec\.ts:9\)/,
    /1\. latency\(20, 300\) took 121 ms\n.*search-box\.ts:11:\d+\)\n.*race\.spec\.ts:7:\d+/,
    /2\. latency\(20, 300\) took 20 ms, its minimum\n.*search-box\.ts:11:\d+\)\n.*race\.spec\.ts:9:\d+/,
    /Timeline, 0 to 121 ms/,
    /latency 121 ms +\|\+-+\*\| scheduled 0; ran 121/,
    /replay: 'v1:j0:n2:0\+101:/,
  ];
  expect(text).toMatch(new RegExp(inOrder.map(({ source }) => source).join('[^]*')));
  expect(text.match(/replay: '/g)).toHaveLength(1);
  expect(text).not.toMatch(/harness\.cjs|core\.cjs/);
});

test('an error from node:assert has the choices and the replay too', () => {
  expect(printed(first, 'assert')).toMatch(/took 121 ms[^]*replay: 'v1:/);
});

test('other tests of the file pass, test.failing included', () => {
  const { failing, passes } = first.tests;
  expect([failing.status, passes.status]).toEqual(['passed', 'passed']);
});

test("runs: 'all' resolves to a summary, and a seed's numbers are the test's alone", () => {
  expect([first.tests.all.status, first.tests['a stack takes no numbers'].status]).toEqual([
    'passed',
    'passed',
  ]);
});

test('a search that outlasts its test says so, and stops', () => {
  expect(first.tests.timeout.message).toMatch(/ended while explore\(\) was in run \d+ of 100 \(seed: -42\)/);
  expect(first.tests['not awaited'].message).toMatch(/ended while explore\(\)[^]*await it/);
  expect(first.tests.next.status).toBe('passed');
});

test('with no set-up file, the same --seed gives the same runs', async () => {
  const { tests } = await runJest('jest30', { files, config: NO_SET_UP, args: ['--seed=-42', 'race'] });
  const summary = ({ message }) => [/run \d+ of 100 \(seed: -42\)/.exec(message)[0], replayIn(message)];
  for (const title of ['race', 'seeded']) expect(summary(tests[title])).toEqual(summary(first.tests[title]));
  expect(tests.passes.status).toBe('passed');
});

test('the printed string replays the failure under another seed', async () => {
  const env = {
    REPLAY: replayIn(printed(first, 'race')),
    RANDOM_REPLAY: replayIn(printed(first, 'unlucky')),
  };
  const { tests } = await runJest('jest30', {
    files,
    config: PRESET,
    args: ['--seed=1', 'race', 'random'],
    env,
  });
  const received = ({ message }) => /Received: +([\d.]+)/.exec(message)[1];
  expect(received(tests.unlucky)).toBe(received(first.tests.unlucky));
  expect(tests.race.message).toMatch(/"query": "a"[^]*the schedule that it replayed[^]*took 121 ms/);
  expect(tests.seeded.message).toContain('(seed: 1)');
});
