const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { CLI, makeProject } = require('../survey/support');

const MOCHA = ['mocha', '--require', 'tickzone/mocha', '--timeout', '20000', '*.spec.cjs'];
const HEADER = `const assert = require('node:assert/strict');
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
`;
const TIGHT = `it('is tight', async () => {
  const start = Date.now();
  await sleep(50);
  assert.ok(Date.now() - start < 52, 'too slow');
});`;
const projectOf = (source) => makeProject({ 'a.spec.cjs': HEADER + source });

test('the screen has all that it takes to act, and --min-margin fails the hunt', async () => {
  const project = projectOf(`${TIGHT}
    it('is red', () => assert.fail());
    it('needs real time', () => assert.ok(!require('tickzone/testing').isFakeAsync()));`);
  const { status, stdout } = await project.tickzone(
    'hunt',
    '--seed',
    '5',
    '--max-lateness=4',
    '--min-margin=3',
    ...MOCHA,
  );
  expect(stdout.replace(/h1:\S+/, 'WORD').replace(/\d+ rounds/, 'N rounds')).toBe(
    `Tickzone hunted through 3 tests in N rounds (--seed 5).

1 fragile test, by margin: the least lateness that breaks each.

    2 ms  is tight  (a.spec.cjs:3)
          Late: setTimeout 50 ms at a.spec.cjs:2, from a.spec.cjs:5
          Fails: too slow
          TICKZONE_REPLAY=WORD npx mocha --require tickzone/mocha --timeout 20000 '*.spec.cjs'

1 test could not run on virtual time, first at a.spec.cjs:9.
1 test failed with no lateness, first at a.spec.cjs:8.

1 test fell below --min-margin 3.
`,
  );
  expect(status).toBe(1);
});

test('a late timer is overtaken only by a chain of timers that began before it', async () => {
  const project = projectOf(`const job = async (log) => (await sleep(30), await sleep(30), log.push('job'));
    const check = async (log) => (await sleep(58), log.push('check'));
    const first = (...starts) => async () => {
      const log = [];
      await Promise.all(starts.map((start) => start(log)));
      assert.equal(log[0], 'check');
    };
    it('job, then check', first(job, check));
    it('check, then job', first(check, job));`);
  const { stdout } = await project.tickzone('hunt', '--json', '--seed=1', '--max-lateness=4', ...MOCHA);
  expect(JSON.parse(stdout)).toMatchObject({ sound: 1, fragile: [{ name: 'job, then check', margin: 3 }] });
});

test('a stale reply and a race of latency() are found', async () => {
  const project =
    projectOf(`const server = require('node:http').createServer((request, response) => response.end(request.url));
    before((done) => void server.listen(0, '127.0.0.1', done));
    after(() => server.close().closeAllConnections());
    const last = (get) => async () => {
      let shown;
      const show = async (name) => void (shown = await get(name));
      await Promise.all([show('/old'), sleep(3).then(() => show('/new'))]);
      assert.equal(shown, '/new');
    };
    it('fetches', last(async (name) => (await fetch('http://127.0.0.1:' + server.address().port + name)).text()));
    it('fakes', last((name) => require('tickzone/testing').latency(1, 9).then(() => name)));`);
  const { fragile } = JSON.parse(
    (await project.tickzone('hunt', '--json', '--seed=1', '--max-lateness=4', ...MOCHA)).stdout,
  );
  expect(fragile).toMatchObject([
    { name: 'fakes', margin: 0, blame: [{ what: 'latency(1, 9) of 5 ms' }] },
    { name: 'fetches', margin: 4, blame: [{ what: expect.stringMatching(/^the reply to GET .*old$/) }] },
  ]);
});

