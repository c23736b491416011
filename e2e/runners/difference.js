// Runs the same files with and without the set-up file, and compares what they log and what the runner's reporter gets.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { runUnder } = require('../support/runners');
const { randomProgram } = require('./random-program');

const CORPUS = {
  jest: ['jest.cjs', 'jest-retries.cjs'],
  jestJasmine2: [],
  vitest: ['vitest.mjs'],
  mocha: ['mocha.cjs'],
  jasmine: ['jasmine.cjs'],
  nodeTest: ['node-test.cjs'],
};

/** It takes one line, so that the lines of a file are the same in each run. */
function prelude(name, folder, { loadsTesting, comparesJobs }) {
  const asModule =
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  return [
    name.endsWith('.mjs') ? asModule : '',
    loadsTesting ? "require('tickzone/testing');" : '',
    `globalThis.comparesJobs = ${comparesJobs};`,
    `const log = (...values) => require('node:fs').appendFileSync(${JSON.stringify(path.join(folder, name))}, JSON.stringify(values) + '\\n');`,
    'const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));\n',
  ].join(' ');
}

/** Jest's JSON report has what its reporters get. */
function jestEvents({ testResults, snapshot }) {
  const files = testResults.toSorted((a, b) => a.name.localeCompare(b.name));
  const ofTest = ({ fullName, status, failureMessages, invocations, numPassingAsserts, retryReasons }) => [
    fullName,
    status,
    invocations,
    numPassingAsserts,
    ...failureMessages,
    ...(retryReasons ?? []),
  ];
  return [
    ...files.flatMap((file) => [[file.status], ...file.assertionResults.map(ofTest)]),
    [snapshot.added],
  ];
}

/** A message counts up to the end of its first line, and without the folder of the run. */
const asLine = (event) =>
  event
    .map((part) =>
      String(part)
        .split('\n')[0]
        .replace(/^Error: |\/\S*\/run-\w+/g, ''),
    )
    .join(' | ');

async function observe(runner, sources, options, conditions) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-logs-'));
  try {
    const files = Object.entries(sources).map(([name, text]) => [
      name,
      prelude(name, folder, conditions) + text,
    ]);
    const result = await runUnder[runner]({
      ...options,
      files: Object.fromEntries(files),
      setUp: conditions.setUp,
    });
    const events = (result.trace ?? jestEvents(result.report))
      .map(asLine)
      .filter((line) => !line.includes('UNCOMPARED') || line.includes('after it finished'));
    // Mocha is given a test's result after its `afterEach` hooks, so the two kinds of event are each in their own order.
    const isOfHook = (line) => runner === 'mocha' && /^hook|" hook/.test(line);
    return {
      status: result.status,
      events: [...events.filter((line) => !isOfHook(line)), ...events.filter(isOfHook)],
      logs: Object.keys(sources).flatMap((name) =>
        fs.readFileSync(path.join(folder, name), 'utf8').split('\n'),
      ),
    };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/**
 * With `loadsTesting` the files load tickzone/testing, so each step starts from a `nextTick`. Then it is not compared
 * which jobs have run between two steps. The other `options` are those of `runUnder`.
 */
async function expectNoDifference(runner, { seed = 1, blocks = 12, loadsTesting = false, ...options }) {
  const corpus = CORPUS[runner].map((name) => [
    name.replace('.', '.spec.'),
    fs.readFileSync(path.join(__dirname, 'fixtures/corpus', name), 'utf8'),
  ]);
  const sources = {
    ...Object.fromEntries(corpus),
    [`random.spec.${runner === 'vitest' ? 'mjs' : 'cjs'}`]: randomProgram(runner, seed, blocks),
  };
  const [without, withSetUp] = await Promise.all(
    [false, true].map((setUp) =>
      observe(runner, sources, options, {
        setUp,
        loadsTesting: setUp && loadsTesting,
        comparesJobs: !loadsTesting,
      }),
    ),
  );
  expect(without.events.length).toBeGreaterThan(blocks);
  expect(without.logs.length).toBeGreaterThan(blocks);
  expect(withSetUp).toEqual(without);
}

module.exports = { expectNoDifference };
