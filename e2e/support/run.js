const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

/** Runs a command to its end, as it would run outside Jest. Never rejects: look at `status`. */
function run(command, args, { env, ...options } = {}) {
  const clean = { ...process.env, NO_COLOR: '1', ...env };
  for (const name of ['JEST_WORKER_ID', 'NODE_ENV', 'FORCE_COLOR']) if (!env?.[name]) delete clean[name];
  return new Promise((resolve) => {
    const settings = { env: clean, maxBuffer: 1 << 28, timeout: 600_000, ...options };
    execFile(command, args, settings, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr, output: stdout + stderr });
    });
  });
}

/** Runs a script with the Node that runs these tests. */
function runNode(args, options) {
  return run(process.execPath, args, options);
}

function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/**
 * Runs the Jest of the project `e2e/<project>` on a throwaway folder inside it.
 *
 * `fixtures` are files or folders to copy in, `files` maps more names to their text. In the result,
 * `tests` maps each title to its `status` and its failure `message`.
 */
async function runJest(
  project,
  { fixtures = [], files = {}, config = {}, args = [], nodeArgs = [], workers, env } = {},
) {
  const home = path.resolve(__dirname, '..', project);
  fs.mkdirSync(path.join(home, '.tmp'), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(home, '.tmp/run-'));
  try {
    for (const fixture of fixtures)
      fs.cpSync(fixture, path.join(cwd, path.basename(fixture)), { recursive: true });
    const settings = {
      ...(config.preset ? {} : { transform: {} }),
      testRegex: '\\.spec\\.[cm]?[jt]sx?$',
      ...config,
    };
    writeFiles(cwd, { 'package.json': '{}', 'jest.config.json': JSON.stringify(settings), ...files });
    const jest = path.join(home, 'node_modules/jest/bin/jest.js');
    const result = await runNode(
      [
        ...nodeArgs,
        jest,
        workers ? `--maxWorkers=${workers}` : '--runInBand',
        '--json',
        '--outputFile=report.json',
        ...args,
      ],
      { cwd, env },
    );
    if (!fs.existsSync(path.join(cwd, 'report.json')))
      throw new Error(`Jest wrote no report:\n${result.output}`);
    const report = JSON.parse(fs.readFileSync(path.join(cwd, 'report.json'), 'utf8'));
    const tests = Object.fromEntries(
      report.testResults
        .flatMap((file) => file.assertionResults)
        .map(({ title, status, failureMessages }) => [
          title,
          { status, message: failureMessages.join('\n') },
        ]),
    );
    return { ...result, report, tests };
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

module.exports = { run, runNode, runJest, writeFiles };
