// Runs test files under a real runner, from the packed package, and gives every runner's results one shape.
const fs = require('node:fs');
const path = require('node:path');
const { run, runJest, writeFiles } = require('./run');

/** The project that has every runner, in each version that we test. */
const HOME = path.resolve(__dirname, '../conformance');
const installed = (name, file = '') =>
  path.join(fs.realpathSync(path.join(HOME, 'node_modules', name)), file);

/**
 * @typedef {object} Options
 * @property {Record<string, string>} files By name, their text. Those that end in `.spec.*` are the test files.
 * @property {string[]} [fixtures] Files or folders to copy in.
 * @property {boolean} [setUp] Loads the runner's set-up file.
 * @property {string} [from] The package that has the runner, or for Jest the project.
 * @property {string[]} [args] More arguments.
 * @property {object} [config] More configuration, for Jest and Vitest.
 * @property {string} [reporter] One of Mocha's own. A test file then has to write `report.json`.
 * @property {string} [node] The Node to run it with.
 *
 * @typedef {object} Result
 * @property {Record<string, { status: string, message: string }>} tests By title: passed, failed or skipped.
 * @property {string[]} outside The errors that the runner gave to no test.
 * @property {number} status
 * @property {string} output
 */

async function inFolder({ files, fixtures = [], node = process.execPath, links = {} }, args, ownFiles, read) {
  fs.mkdirSync(path.join(HOME, '.tmp'), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(HOME, '.tmp/run-'));
  try {
    for (const fixture of fixtures)
      fs.cpSync(fixture, path.join(cwd, path.basename(fixture)), { recursive: true });
    writeFiles(cwd, { 'package.json': '{}', ...ownFiles, ...files });
    for (const [name, target] of Object.entries(links)) {
      fs.mkdirSync(path.join(cwd, 'node_modules'), { recursive: true });
      fs.symlinkSync(target, path.join(cwd, 'node_modules', name));
    }
    const result = await run(node, args, { cwd, timeout: 110_000 });
    const report = path.join(cwd, 'report.json');
    if (!fs.existsSync(report))
      throw new Error(`The runner ended with ${result.status} and no report:\n${result.output}`);
    return { ...result, ...read(JSON.parse(fs.readFileSync(report, 'utf8')), result) };
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

const specsOf = ({ files }) => Object.keys(files).filter((name) => name.includes('.spec.'));
const reporter = (name) => fs.readFileSync(path.join(__dirname, 'reporters', name), 'utf8');
const LATE = 'work that outlived its test';

async function jest({ from = 'conformance', setUp, config, ...options }) {
  const setupFiles = setUp ? ['tickzone/jest'] : [];
  const result = await runJest(from, { ...options, config: { setupFiles, ...config } });
  const { [LATE]: late, ...tests } = result.tests;
  const ofFiles = result.report.testResults.map(
    ({ message }) => /Test suite failed to run[^]*/.exec(message)?.[0],
  );
  return { ...result, tests, outside: [late?.message, ...ofFiles].filter(Boolean) };
}

function jestJasmine2({ from, config, ...options }) {
  const testRunner = installed(from === 'jest29' ? 'jest-jasmine2-29' : 'jest-jasmine2', 'build/index.js');
  return jest({ ...options, from, config: { testRunner, ...config } });
}

function vitest({ from = 'vitest', setUp, config, args = [], ...options }) {
  const test = {
    include: specsOf(options),
    setupFiles: setUp ? ['tickzone/vitest'] : [],
    maxWorkers: 1,
    reporters: ['./reporter.mjs'],
    ...config,
  };
  // Under jsdom, Vitest 5 loads no set-up file from outside its root.
  const settings = { test, server: { fs: { allow: [HOME] } } };
  const own = {
    'vitest.config.mjs': `export default ${JSON.stringify(settings)};`,
    'reporter.mjs': reporter('vitest.mjs'),
  };
  const links = { vitest: installed(from) };
  return inFolder(
    { ...options, links },
    [installed(from, 'vitest.mjs'), 'run', ...args],
    own,
    (report) => report,
  );
}

function mocha({ from = 'mocha', setUp, args = [], reporter: format = './reporter.cjs', ...options }) {
  const command = [
    installed(from, 'bin/mocha.js'),
    ...(setUp ? ['--require', 'tickzone/mocha'] : []),
    ...['--timeout', '20000', '--reporter', format, ...args, ...specsOf(options)],
  ];
  return inFolder(options, command, { 'reporter.cjs': reporter('mocha.cjs') }, (report) => report);
}

function jasmine({ from = 'jasmine', setUp, args = [], ...options }) {
  const command = [
    installed(from, 'bin/jasmine.js'),
    // Before 5.1 it takes the name for a path.
    ...(setUp
      ? [`--require=${from === 'jasmine-4' ? installed('tickzone', 'dist/jasmine.cjs') : 'tickzone/jasmine'}`]
      : []),
    ...(args.some((arg) => arg.startsWith('--parallel')) ? [] : ['--random=false']),
    ...['--reporter=./reporter.cjs', ...args, ...specsOf(options)],
  ];
  return inFolder(options, command, { 'reporter.cjs': reporter('jasmine.cjs') }, (report) => report);
}

function nodeTest({ setUp, args = [], ...options }) {
  const command = [
    ...(setUp ? ['--import', 'tickzone/node-test'] : []),
    ...['--test', '--test-reporter=./reporter.cjs', '--test-reporter-destination=report.json'],
    ...[...args, ...specsOf(options)],
  ];
  return inFolder(options, command, { 'reporter.cjs': reporter('node-test.cjs') }, (report) => report);
}

/** @type {Record<string, (options: Options) => Promise<Result>>} */
const runUnder = { jest, jestJasmine2, vitest, mocha, jasmine, nodeTest };

/** Installs that major version of Node, once, and gives its path. For slow tests. */
async function nodeOfVersion(major) {
  const script = path.resolve(__dirname, '../../scripts/node-of-version');
  const { status, stdout, output } = await run(script, [String(major)]);
  if (status !== 0) throw new Error(`Node ${major} could not be installed:\n${output}`);
  return stdout.trim();
}

module.exports = { nodeOfVersion, runUnder };