test.each([
  ['fakeAsync', (body) => `it('word', fakeAsync(${body}));`],
  ['useFakeAsync', (body) => `{ useFakeAsync(); it('word', ${body}); }`],
])('a replay passes once its test is mended with %s', async (_, declare) => {
  const body = `async () => {
    const start = Date.now();
    await Promise.all([sleep(10), sleep(10)]);
    assert.ok(Date.now() - start < 15, 'too slow');
  }`;
  const replay = (declaration) =>
    projectOf(`const { fakeAsync, useFakeAsync } = require('tickzone/testing');
      describe('stored', () => { ${declaration} });`).run([
      'env',
      'TICKZONE_REPLAY=h1:334dcd99dc24441e:42:v:7:t10.1-1:6d547d01',
      ...MOCHA,
    ]);
  expect((await replay(`it('word', ${body});`)).output).toContain('too slow');
  expect(await replay(declare(body))).toMatchObject({
    status: 0,
    output: expect.stringContaining('1 passing'),
  });
});

// Users keep these. Never change the word: a new format gets a new test.
test('a stored word of version 1 gives the same run, and leaves the other tests on real time', async () => {
  const project = projectOf(`const { isFakeAsync } = require('tickzone/testing');
    describe('stored', () => it('word', async () => {
      const [start, log] = [Date.now(), []];
      await Promise.all([10, 10, 10, 12, 30].map((ms) => sleep(ms).then(() => log.push(Date.now() - start))));
      console.log('LOG', log.join(), Math.random());
    }));
    it('is left alone', () => assert.ok(!isFakeAsync()));
    it('is still checked', () => void setTimeout(() => {}, 60_000));`);
  const { output } = await project.run([
    'env',
    'TICKZONE_REPLAY=h1:334dcd99dc24441e:42:v:7:t10.1-1:6d547d01',
    ...MOCHA,
  ]);
  expect(output).toContain('LOG 10,17,17,17,30 0.0002212200779467821');
  expect(output).toMatch(/Tickzone: replaying 'stored word'/);
  expect(output).toMatch(/2 passing[^]*1 failing[^]*is still checked/);
});

test('a malformed word fails the run', async () => {
  const { status, output } = await projectOf(TIGHT).run(['env', 'TICKZONE_REPLAY=h1:0', ...MOCHA]);
  expect(output).toContain('TICKZONE_REPLAY is malformed');
  expect(status).not.toBe(0);
});

describe('a hunt that is cut short', () => {
  /** Its third round never ends. */
  const HANGING = `const fs = require('node:fs');
    fs.appendFileSync('rounds', '.');
    if (fs.readFileSync('rounds').length === 3) {
      fs.writeFileSync('pid', String(process.pid));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100_000);
    }
    ${TIGHT}`;

  test('by Ctrl-C gives what it has found, and ends the command', async () => {
    const { cwd, env, leftInTemporary } = projectOf(HANGING);
    const child = spawn(CLI, ['hunt', ...MOCHA], { cwd, env: { ...process.env, ...env } });
    const stdout = require('node:stream/consumers').text(child.stdout);
    while (!fs.statSync(path.join(cwd, 'pid'), { throwIfNoEntry: false })?.size) await sleep(20);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(await stdout).toMatch(/120 ms {2}is tight .*not confirmed[^]*stopped by SIGINT/);
    expect(() => process.kill(Number(fs.readFileSync(path.join(cwd, 'pid'), 'utf8')), 0)).toThrow('ESRCH');
    expect(leftInTemporary()).toEqual([]);
  });

  test('by its time budget says so', async () => {
    const { status, stdout } = await projectOf(HANGING).tickzone('hunt', '--time-budget=1', ...MOCHA);
    expect({ status, stdout }).toEqual({
      status: 0,
      stdout: expect.stringContaining('The time budget ran out.'),
    });
  });
});

test.each([
  [[], 2, 'needs the command that runs your tests'],
  [['--runInBand', 'jest'], 2, 'has no option "--runInBand"'],
  [['--seed', 'jest'], 2, 'needs a whole number after --seed, but got "jest"'],
  [['--time-budget=0', 'jest'], 2, 'needs a number of seconds above 0'],
  [['--min-margin=50', '--max-lateness=10', 'jest'], 2, 'cannot check a margin of 50 ms'],
  [['no-such-runner'], 127, 'tickzone hunt cannot run "no-such-runner"'],
  [['node', '-e', 'console.log("its output")'], 2, 'its output\n\ntickzone hunt saw no test'],
])('tickzone hunt %j is refused', async (args, status, message) => {
  expect(await makeProject().tickzone('hunt', ...args)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});
