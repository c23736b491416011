// Tests load dist/, so Jest calls this first. Otherwise a test would pass on the code from before an edit.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.resolve(__dirname, '..');
const INPUTS = ['packages/core/src', 'packages/testing/src', 'scripts/build'];

const changedAt = (...names) =>
  fs.statSync(path.join(ROOT, ...names), { throwIfNoEntry: false })?.mtimeMs ?? 0;

module.exports = function buildIfStale() {
  const builtAt = changedAt('dist/core.cjs');
  const isNewer = (folder) =>
    fs
      .readdirSync(path.join(ROOT, folder), { recursive: true })
      .some((name) => changedAt(folder, name) > builtAt);
  if (INPUTS.some(isNewer))
    execFileSync(process.execPath, [path.join(__dirname, 'build.mjs'), '--no-types'], { stdio: 'inherit' });
};
