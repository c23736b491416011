// Real clients and real servers.
const fs = require('node:fs');
const path = require('node:path');
const { run, runJest } = require('../support/run');
const { nodeOfVersion } = require('../support/runners');
const { startServers } = require('./servers');

const COUNT = 40;
const declare = `require(${JSON.stringify(path.join(__dirname, 'fixtures/clients'))})`;
let servers, env;

beforeAll(async () => {
  servers = await startServers();
  env = { SERVERS: JSON.stringify(servers.addresses) };
});
afterAll(() => servers?.stop());

test('under Jest', async () => {
  const { tests, output } = await runJest('databases', {
    files: { 'clients.spec.js': `${declare}({ describe, test, before: beforeAll, after: afterAll });` },
    config: { setupFiles: ['tickzone/jest'], testTimeout: 20_000 },
    env,
  });
  expect(Object.entries(tests).filter(([, { status }]) => status !== 'passed')).toEqual([]);
  expect(Object.keys(tests)).toHaveLength(COUNT);
  expect(output).not.toContain('Tickzone:');
});

test('under node:test on Node 26, with no set-up file', async () => {
  const args = ['--test-reporter=tap', '-e', `${declare}(require('node:test'));`];
  const { output } = await run(await nodeOfVersion(26), args, { cwd: __dirname, env, timeout: 100_000 });
  expect(output.match(/not ok .*/g)).toBeNull();
  expect(output).toContain(`# pass ${COUNT}\n# fail 0`);
  expect(output).not.toContain('Tickzone:');
}, 600_000);

test("the manual's recipe passes", async () => {
  const page = fs.readFileSync(path.resolve(__dirname, '../../docs/recipes.md'), 'utf8');
  const { host, port, user, password, database } = servers.addresses.postgres;
  const { tests, output, status } = await runJest('databases', {
    files: { 'recipe.spec.js': /^```js database\n([^]*?)^```$/m.exec(page)[1] },
    config: { setupFiles: ['tickzone/jest'] },
    env: { PGHOST: host, PGPORT: String(port), PGUSER: user, PGPASSWORD: password, PGDATABASE: database },
  });
  expect(Object.values(tests)).toEqual([{ status: 'passed', message: '' }]);
  expect({ output, status }).toEqual({ output: expect.not.stringContaining('Tickzone:'), status: 0 });
});
