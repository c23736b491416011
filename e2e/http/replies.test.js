const path = require('node:path');
const { runJest, runNode } = require('../support/run');
const { runUnder } = require('../support/runners');

const load = `require(${JSON.stringify(path.join(__dirname, 'fixtures/replies'))})`;
const HOOKS = '{ describe, test, before: beforeAll, after: afterAll }';

function expectToPass({ tests }, count) {
  expect(Object.values(tests).map(({ status, message }) => status === 'passed' || message)).toEqual(
    Array(count).fill(true),
  );
}

describe("explore's option replies", () => {
  test('under Jest', async () => {
    const files = { 'replies.spec.js': `${load}(['fetch', 'http'], ${HOOKS});` };
    expectToPass(
      await runJest('http', { files, config: { setupFiles: ['tickzone/jest'], testTimeout: 30_000 } }),
      12,
    );
  });

  test('under node:test', async () => {
    const script = `${load}(['fetch', 'http'], require('node:test'));`;
    const { output } = await runNode(['--test-reporter=tap', '-e', script], {
      cwd: __dirname,
      timeout: 100_000,
    });
    expect(output).toContain('# pass 12\n# fail 0');
  });

  test("under Vitest, with jsdom's XHR", async () => {
    const files = { 'replies.spec.js': `${load}(['xhr'], ${HOOKS});` };
    const config = { environment: 'jsdom', globals: true, testTimeout: 30_000 };
    expectToPass(await runUnder.vitest({ files, config, setUp: true }), 6);
  });
});

test('msw gets latency from a hook of each run, and from the body gives no proof', async () => {
  const spec = `const { explore } = require('tickzone/testing');
    const route = require('msw').http.get('http://127.0.0.1:1/:name', () => new Response(''));
    const server = require('msw/node').setupServer(route);
    const both = () => Promise.all(['a', 'b'].map((name) => fetch('http://127.0.0.1:1/' + name)));
    const options = { replies: [1, 9], runs: 'all', random: 1, hooks: 'eachRun' };
    afterEach(() => server.close());
    describe('in a hook', () => {
      beforeEach(async () => server.listen({ onUnhandledRequest: 'error' }));
      test('hook', async () => expect(await explore(both, options)()).toMatchObject({ orders: 2, complete: true }));
    });
    test('body', explore(() => (server.listen({ onUnhandledRequest: 'error' }), both()), options));`;
  const config = { setupFiles: ['tickzone/jest'], testTimeout: 30_000 };
  const { tests } = await runJest('http', { files: { 'msw.spec.js': spec }, config });
  expect(tests).toMatchObject({
    hook: { status: 'passed', message: '' },
    body: { message: expect.stringContaining('could not vary a fetch that the run put in place') },
  });
});

test('under Vitest, a failure of explore is printed once', async () => {
  const spec = `import { expect, test } from 'vitest';
    import { explore, latency } from 'tickzone/testing';
    test('race', explore(async () => {
      expect(await Promise.race(['a', 'b'].map((name) => latency(1, 9).then(() => name)))).toBe('a');
    }, { flush: true }));`;
  for (const setUp of [true, false]) {
    const config = { reporters: ['default', './reporter.mjs'] };
    const { output } = await runUnder.vitest({ files: { 'race.spec.js': spec }, config, setUp });
    const parts = ['explore() failed in', 'The order that broke it', 'Choices:', 'replay:'];
    expect(parts.map((part) => output.split(part).length - 1 === 1 || output)).toEqual([
      true,
      true,
      true,
      true,
    ]);
  }
});
