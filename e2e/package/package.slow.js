// Installs the package as users do, outside the checkout, and runs the example suite on it.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { devDependencies } = require('../../package.json');
const { run, runNode, writeFiles } = require('../support/run');
const { env, ROOT, TARBALL } = require('./outside');

const TOOLS = ['@types/jest', 'jest', 'jest-environment-jsdom', 'ts-jest', 'typescript'];
const NPM_INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];
const TIMEOUT = 600_000;

let base;
let repository;

async function succeed([command, ...args], cwd) {
  const result = await run(command, args, { cwd, env });
  if (result.status !== 0)
    throw new Error(`${command} ${args.join(' ')} ended with ${result.status}:\n${result.output}`);
  return result;
}

beforeAll(async () => {
  base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-package-')));
  // What a clone would hold, with the changes that are not committed yet.
  repository = path.join(base, 'repository');
  const { stdout } = await succeed(
    ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    ROOT,
  );
  for (const file of stdout.split('\0').filter((name) => name && fs.existsSync(path.join(ROOT, name)))) {
    fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  }
  const git = [
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']])
    await succeed([...git, ...args], repository);
});
afterAll(() => fs.rmSync(base, { recursive: true, force: true }), TIMEOUT);

test.concurrent.each([
  ['the tarball, with npm', () => `file:${TARBALL}`, NPM_INSTALL],
  [
    'the tarball, with pnpm',
    () => `file:${TARBALL}`,
    ['npx', '--yes', 'pnpm@10', 'install', '--prefer-offline'],
  ],
  ['a git URL, with npm', () => `git+${pathToFileURL(repository)}`, NPM_INSTALL],
])(
  'the example runs on %s',
  async (_, source, install) => {
    const cwd = fs.mkdtempSync(path.join(base, 'project-'));
    fs.cpSync(path.join(ROOT, 'examples'), cwd, { recursive: true });
    const tools = Object.fromEntries(TOOLS.map((name) => [name, devDependencies[name]]));
    writeFiles(cwd, {
      'package.json': JSON.stringify({ devDependencies: { ...tools, tickzone: source() } }),
    });
    await succeed(install, cwd);

    const { output } = await runNode(['node_modules/jest/bin/jest.js', '--runInBand'], { cwd, env });
    expect(output).toMatch(/^Tests: +(\d+) passed, \1 total$/m);
    expect(output).toMatch(/^Test Suites: +6 passed, 6 total$/m);
  },
  TIMEOUT,
);

test(
  'npm start sets up a fresh clone and runs the example',
  async () => {
    const { output } = await succeed(['npm', 'start'], repository);
    expect(output).toMatch(/^Test Suites: +6 passed, 6 total$/m);
  },
  TIMEOUT,
);
