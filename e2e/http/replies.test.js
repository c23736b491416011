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
