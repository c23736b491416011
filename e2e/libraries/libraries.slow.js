const path = require('node:path');
const { runJest, runNode } = require('../support/run');

const fixture = (name) => path.join(__dirname, 'fixtures', name);

test("under Vitest, the timers of jsdom and happy-dom are not the test's", async () => {
  const args = [
    path.join(__dirname, 'node_modules/vitest/vitest.mjs'),
    'run',
    '--config',
    fixture('doms.config.mjs'),
  ];
  const { status, output } = await runNode(args, { cwd: __dirname });
  expect({ output, status }).toEqual({ output: expect.stringContaining('19 passed'), status: 0 });
});

test.each([
  ['zone.js', {}],
  ['tickzone/compat', { '^zone\\.js(/.*)?$': 'tickzone/compat' }],
])("on %s, fakeAsync runs beside Jest's legacy timers", async (_, moduleNameMapper) => {
  const { tests } = await runJest('libraries', {
    fixtures: [fixture('legacy-timers.spec.js')],
    config: { testEnvironment: 'jsdom', moduleNameMapper },
  });
  expect(Object.values(tests).map(({ status, message }) => message || status)).toEqual(
    Array(4).fill('passed'),
  );
});
