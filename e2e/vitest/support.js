const fs = require('node:fs');
const path = require('node:path');
const { run, writeFiles } = require('../support/run');

const FIXTURES = path.join(__dirname, 'fixtures');
const SET_UP = { setupFiles: ['tickzone/vitest'] };

/**
 * Runs the Vitest that is installed in `home` on a throwaway copy of `fixtures`. `preamble` goes at the top of the
 * config, and `vite` is the text of more of its members. In the result, `tests` maps each full title to its `status`
 * and its failure `message`, unless the config names a reporter that writes its own report.
 */
async function runVitest(include, config = {}, options = {}) {
  const {
    home = __dirname,
    node = process.execPath,
    fixtures = FIXTURES,
    files,
    preamble = '',
    vite = '',
  } = options;
  fs.mkdirSync(path.join(home, '.tmp'), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(home, '.tmp/run-'));
  try {
    fs.cpSync(fixtures, cwd, { recursive: true });
    const test = {
      include,
      maxWorkers: 1,
      reporters: ['default', 'json'],
      outputFile: 'report.json',
      ...config,
    };
    writeFiles(cwd, {
      'package.json': '{ "type": "module" }',
      'vitest.config.mjs': `const test = ${JSON.stringify(test)};
        ${preamble}
        export default { test, server: { fs: { strict: false } }, ${vite} };`,
      ...files,
    });
    const result = await run(node, [path.join(home, 'node_modules/vitest/vitest.mjs'), 'run'], {
      cwd,
      timeout: 240_000,
    });
    if (!fs.existsSync(path.join(cwd, 'report.json')))
      throw new Error(`Vitest wrote no report:\n${result.output}`);
    const report = JSON.parse(fs.readFileSync(path.join(cwd, 'report.json'), 'utf8'));
    if (!report.testResults) return { ...result, ...report };
    const entries = report.testResults
      .flatMap((file) => file.assertionResults)
      .map(({ fullName, status, failureMessages }) => [
        fullName,
        { status, message: failureMessages.join('\n') },
      ]);
    return { ...result, report, tests: Object.fromEntries(entries) };
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

/** The tests that went wrong, with their failures. A title says `FAILS:` if the test must fail. */
function surprises({ tests }) {
  return Object.entries(tests).filter(
    ([title, { status }]) => status !== (title.includes('FAILS:') ? 'failed' : 'passed'),
  );
}

/** Such as `file.js:12:`, for the line of a fixture that ends with the comment `// ${mark}`. */
function lineOf(file, mark) {
  const lines = fs.readFileSync(path.resolve(FIXTURES, file), 'utf8').split('\n');
  const index = lines.findIndex((line) => line.endsWith(`// ${mark}`));
  if (index < 0) throw new Error(`${file} has no line marked '${mark}'`);
  return `${path.basename(file)}:${index + 1}:`;
}

module.exports = { SET_UP, lineOf, runVitest, surprises };
