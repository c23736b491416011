// Runs the files in libraries/ under each real runner.
const fs = require('node:fs');
const path = require('node:path');
const { runNode, writeFiles } = require('../support/run');

const FOLDER = path.join(__dirname, 'libraries');
const LIBRARIES = fs.readdirSync(FOLDER).map((file) => path.basename(file, '.js'));
const TIMEOUT_MS = 5000;

const needsDom = (name) =>
  /^exports\.dom = true/m.test(fs.readFileSync(path.join(FOLDER, `${name}.js`), 'utf8'));
const bin = (file) => path.join(__dirname, 'node_modules', file);

/** The source of a CommonJS file that declares one library's tests. */
function declaration(name, halfDone) {
  const library = `require(${JSON.stringify(path.join(FOLDER, name))})`;
  const fixture = `require(${JSON.stringify(require.resolve('./fixture'))})`;
  return halfDone
    ? `${fixture}.declareHalfDoneTests('${name}', ${library}, require('tickzone/testing'));`
    : `${fixture}.declarePlainTests('${name}', ${library});`;
}

function specFiles(names, toSpec) {
  return Object.fromEntries(names.map(toSpec));
}

const inJestsFormat = ({ testResults }) =>
  testResults.flatMap(({ name, assertionResults, message }) => [
    ...(message && assertionResults.every(({ status }) => status === 'passed')
      ? [[path.basename(name), message]]
      : []),
    ...assertionResults.map(({ title, status, failureMessages }) => [
      title,
      status === 'passed' ? status : failureMessages.join('\n'),
    ]),
  ]);

/** Both runners sort files by size, and leave a tie to the file system. Outputs are compared, so the order must be fixed. */
const sequencerBy = (key) => `class {
  sort(files) { return files.toSorted((a, b) => a.${key}.localeCompare(b.${key})); }
  cacheResults() {}
}`;

/** Each gives the commands that run `names`, and reads their reports. No reporter prints anything. */
const RUNNERS = {
  Jest: (names, { setUp, halfDone }) => ({
    files: {
      ...specFiles(names, (name) => [
        `${name}.spec.js`,
        `/** @jest-${'environment'} ${needsDom(name) ? 'jsdom' : 'node'} */${declaration(name, halfDone)}`,
      ]),
      'reporter.js': 'module.exports = class {};',
      'sequencer.js': `module.exports = ${sequencerBy('path')};`,
      'jest.config.json': JSON.stringify({
        transform: {},
        verbose: true,
        noStackTrace: !halfDone,
        reporters: ['./reporter.js'],
        testSequencer: './sequencer.js',
        testTimeout: TIMEOUT_MS,
        testEnvironmentOptions: { customExportConditions: ['node', 'require'] },
        setupFiles: setUp ? ['tickzone/jest'] : [],
      }),
    },
    commands: [[bin('jest/bin/jest.js'), '--runInBand', '--forceExit', '--json', '--outputFile=report.json']],
    read: inJestsFormat,
  }),
  Vitest: (names, { setUp, halfDone }) => ({
    files: {
      ...specFiles(names, (name) => [
        `${name}.spec.mjs`,
        `// @vitest-${'environment'} ${needsDom(name) ? 'jsdom' : 'node'}
        import { createRequire } from 'node:module';
        const require = createRequire(import.meta.url);${declaration(name, halfDone)}`,
      ]),
      'vitest.config.mjs': `const test = ${JSON.stringify({
        globals: true,
        maxWorkers: 1,
        disableConsoleIntercept: true,
        reporters: ['json'],
        outputFile: 'report.json',
        testTimeout: TIMEOUT_MS,
        setupFiles: setUp ? ['tickzone/vitest'] : [],
      })};
      export default { test: { ...test, sequence: { sequencer: ${sequencerBy('moduleId')} } } };`,
    },
    commands: [[bin('vitest/vitest.mjs'), 'run']],
    read: inJestsFormat,
  }),
  // One process has all the libraries that need a DOM, and another the rest.
  Mocha: (names, { setUp, halfDone }) => ({
    files: specFiles(names, (name) => [`${name}.spec.js`, declaration(name, halfDone)]),
    commands: [names.filter(needsDom), names.filter((name) => !needsDom(name))]
      .filter((group) => group.length > 0)
      .map((group) => [
        bin('mocha/bin/mocha.js'),
        ...(needsDom(group[0]) ? ['--require=global-jsdom/register'] : []),
        ...(setUp ? [`--require=${bin('tickzone/dist/mocha.cjs')}`] : []),
        ...['--exit', `--timeout=${TIMEOUT_MS}`, '--reporter=json', '--reporter-option=output=report.json'],
        ...group.map((name) => `${name}.spec.js`),
      ]),
    read: ({ passes, failures }) => [
      ...passes.map(({ title }) => [title, 'passed']),
      ...failures.map(({ title, err }) => [title, err.stack ?? JSON.stringify(err)]),
    ],
  }),
};

/** In the result, `tests` maps each title to 'passed' or to its failure. `output` is all that was printed. */
async function runLibraries(runner, names, options) {
  const { files, commands, read } = RUNNERS[runner](names, options);
  fs.mkdirSync(path.join(__dirname, '.tmp'), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(__dirname, '.tmp/run-'));
  const report = path.join(cwd, 'report.json');
  const outcome = { tests: {}, output: '', statuses: [] };
  try {
    writeFiles(cwd, { 'package.json': '{}', ...files });
    for (const command of commands) {
      const { output, status } = await runNode(command, { cwd });
      if (!fs.existsSync(report)) throw new Error(`${runner} wrote no report:\n${output}`);
      Object.assign(outcome.tests, Object.fromEntries(read(JSON.parse(fs.readFileSync(report, 'utf8')))));
      outcome.output += output.replaceAll(path.basename(cwd), 'run').replace(/\(node:\d+\)/g, '(node)');
      outcome.statuses.push(status);
      fs.rmSync(report);
    }
    return outcome;
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

const failures = (tests) => Object.entries(tests).filter(([, result]) => result !== 'passed');

async function expectNoHarm(runner, names) {
  const without = await runLibraries(runner, names, { setUp: false });
  expect(failures(without.tests)).toEqual([]);
  expect(Object.keys(without.tests).length).toBeGreaterThanOrEqual(2 * names.length);
  expect(await runLibraries(runner, names, { setUp: true })).toEqual(without);
}

async function expectRecovery(runner, names) {
  const { tests } = await runLibraries(runner, names, { setUp: true, halfDone: true });
  expect(failures(tests).filter(([title]) => !title.includes('is left half done'))).toEqual([]);
  expect(Object.keys(tests).filter((title) => title.includes(': works on'))).toHaveLength(14 * names.length);
}

module.exports = { expectNoHarm, expectRecovery, LIBRARIES, runLibraries };
