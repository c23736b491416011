// Runs the Angular CLI project in cli/ under real `ng test`, on the packed package.
const fs = require('node:fs');
const path = require('node:path');
const { surprises, writeBundle } = require('../conformance/judge');
const { run, writeFiles } = require('../support/run');
const { nodeOfVersion } = require('../support/runners');

const project = path.join(__dirname, 'cli');
const temporary = path.resolve(__dirname, '../../.tmp');
const MINUTES = 60_000;
let env;

async function succeed(command, args, options) {
  const { status, output } = await run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`);
  return output.trim();
}

beforeAll(async () => {
  // Angular 22 does not run on Node 20.
  const node = await nodeOfVersion(24);
  env = {
    PATH: [path.dirname(node), process.env.PATH].join(path.delimiter),
    CHROMIUM_BIN: process.env.CHROMIUM_BIN ?? (await succeed('sh', ['-c', 'command -v chromium'])),
    NG_CLI_ANALYTICS: 'false',
    // pnpm sets it for Jest, and the builder would pick a DOM that only another project has.
    NODE_PATH: '',
  };
  const flags = [
    '--ignore-workspace',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--config.auto-install-peers=false',
    '--config.confirmModulesPurge=false',
  ];
  await succeed('npx', ['--yes', 'pnpm@10', 'install', ...flags], { cwd: project, env });
  const installed = path.join(project, 'node_modules/tickzone');
  fs.rmSync(installed, { recursive: true, force: true });
  fs.cpSync(path.join(__dirname, 'node_modules/tickzone'), installed, { recursive: true });
}, 10 * MINUTES);

/** Runs a configuration of the test target. `failures` maps the title of each test that failed to its errors. */
async function ngTest(configuration) {
  const report = path.join(temporary, `ng-test-${configuration}.json`);
  fs.rmSync(report, { force: true });
  const reporter = configuration.startsWith('vitest')
    ? ['--reporters=json', '--reporters=default', `--output-file=${report}`]
    : [];
  const args = ['node_modules/@angular/cli/bin/ng.js', 'test', '-c', configuration, ...reporter];
  const { status, output } = await run('node', args, { cwd: project, env: { ...env, REPORT: report } });
  if (!fs.existsSync(report)) throw new Error(`ng test wrote no report:\n${output}`);
  const { outside = [], testResults } = JSON.parse(fs.readFileSync(report, 'utf8'));
  const tests = testResults.flatMap((file) => file.assertionResults);
  const failed = tests.filter((test) => test.status !== 'passed');
  return {
    status,
    output,
    tests,
    outside,
    hasStrayError: outside.length > 0 || /Unhandled Errors?/.test(output),
    passed: tests.length - failed.length,
    failures: Object.fromEntries(
      failed.map(({ title, failureMessages }) => [title, failureMessages.join('\n')]),
    ),
  };
}

const containing = expect.stringContaining;
const LEAK = '1 timer(s) still in the queue.';
const leakAt = (place) =>
  expect.stringMatching(new RegExp(String.raw`1 timer\(s\) still in the queue[^]*${place}`));

describe('a zone.js application', () => {
  const outcome = (failures) => ({
    status: 1,
    hasStrayError: false,
    passed: 11,
    failures: {
      'must fail: an error in a timer': containing('planted in a timer'),
      'must fail: an error in real work': containing('planted in real work'),
      'must fail: a rejection after an await': containing('planted after an await'),
      ...failures,
    },
  });

  test.each(['vitest', 'karma', 'karma-then-zone-js'])(
    'runs on the polyfill: %s',
    async (configuration) => {
      expect(await ngTest(configuration)).toMatchObject(
        outcome({
          'must fail: a leak': leakAt(String.raw`startAutosave.*src/app/editor\.ts:\d+`),
          'must fail: a leak after an await': leakAt('setTimeout 1000 ms'),
        }),
      );
    },
    5 * MINUTES,
  );

  test(
    'has the same outcomes on zone.js',
    async () => {
      expect(await ngTest('karma-zone-js')).toMatchObject(
        outcome({
          'must fail: a leak': containing(LEAK),
          'must fail: a leak after an await': containing(LEAK),
        }),
      );
    },
    5 * MINUTES,
  );

  test(
    'has await compiled away on Vitest, if a file of its own loads compat',
    async () => {
      expect(await ngTest('vitest-compiled')).toMatchObject({ status: 0, passed: 1 });
    },
    5 * MINUTES,
  );

  test(
    'is told which polyfills to set, if it loads zone.js too',
    async () => {
      const { status, passed, output } = await ngTest('vitest-beside-zone-js');
      expect([status, passed]).toEqual([1, 0]);
      expect(output).toMatch(/zone\.js is already loaded.*"polyfills": \["tickzone\/compat"\]/);
    },
    5 * MINUTES,
  );
});

describe('a zoneless application', () => {
  const guide = path.join(project, 'src/zoneless/guide');

  beforeAll(() => {
    const page = fs.readFileSync(path.resolve(__dirname, '../../docs/angular.md'), 'utf8');
    const examples = [...page.matchAll(/^```ts angular\n([^]*?)^```$/gm)];
    writeFiles(guide, Object.fromEntries(examples.map(([, source], index) => [`${index}.spec.ts`, source])));
  });
  afterAll(() => fs.rmSync(guide, { recursive: true }));

  test.each(['vitest', 'karma'])(
    "has fakeAsync, Material's harnesses and the guide's examples on %s",
    async (runner) => {
      const { failures, ...outcome } = await ngTest(`${runner}-zoneless`);
      expect(failures).toEqual({
        'must fail: a leak': leakAt(String.raw`startAutosave.*src/app/editor\.ts:\d+`),
        'must fail: a leak on real time': expect.stringMatching(/On real time[^]*startAutosave/),
        'must fail: a leak after an await': leakAt('setTimeout 1000 ms'),
        'must fail: a rejection after an await': containing('planted after an await'),
        'must fail: a snack bar that is yet to be announced': leakAt('setTimeout 150 ms'),
        // Karma's bundle does not tell the user's code from a library's.
        ...(runner === 'vitest' && { "fails outside a bundle: the user's own": leakAt('ngOnDestroy') }),
      });
      expect(outcome).toMatchObject({
        status: 1,
        hasStrayError: false,
        passed: runner === 'vitest' ? 11 : 12,
      });
    },
    5 * MINUTES,
  );
});

test(
  'Karma passes the conformance suite',
  async () => {
    const can = {
      setUp: true,
      useFakeAsync: true,
      dom: true,
      idle: true,
      compiledAwait: true,
      done: 'first',
      timeout: 'argument',
    };
    const folder = path.join(project, 'src/conformance');
    writeBundle(path.join(folder, 'suite.js'));
    writeFiles(folder, {
      'suite.d.ts': 'export function declareSuite(given: object): void;',
      'conformance.spec.ts': `
      import * as tickzone from 'tickzone/testing';
      import { declareSuite } from './suite.js';
      const runner = { describe, it, beforeEach, afterEach, beforeAll, afterAll };
      declareSuite({ runner, tickzone, can: ${JSON.stringify(can)} });`,
    });
    try {
      const { tests, outside } = await ngTest('karma-conformance');
      const byTitle = tests.map(({ title, status, failureMessages }) => [
        title,
        { status, message: failureMessages.join('\n') },
      ]);
      expect(surprises({ tests: Object.fromEntries(byTitle), outside }, can, { lines: false })).toEqual({});
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  },
  5 * MINUTES,
);
