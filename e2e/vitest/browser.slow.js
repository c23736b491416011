const fs = require('node:fs');
const path = require('node:path');
const { SUITE, surprises: nonconformities, writeBundle } = require('../conformance/judge');
const vitestCases = require('./cases');
const { SET_UP, lineOf, runVitest, surprises } = require('./support');
const { inBrowser, installVersion } = require('./versions');

const FIXTURES = path.join(__dirname, 'browser-fixtures');
const [LEAK, REJECTION] = ['the leak', 'the rejection'].map((mark) =>
  lineOf(path.join(FIXTURES, 'editor.ts'), mark),
);
const read = (...names) => fs.readFileSync(path.join(...names), 'utf8');

const projects = {};
beforeAll(async () => {
  for (const name of ['4-on-vite-6', '4-on-vite-8', '5-on-vite-7', '5-on-vite-8'])
    projects[name] = await installVersion(name);
}, 600_000);

function runInBrowser(name, include, config, { plugIn, files }) {
  const dependency = ['package.json', 'index.js'].map((file) => [
    `node_modules/retrying/${file}`,
    read(FIXTURES, 'dependency', file),
  ]);
  return runVitest(include, config, {
    ...projects[name],
    ...inBrowser({ plugIn }),
    fixtures: FIXTURES,
    files: { ...Object.fromEntries(dependency), ...files },
  });
}

describe('Vitest 5 on Node', () => vitestCases(() => projects['5-on-vite-7']));

test.each(['4-on-vite-6', '4-on-vite-8', '5-on-vite-7', '5-on-vite-8'])(
  'Vitest %s runs with the plug-in',
  async (name) => {
    const files = {
      'waits.spec.js': read(__dirname, 'fixtures/waits.spec.mjs'),
      'system-time.spec.js': read(__dirname, 'fixtures/system-time.spec.mjs'),
    };
    const include = ['compiled.spec.js', ...Object.keys(files)];
    const result = await runInBrowser(name, include, SET_UP, { plugIn: true, files });
    expect(surprises(result)).toEqual([]);
    expect(Object.keys(result.tests)).toHaveLength(64);
    expect(result.output).not.toMatch(/Unhandled|(?:harness|core)\.mjs|await\.js/);
    expect(result.output).toMatch(new RegExp(`due in 900 ms\\n +at \\S*startAutosave \\(\\S*${LEAK}`));
    expect(result.output).toMatch(new RegExp(`❯ \\S*save ${REJECTION}`));
  },
);

test.each([
  ['4-on-vite-8', 'with no set-up file', {}, ['native.spec.js']],
  ['5-on-vite-8', 'with the set-up file', SET_UP, ['native.spec.js', 'native-plain.spec.js']],
])(
  'without the plug-in, Vitest %s %s fails what escapes, and names the plug-in',
  async (name, _, config, include) => {
    const result = await runInBrowser(name, include, config, { plugIn: false });
    expect(surprises(result)).toEqual([]);
    const failures = result.output
      .split(/^⎯+\[\d+\/\d+]⎯$/m)
      .filter((part) => part.includes('tickzone/vite'));
    for (const title of Object.keys(result.tests).filter((each) => each.includes('FAILS:')))
      expect(failures.join('')).toContain(`${title.replace('FAILS: ', '')}\n`);
    expect(Object.keys(result.tests)).toHaveLength(13 + 2 * include.length);
    expect(result.output).toMatch(new RegExp(`setTimeout\\n +at startAutosave \\(\\S*${LEAK}`));
    expect(result.output).not.toContain('Unhandled');
  },
);

test('with one page for all files, a configure stays in its file, and an error in no test still fails the run', async () => {
  const file = (name) => `
    import { test } from 'vitest';
    import { configure, fakeAsync } from 'tickzone/testing';
    test('FAILS: ${name} leaks', fakeAsync(() => void setTimeout(() => {}, 900)));
    configure({ leaks: 'ignore' });
    test('${name} may leak', fakeAsync(() => void setTimeout(() => {}, 900)));
    Promise.reject(new Error('in no test'));`;
  const files = { 'a.spec.js': file('a'), 'b.spec.js': file('b') };
  const config = { ...SET_UP, isolate: false };
  const result = await runInBrowser('4-on-vite-8', Object.keys(files), config, { plugIn: true, files });
  expect(surprises(result)).toEqual([]);
  expect(Object.keys(result.tests)).toHaveLength(4);
  expect(result.output).toMatch(/Unhandled Rejection.*\nError: in no test/);
});

test.each([
  ['4-on-vite-8', true],
  ['4-on-vite-6', false],
  ['5-on-vite-8', true],
  ['5-on-vite-7', false],
])('the conformance suite passes in the browser mode of Vitest %s (set-up file: %s)', async (name, setUp) => {
  const can = {
    setUp,
    lateError: setUp,
    useFakeAsync: true,
    dom: true,
    idle: true,
    compiledAwait: true,
    timeout: 'argument',
    each: true,
  };
  const bundle = path.join(projects[name].home, '.tmp', `${path.basename(SUITE)}.js`);
  writeBundle(bundle);
  const files = {
    'conformance.js': read(bundle),
    'reporter.mjs': read(__dirname, '../support/reporters/vitest.mjs'),
    'all.spec.js': `import * as runner from 'vitest';
      import * as tickzone from 'tickzone/testing';
      import { declareSuite } from './conformance.js';
      declareSuite({ runner, tickzone, can: ${JSON.stringify(can)} });`,
  };
  const config = { ...(setUp && SET_UP), reporters: ['./reporter.mjs'] };
  const result = await runInBrowser(name, ['all.spec.js'], config, { plugIn: true, files });
  expect(nonconformities(result, can, { lines: false })).toEqual({});
});
