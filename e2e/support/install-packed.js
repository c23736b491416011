// Packs the built package and unpacks it into each project under e2e/, so that they test what users get.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const buildIfStale = require('../../scripts/build-if-stale');

const root = path.resolve(__dirname, '../..');

function installPacked() {
  buildIfStale();
  const destination = path.join(root, '.tmp');
  fs.mkdirSync(destination, { recursive: true });
  const flags = ['pack', '--ignore-scripts', '--silent', '--pack-destination', destination];
  const name = execFileSync('npm', flags, { cwd: root, encoding: 'utf8' }).trim().split('\n').at(-1);
  const tarball = path.join(destination, 'tickzone.tgz');
  fs.renameSync(path.join(destination, name), tarball);

  const projects = fs
    .readdirSync(path.join(root, 'e2e'))
    .map((name) => path.join(root, 'e2e', name))
    .filter((project) => fs.existsSync(path.join(project, 'package.json')));
  // Mocha and Jasmine resolve `--require` from their own folder, and find there what pnpm has hoisted.
  for (const folder of [...projects, path.join(root, 'node_modules/.pnpm')]) {
    const target = path.join(folder, 'node_modules/tickzone');
    fs.rmSync(target, { recursive: true, force: true });
    fs.mkdirSync(target, { recursive: true });
    execFileSync('tar', ['-xzf', tarball, '-C', target, '--strip-components=1']);
  }
}

module.exports = installPacked;
if (require.main === module) installPacked();
