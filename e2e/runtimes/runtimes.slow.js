const path = require('node:path');
const { SUITE, surprises: nonconformities } = require('../conformance/judge');
const { surprises } = require('../vitest/support');
const { install, runBun, runDeno } = require('./support');

const fixture = (name) => path.join(__dirname, 'fixtures', name);

beforeAll(install, 600_000);

const EVERYWHERE = { node: true, immediate: true };
// The suite declares its blocks from other files, where a configure holds in the order of the calls.
const LATE_BLOCKS = ['the last configure applies to nothing'];
const NOT_IN_BUN = [...LATE_BLOCKS, 'strictMicrotasks'];
const NODE_TEST = `import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
  const runner = { describe, it, beforeEach, afterEach, beforeAll: before, afterAll: after };`;

/** By name: how to run a file, how that gets its `runner`, what that can do, and the file's last line. */
const RUNNERS = {
  'bun test': [
    runBun,
    "import * as runner from 'bun:test';",
    { done: 'first', timeout: 'argument', each: true, except: NOT_IN_BUN },
  ],
  'node:test in Bun': [runBun, NODE_TEST, { done: 'second', timeout: 'options', except: NOT_IN_BUN }],
  // Its hooks are tests of their own here, so the event loop turns between them.
  'Deno.test': [
    runDeno,
    "import { register, runner } from './deno-blocks.mjs';",
    { except: ['no timer fires between'] },
    'register();',
  ],
  'node:test in Deno': [runDeno, NODE_TEST, { done: 'second', timeout: 'options', except: LATE_BLOCKS }],
};

test.each(Object.keys(RUNNERS))('the conformance suite passes under %s', async (name) => {
  const [run, imports, own, last = ''] = RUNNERS[name];
  const can = { ...EVERYWHERE, ...own };
  const file = `${imports}
    import * as tickzone from 'tickzone/testing';
    import suite from './suite/index.cjs';
    suite.declareSuite({ runner, tickzone, builtin: process.getBuiltinModule, can: ${JSON.stringify(can)} });
    ${last}`;
  const result = await run('all.test.mjs', {
    fixtures: [SUITE, fixture('deno-blocks.mjs')],
    files: { 'all.test.mjs': file },
    flags: ['--allow-read'],
  });
  expect(nonconformities(result, can)).toEqual({});
});

describe.each([
  ['Bun', runBun, '1 timer(s) still in the queue.'],
  ['Deno', runDeno, 'Deno does not update what was imported by name'],
])('real I/O in %s', (name, run, namedImport) => {
  let result;
  beforeAll(async () => {
    const files = { 'io.test.mjs': "import './io.mjs';" };
    result = await run('io.test.mjs', { fixtures: [fixture('io.mjs')], files, flags: ['--allow-all'] });
  });

  test('holds the clock, and waitForAsync waits for it', () => {
    expect(surprises(result)).toEqual([]);
    expect(result.outside).toEqual([]);
    const waited = Object.entries(result.tests).filter(([title]) => title.includes('waitForAsync waits'));
    expect(waited).toHaveLength(16);
    for (const [, { message }] of waited) expect(message).toContain('it has waited');
  });

  test.each([
    ['an idle socket', `${name} does not tell whether it waits for the network or for the test`],
    ['a server on the clock', 'start its server in realTime()'],
    ['a worker', `${name} does not tell when a Worker is busy`],
    ['a timer that is imported by name', namedImport],
    ...(name === 'Bun' ? [['a rule that cannot hold', 'strictMicrotasks cannot hold there']] : []),
  ])('%s gets an error', (title, text) => expect(result.tests[`FAILS: ${title}`].message).toContain(text));
});

const HEAD = `import { describe, it } from 'node:test';
  import { configure, fakeAsync } from 'tickzone/testing';
  const leaking = () => fakeAsync(() => void setTimeout(() => {}, 900));`;

test.each([
  ['Bun', runBun],
  ['Deno, with no permission', runDeno],
])('in %s a configure holds for the tests below it in its file', async (_, run) => {
  const file = (name) => `${HEAD}
    describe('FAILS: a block', () => void it('FAILS: above configure in ${name}', leaking()));
    configure({ leaks: 'ignore' });
    describe('below', () => void it('below configure in ${name}', leaking()));`;
  const result = await run('', { files: { 'a.test.mjs': file('a'), 'b.test.mjs': file('b') } });
  expect(surprises(result)).toEqual([]);
  expect(Object.keys(result.tests).filter((title) => title.includes('configure'))).toHaveLength(4);
});

test('in Bun a preloaded configure holds everywhere, stores survive a tick, and a body that timed out stops', async () => {
  const files = {
    'bunfig.toml': '[test]\npreload = ["./set-up.mjs"]',
    'set-up.mjs': "import { configure } from 'tickzone/testing'; configure({ now: 7 });",
    'a.test.ts': `import { AsyncLocalStorage } from 'node:async_hooks';
      import { expect, test } from 'bun:test';
      import { fakeAsync, tick } from 'tickzone/testing';
      const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
      test('preloaded', fakeAsync(() => expect(Date.now()).toBe(7)));
      test('stores', fakeAsync(() => {
        const [storage, seen] = [new AsyncLocalStorage<string>(), [] as unknown[]];
        storage.run('inner', async () => (await sleep(5), seen.push(storage.getStore())));
        storage.run('outer', () => (tick(5), seen.push(storage.getStore())));
        expect(seen).toEqual(['inner', 'outer']);
      }));
      let rounds = 0;
      test('FAILS: endless', fakeAsync(async () => { for (;; rounds++) await sleep(1000); }, { taskLimit: 1e9 }), 50);
      test('stopped', async () => {
        while (true) {
          const before = rounds;
          await sleep(50);
          if (rounds === before) break;
        }
      });`,
  };
  const result = await runBun('a.test.ts', { files });
  expect(surprises(result)).toEqual([]);
  expect(Object.keys(result.tests)).toHaveLength(4);
});
