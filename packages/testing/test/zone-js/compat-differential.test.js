// Runs the specs in compat/ through real Jest, on zone.js and on tickzone/compat, and compares what they log.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { runNode } = require('../../../core/test/support/child');

const rootDir = path.join(__dirname, 'compat');
const specs = fs.readdirSync(rootDir).filter((name) => name.endsWith('.spec.js'));

/** For each spec file, each test's status and log. */
function record(moduleNameMapper) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-compat-'));
  const read = (name) => JSON.parse(fs.readFileSync(path.join(folder, `${name}.json`), 'utf8'));
  try {
    const globals = { LOG_FOLDER: folder };
    const config = { rootDir, transform: {}, testEnvironment: 'jsdom', moduleNameMapper, globals };
    const flags = ['--runInBand', '--json', '--config', JSON.stringify(config)];
    const { stdout, stderr } = runNode(require.resolve('jest/bin/jest'), ...flags);
    if (!stdout) throw new Error(`Jest crashed:\n${stderr}`);
    const files = JSON.parse(stdout).testResults.map(({ name, assertionResults }) => {
      const logs = read(path.basename(name));
      const tests = assertionResults.map(({ fullName, status }) => [fullName, [status, logs[fullName]]]);
      return [path.basename(name), Object.fromEntries(tests)];
    });
    return Object.fromEntries(files);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

let zoneJs;
let tickzone;

beforeAll(() => {
  zoneJs = record({});
  tickzone = record({ '^zone\\.js(/.*)?$': require.resolve('tickzone/compat') });
});

test.each(specs)('%s has the statuses and logs that it has on zone.js', (spec) => {
  expect(Object.keys(zoneJs[spec])).not.toEqual([]);
  expect(tickzone[spec]).toEqual(zoneJs[spec]);
});
