// The survey as a wrapper of any command.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { runNode } = require('../support/run');
const { CLI, MOCHA, jestFiles, makeProject } = require('./support');

const USAGE = 'Usage: npx tickzone survey <test command>';

test.each([
  [[], USAGE],
  [['survey'], 'needs the command that runs your tests'],
  [['survey', '--'], 'needs the command that runs your tests'],
  [['survey', ''], 'needs the command that runs your tests'],
  [['survey', 'CI=1'], 'needs the command that runs your tests'],
  [['survey', '--runInBand', 'jest'], 'no option "--runInBand"'],
  [['jest'], 'no command "jest"'],
])('tickzone %j says how to call it, and fails', async (args, cause) => {
  const { status, stdout, stderr } = await makeProject().tickzone(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(cause);
  expect(stderr).toContain(USAGE);
});

test.each([[['--help']], [['survey', '-h']]])('tickzone %j prints the usage', async (args) => {
  const result = await makeProject().tickzone(...args);
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining(USAGE), stderr: '' });
});

test.each([
  ['no-such-runner', 127, 'command not found'],
  ['./setup.cjs', 126, 'EACCES'],
])('%s, which cannot be run, gets the exit code that a shell gives', async (program, status, cause) => {
  const project = makeProject();
  const result = await project.tickzone('survey', program);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(`cannot run "${program}"`) });
  expect(result.stderr).toContain(cause);
  expect(project.leftInTemporary()).toEqual([]);
});

test('arguments, both outputs and the exit code pass through unchanged', async () => {
  const script =
    "console.log(JSON.stringify(process.argv.slice(2))); console.error('to stderr'); process.exit(7);";
  const args = ['two words', '$HOME', '*', '--help', ''];
  const result = await makeProject({ 'echo.js': script }).tickzone(
    'survey',
    '--',
    'node',
    'echo.js',
    ...args,
  );
  expect(result).toMatchObject({
    status: 7,
    stdout: `${JSON.stringify(args)}\n`,
    stderr: expect.stringMatching(/^to stderr\n/),
  });
});

test.each([
  ['variables before the program', ['WORD=a b', 'node', '-p', 'process.env.WORD'], 'a b\n'],
  ['one quoted line, for the shell', ['echo one && echo two'], 'one\ntwo\n'],
])('the command may be %s', async (_form, command, stdout) => {
  expect(await makeProject().tickzone('survey', ...command)).toMatchObject({ status: 0, stdout });
});

test.each([
  ['never load Tickzone', "it('passes', () => {});"],
  ['only use useFakeAsync', "require('tickzone/testing').useFakeAsync(); it('passes', () => {});"],
])('for tests that %s, it names the set-up files and suggests nothing', async (_kind, test) => {
  const project = makeProject({ ...jestFiles({ setupFiles: [] }), 'a.spec.cjs': test });
  const { status, stdout, stderr } = await project.tickzone('survey', 'jest');
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  for (const entry of ['jest', 'vitest', 'mocha', 'node-test', 'jasmine'])
    expect(stderr).toContain(`tickzone/${entry}`);
});

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  '%s reaches the command, and the survey reports, cleans up and ends by it',
  async (signal) => {
    const project = makeProject({
      'a.spec.cjs': `it('ends', () => {});
      it('waits', function (done) { this.timeout(0); setInterval(() => {}, 1000); process.removeAllListeners('SIGINT'); console.log('waiting'); });`,
    });
    const child = spawn(CLI, ['survey', ...MOCHA], {
      cwd: project.cwd,
      env: { ...process.env, ...project.env },
    });
    let stdout = '';
    child.stdout.on('data', (chunk) => {
      stdout += chunk;
      if (stdout.includes('waiting') && !child.killed) child.kill(signal);
    });
    expect(await once(child, 'close')).toEqual([null, signal]);
    expect(stdout).toContain('surveyed 1 test in 1 file');
    expect(stdout).toContain(`stopped by ${signal}`);
    expect(project.leftInTemporary()).toEqual([]);
  },
);

test.each([
  ['from a terminal', false],
  ['from a terminal, and again from npx', true],
])('Ctrl-C %s reaches the command once', async (_sender, isRepeated) => {
  const project = makeProject({
    'count.js': `let count = 0;
      process.on('SIGINT', () => console.log('interrupt', ++count));
      process.on('SIGTERM', () => setImmediate(process.exit));
      setInterval(() => {}, 1000);
      console.log('ready');`,
  });
  const options = { cwd: project.cwd, env: { ...process.env, ...project.env }, detached: true };
  const survey = spawn(CLI, ['survey', 'node', 'count.js'], options);
  let stdout = '';
  survey.stdout.on('data', (chunk) => (stdout += chunk));
  await once(survey.stdout, 'data');

  // The survey sleeps until the command has counted, so that two signals cannot merge into one.
  survey.kill('SIGSTOP');
  process.kill(-survey.pid, 'SIGINT');
  await once(survey.stdout, 'data');
  survey.kill('SIGCONT');
  if (isRepeated) survey.kill('SIGINT');
  survey.kill('SIGTERM');
  await once(survey, 'close');
  expect(stdout).toBe('ready\ninterrupt 1\n');
});

test("the command's own process loads no runtime", async () => {
  const project = makeProject({
    'probe.cjs': "process.on('exit', () => console.log(typeof Zone, Object.keys(require.cache).length));",
  });
  const { stdout } = await runNode(['--require', './probe.cjs', CLI, 'survey', 'true'], { cwd: project.cwd });
  expect(stdout).toBe('undefined 2\n');
});
