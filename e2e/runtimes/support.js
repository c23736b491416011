// Bun and Deno are too heavy for `npm test`, so they are installed here, under binaries/.
const fs = require('node:fs');
const path = require('node:path');
const { run, writeFiles } = require('../support/run');

const HOME = path.join(__dirname, 'binaries');
const QUIET = { DO_NOT_TRACK: '1', BUN_ENABLE_CRASH_REPORTING: '0', DENO_NO_UPDATE_CHECK: '1' };

async function install() {
  const flags = ['--frozen-lockfile', '--ignore-workspace', '--ignore-scripts', '--prefer-offline'];
  const { status, output } = await run('npx', ['--yes', 'pnpm@10', 'install', ...flags], { cwd: HOME });
  if (status !== 0) throw new Error(`Bun and Deno could not be installed:\n${output}`);
  const target = path.join(HOME, 'node_modules/tickzone');
  fs.rmSync(target, { recursive: true, force: true });
  fs.cpSync(path.join(__dirname, '../vitest/node_modules/tickzone'), target, { recursive: true });
}

/** pnpm has installed the one package for this platform beside the runtime's own. */
function binaryOf(name, scope, file) {
  const packages = path.join(fs.realpathSync(path.join(HOME, 'node_modules', name)), '..', scope);
  const found = fs.readdirSync(packages).map((platform) => path.join(packages, platform, file));
  return found.find((binary) => fs.existsSync(binary));
}

async function inThrowawayFolder({ fixtures = [], files = {} }, work) {
  fs.mkdirSync(path.join(HOME, '.tmp'), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(HOME, '.tmp/run-'));
  try {
    for (const fixture of fixtures)
      fs.cpSync(fixture, path.join(cwd, path.basename(fixture)), { recursive: true });
    writeFiles(cwd, { 'package.json': '{}', ...files });
    return await work({ cwd, env: { ...QUIET, DENO_DIR: path.join(cwd, 'cache') }, timeout: 100_000 });
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

/** An empty `file` runs them all. In the result, `tests` maps each test's own title to its `status` and `message`. Bun prints a failure above its title. */
function runBun(file, options) {
  return inThrowawayFolder(options, async (where) => {
    const result = await run(
      binaryOf('bun', '@oven', 'bin/bun'),
      ['test', '--no-install', ...(file ? [`./${file}`] : [])],
      where,
    );
    const lines = /([^]*?)^\((pass|fail)\) (?:.* > )?(.*?)(?: \[[\d.]+m?s\])?$((?:\n {2}\^ .*)?)/gm;
    const tests = {};
    for (const [, above, status, title, below] of result.stderr.matchAll(lines))
      tests[title] ??= { status: `${status}ed`, message: above + below };
    return { ...result, tests, outside: result.stderr.match(/# Unhandled error[^]*?^-+$[^]*?^-+$/gm) ?? [] };
  });
}

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const unescape = (xml) => xml.replace(/&(\w+);/g, (entity, name) => ENTITIES[name] ?? entity);

function runDeno(file, { flags = [], ...options }) {
  return inThrowawayFolder(options, async (where) => {
    const args = [
      'test',
      '--no-check',
      '--no-remote',
      '--node-modules-dir=manual',
      '--junit-path=report.xml',
    ];
    const result = await run(binaryOf('deno', '@deno', 'deno'), [...args, ...flags, file || '.'], where);
    const report = path.join(where.cwd, 'report.xml');
    if (!fs.existsSync(report)) throw new Error(`Deno wrote no report:\n${result.output}`);
    const tests = {};
    const cases = /<testcase name="([^"]*)"[^>]*?(?:\/>|>([^]*?)<\/testcase>)/g;
    for (const [, title, body = ''] of fs.readFileSync(report, 'utf8').matchAll(cases)) {
      const status = /<(?:failure|error)/.test(body)
        ? 'failed'
        : /<skipped/.test(body)
          ? 'skipped'
          : 'passed';
      tests[unescape(title).split(' > ').at(-1)] = { status, message: unescape(body) };
    }
    return { ...result, tests, outside: result.output.match(/.*\(uncaught error\)\n.*/g) ?? [] };
  });
}

module.exports = { install, runBun, runDeno };
