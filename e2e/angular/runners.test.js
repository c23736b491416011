// tickzone/compat finds each runner by itself. Where zone.js supports the runner, it is the measure.
const fs = require('node:fs');
const path = require('node:path');
const { runUnder } = require('../support/runners');

const fixture = (name) => fs.readFileSync(path.join(__dirname, 'fixtures', name), 'utf8');
const requireAll = (...modules) => modules.map((name) => `require(${JSON.stringify(name)});`).join('\n');
// The root has the version that compat stands in for.
const zoneJs = (entry) => require.resolve(entry, { paths: [path.resolve(__dirname, '../..')] });
const ZONE_JS = requireAll(zoneJs('zone.js/node'), zoneJs('zone.js/testing'));
const COMPAT = requireAll('tickzone/compat');
const MAPPER = { '^zone\\.js(/.*)?$': 'tickzone/compat' };

async function statuses(runner, options) {
  const { tests, outside } = await runUnder[runner](options);
  expect(outside).toEqual([]);
  return Object.fromEntries(Object.entries(tests).map(([title, { status }]) => [title, status]));
}

const shared = (head = '') => ({ 'a.spec.cjs': `${head}\n${fixture('shared.cjs')}` });
const SHARED = {
  'is under the proxy': 'passed',
  'is on the clock': 'passed',
  'may leave a timer to the flush': 'passed',
  'FAILS with a leak': 'failed',
  'is waited for': 'passed',
};

test.each([
  ['zone.js under Jasmine', 'jasmine', { from: 'jasmine-5', files: shared(ZONE_JS) }],
  ["Jasmine's --require", 'jasmine', { files: shared(), args: ['--require=tickzone/compat'] }],
  ['Jasmine, and zone.js after it', 'jasmine', { files: shared(COMPAT + ZONE_JS) }],
  ["Mocha's --require", 'mocha', { files: shared(), args: ['--require', 'tickzone/compat'] }],
  ['an import under Mocha', 'mocha', { files: shared(COMPAT) }],
  [
    "Vitest's setupFiles",
    'vitest',
    { files: shared(), config: { globals: true, setupFiles: ['tickzone/compat'] } },
  ],
  [
    'the mapper under jest-jasmine2',
    'jestJasmine2',
    { files: shared(requireAll('zone.js', 'zone.js/testing')), config: { moduleNameMapper: MAPPER } },
  ],
])('tests have their proxy zone with %s', async (_, runner, options) => {
  expect(await statuses(runner, options)).toEqual(SHARED);
});

test.each(['jasmine', 'mocha'])('__Zone_disable_%s leaves its tests unwrapped', async (runner) => {
  const files = shared(`globalThis.__Zone_disable_${runner} = true;\n${COMPAT}`);
  // The timers that escape are real, and Mocha would wait for them.
  const args = runner === 'mocha' ? ['--exit'] : [];
  expect(await statuses(runner, { files, args })).toMatchObject({ 'is under the proxy': 'failed' });
});

test.each([
  ['no flag', '', ['a plain spec is in fakeAsync']],
  [
    'fakeAsyncAutoFakeAsyncWhenClockPatched',
    'globalThis.__zone_symbol__fakeAsyncAutoFakeAsyncWhenClockPatched = true;',
    [],
  ],
  [
    'fakeAsyncDisablePatchingClock',
    'globalThis.__zone_symbol__fakeAsyncDisablePatchingClock = true;',
    ['the clock ticks fakeAsync', 'a plain spec is in fakeAsync'],
  ],
])('jasmine.clock() acts as on zone.js with %s', async (_, flag, failing) => {
  const on = (load) =>
    statuses('jasmine', {
      from: 'jasmine-5',
      files: { 'a.spec.cjs': [flag, load, fixture('jasmine-clock.cjs')].join('\n') },
    });
  const onCompat = await on(COMPAT);
  expect(onCompat).toEqual(await on(ZONE_JS));
  expect(Object.keys(onCompat).filter((title) => onCompat[title] !== 'passed')).toEqual(failing);
});

test('under jest-jasmine2, a fakeAsync body gets a done that nothing waits for, as on zone.js', async () => {
  const spec = `
    const { fakeAsync } = Zone[Zone.__symbol__('fakeAsyncTest')];
    it('gets it', fakeAsync((done) => expect([typeof done, typeof done.fail]).toEqual(['function', 'function'])));
    it('fails after it', fakeAsync((done) => {
      done();
      setTimeout(() => expect(1).toBe(2));
    }));`;
  for (const load of [ZONE_JS, COMPAT]) {
    const files = { 'a.spec.cjs': load + spec };
    expect(await statuses('jestJasmine2', { files })).toEqual({
      'gets it': 'passed',
      'fails after it': 'failed',
    });
  }
});
