// The projects under versions/ are too heavy for `npm test`, so the slow tests install them.
const fs = require('node:fs');
const path = require('node:path');
const { run } = require('../support/run');
const { nodeOfVersion } = require('../support/runners');

const HOME = path.join(__dirname, 'versions');
const PNPM = ['--yes', 'pnpm@10', 'install', '--frozen-lockfile', '--ignore-scripts', '--prefer-offline'];

async function succeed(command, args, cwd) {
  const { status, output } = await run(command, args, { cwd });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`);
}

let installing;

/** Installs the project `name` with the packed package. Gives the options with which `runVitest` runs it. */
async function installVersion(name) {
  await (installing ??= succeed('npx', PNPM, HOME));
  const home = path.join(HOME, name);
  const target = path.join(home, 'node_modules/tickzone');
  fs.rmSync(target, { recursive: true, force: true });
  fs.cpSync(path.join(__dirname, 'node_modules/tickzone'), target, { recursive: true });
  // Vitest 5 needs a newer Node than the oldest that we support.
  return { home, node: name.startsWith('4') ? process.execPath : await nodeOfVersion(24) };
}

function findChromium() {
  const candidates = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, 'chromium'));
  const found = candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error('No chromium on PATH. On Debian, run: apt-get install chromium');
  return found;
}

/** More options for `runVitest`, which put it in browser mode. */
function inBrowser({ plugIn }) {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return {
    preamble: `import { playwright } from '@vitest/browser-playwright';
      import tickzone from 'tickzone/vite';
      test.browser = {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        provider: playwright({ launchOptions: ${JSON.stringify({ executablePath: findChromium(), args })} }),
        instances: [{ browser: 'chromium' }],
      };`,
    vite: plugIn ? 'plugins: [tickzone()]' : '',
  };
}

module.exports = { inBrowser, installVersion };
