const fs = require('node:fs');
const path = require('node:path');
const { runNode, writeFiles } = require('../support/run');

/** Another folder with `vitest`, `jsdom` and `tickzone` installed, for trying another version of Vitest. */
const HOME = process.env.RUNNERS_HOME ?? __dirname;
const FIXTURES = path.join(__dirname, 'fixtures');

/** Runs Node in a throwaway copy of the fixtures. The command may write `report.json`. */
async function runInFixtures(args, files = {}) {
  fs.mkdirSync(path.join(HOME, '.tmp'), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(HOME, '.tmp/run-'));
  try {
    fs.cpSync(FIXTURES, cwd, { recursive: true });
    writeFiles(cwd, { 'package.json': '{}', ...files });
    const result = await runNode(args, { cwd, timeout: 60_000 });
    const report = path.join(cwd, 'report.json');
    return {
      ...result,
      report: fs.existsSync(report) ? JSON.parse(fs.readFileSync(report, 'utf8')) : undefined,
    };
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

/** In the result, `tests` maps each title to its `status` and its failure `message`. */
async function runVitest(include, { files, ...config } = {}) {
  const test = {
    include,
    maxWorkers: 1,
    reporters: ['default', 'json'],
    outputFile: 'report.json',
    ...config,
  };
  // Under jsdom, Vitest 5 loads no set-up file from outside its root.
  const server = { fs: { allow: [HOME] } };
  const result = await runInFixtures([path.join(HOME, 'node_modules/vitest/vitest.mjs'), 'run'], {
    'vitest.config.mjs': `export default ${JSON.stringify({ test, server })};`,
    ...files,
  });
  if (!result.report) throw new Error(`Vitest wrote no report:\n${result.output}`);
  const entries = result.report.testResults
    .flatMap((file) => file.assertionResults)
    .map(({ title, status, failureMessages }) => [title, { status, message: failureMessages.join('\n') }]);
  return { ...result, tests: Object.fromEntries(entries) };
}

/** Such as `file.ts:12:`, for the line of a fixture that ends with the comment `// ${mark}`. */
function lineOf(file, mark) {
  const lines = fs.readFileSync(path.join(FIXTURES, file), 'utf8').split('\n');
  const index = lines.findIndex((line) => line.endsWith(`// ${mark}`));
  if (index < 0) throw new Error(`${file} has no line marked '${mark}'`);
  return `${file}:${index + 1}:`;
}

module.exports = { lineOf, runVitest };
