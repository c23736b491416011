const { spawnSync } = require('node:child_process');
const path = require('node:path');

const ROOT = path.resolve(__dirname, '../../../..');

/** Runs Node in the package's folder, where `tickzone` resolves to the build. */
function runNode(...args) {
  return spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', timeout: 100_000 });
}

/** Runs the source of `program`, which can use no outer variable, in a process of its own. */
function runProgram(program, ...flags) {
  const { status, stdout, stderr } = runNode(...flags, '--eval', `(${program})()`);
  return { status, stderr, lines: stdout.split('\n').slice(0, -1) };
}

module.exports = { runNode, runProgram };
