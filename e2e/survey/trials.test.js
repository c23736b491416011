// How the survey tries its set-up file before it prints it.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { CLI, HOLDS, MOCHA, expectFilesToStay, makeProject, screenOf } = require('./support');

/** Logs each run in a file, and tells whether this one is on virtual time. */
const START = `const { isFakeAsync } = require('tickzone/testing');
  require('node:fs').appendFileSync('runs', '.');`;
const runsIn = ({ cwd }) => fs.readFileSync(`${cwd}/runs`, 'utf8').length;

test('files that fail on the clock stay on real time, and the screen says why', () =>
  expectFilesToStay(MOCHA));

test.each([
  [[], 2, HOLDS],
  [['--once'], 1, 'has had no trial'],
])('with the options %j a sound suite runs %i times, and shows the first', async (options, runs, said) => {
  const project = makeProject({ 'a.spec.cjs': `${START} it('passes', () => {});` });
  const { status, stdout } = await project.tickzone('survey', ...options, ...MOCHA);
  expect([status, runsIn(project), stdout.match(/1 passing/g).length]).toEqual([0, runs, 1]);
  expect(stdout).toContain(said);
});

test('a leak that only the clock shows gets its entry, and a failed test adds none', async () => {
  const project = makeProject({
    'a.spec.cjs': `${START}
      function onlyOnClock() { setTimeout(() => {}, 9000); }
      it('leaks', () => void (isFakeAsync() && onlyOnClock()));`,
    'b.spec.cjs': `${START}
      function halfWay() { return setTimeout(() => {}, 9000); }
      it('fails', () => { const timer = halfWay(); require('node:assert').ok(!isFakeAsync()); clearTimeout(timer); });`,
  });
  const result = await project.tickzone('survey', ...MOCHA);
  expect(screenOf(result)).toMatch(
    /allowLeaks: \[\n +\/\^onlyOnClock .*\n +],[^]*except: \[\n +'b.spec.cjs',\n +],/,
  );
  project.paste(result);
  expect(await project.run(MOCHA)).toMatchObject({ status: 0 });
});

test('a test that failed before keeps no file on real time, and adds no entry', async () => {
  const project = makeProject({
    'a.spec.cjs':
      "it('passes', () => {}); it('fails', () => { setTimeout(() => {}, 9000); throw new Error('no'); });",
  });
  const result = await project.tickzone('survey', ...MOCHA);
  expect(result.status).toBe(1);
  expect(screenOf(result)).toContain(HOLDS);
  expect(screenOf(result)).not.toContain('except');
  expect(screenOf(result)).toContain('allowLeaks: [],');
});

test('only the file that ends the process is blamed, and not those that it kept from running', async () => {
  const project = makeProject({
    'a.spec.cjs': `${START} it('exits', () => void (isFakeAsync() && process.exit(3)));`,
    'b.spec.cjs': "it('passes', () => {});",
  });
  const screen = screenOf(await project.tickzone('survey', ...MOCHA));
  expect(screen).toMatch(
    /a.spec.cjs, in "exits"\n +The test never ended[^]*except: \[\n +'a.spec.cjs',\n +],/,
  );
  expect(screen).toContain(HOLDS);
});

test.each([
  [
    'a test',
    "it('is spent', () => require('node:assert').ok(isFirst));",
    /even on real time:\n +a.spec.cjs, in "is spent"/,
  ],
  [
    'the command',
    "it('passes', () => {}); process.on('exit', () => isFirst || (process.exitCode = 5));",
    /but the command failed/,
  ],
])('it promises nothing where %s fails whatever the set-up file says', async (_kind, spec, said) => {
  const project = makeProject({
    'a.spec.cjs': `${START} const isFirst = require('node:fs').statSync('runs').size === 1; ${spec}`,
  });
  const result = await project.tickzone('survey', ...MOCHA);
  expect(result.status).toBe(0);
  expect(screenOf(result)).toMatch(said);
  expect(screenOf(result)).not.toContain(HOLDS);
});

test('the trials end, though each finds a new leak', async () => {
  const project = makeProject({
    'a.spec.cjs': `${START} const name = 'leak' + require('node:fs').statSync('runs').size;
      it('leaks', () => ({ [name]() { setTimeout(() => {}, 9000); } })[name]());`,
  });
  expect(screenOf(await project.tickzone('survey', ...MOCHA))).toContain('has had no trial');
  expect(runsIn(project)).toBe(6);
});

test('a signal ends a trial, and the survey reports what it has', async () => {
  const project = makeProject({
    'a.spec.cjs': `${START}
      it('hangs', () => { if (isFakeAsync()) { process.kill(Number(require('node:fs').readFileSync('pid')), 'SIGINT'); for (;;); } });`,
  });
  const child = spawn(CLI, ['survey', ...MOCHA], {
    cwd: project.cwd,
    env: { ...process.env, ...project.env },
  });
  project.write({ pid: String(child.pid) });
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect(stdout).toContain('has had no trial');
  expect(project.leftInTemporary()).toEqual([]);
});
