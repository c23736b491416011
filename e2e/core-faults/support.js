const fs = require('node:fs');
const path = require('node:path');
const { runNode, writeFiles } = require('../support/run');

const FIXTURES = path.join(__dirname, 'fixtures');

/** Runs Vitest with the set-up file on a copy of the fixtures. `tests` has the shape that `runJest` gives it. */
async function runVitest(config) {
  fs.mkdirSync(path.join(__dirname, '.tmp'), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(__dirname, '.tmp/run-'));
  try {
    fs.cpSync(FIXTURES, cwd, { recursive: true });
    const reporting = { reporters: ['default', 'json'], outputFile: 'report.json' };
    const test = { setupFiles: ['tickzone/vitest'], maxWorkers: 1, ...reporting, ...config };
    writeFiles(cwd, {
      'package.json': '{}',
      'vitest.config.mjs': `export default ${JSON.stringify({ test })}`,
    });
    const result = await runNode([path.join(__dirname, 'node_modules/vitest/vitest.mjs'), 'run'], { cwd });
    const entries = JSON.parse(fs.readFileSync(path.join(cwd, 'report.json'), 'utf8'))
      .testResults.flatMap((file) => file.assertionResults)
      .map(({ title, status, failureMessages }) => [title, { status, message: failureMessages.join('\n') }]);
    return { ...result, tests: Object.fromEntries(entries) };
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

module.exports = { FIXTURES, runVitest };
