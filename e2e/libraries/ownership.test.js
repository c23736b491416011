// Whose timer it is, and what becomes of a library's timers when a test ends.
const path = require('node:path');
const { runJest, runNode } = require('../support/run');

const fixture = (name) => path.join(__dirname, 'fixtures', name);
const resolve = (name) => (name === 'tickzone/mocha' ? bin('tickzone/dist/mocha.cjs') : name);
const bin = (file) => path.join(__dirname, 'node_modules', file);

test.each([[['global-jsdom/register', 'tickzone/mocha']], [['tickzone/mocha', 'global-jsdom/register']]])(
  "under Mocha with %j, a window's timers are the test's",
  async (modules) => {
    const args = [
      bin('mocha/bin/mocha.js'),
      ...modules.map((name) => `--require=${resolve(name)}`),
      fixture('other-window.js'),
    ];
    const { status, output } = await runNode(args, { cwd: __dirname });
    expect({ output, status }).toEqual({ output: expect.stringContaining('12 passing'), status: 0 });
  },
);

test("a timer behind one of node:test's mocks is the test's", async () => {
  const { output } = await runNode(['--test-reporter=tap', fixture('spied-timers.js')]);
  expect(output).toContain('# pass 4\n# fail 0');
});

test('lru-cache and Motion work in the test after one that left their timers', async () => {
  const { tests } = await runJest('libraries', {
    fixtures: ['lru-cache.spec.js', 'motion.spec.js'].map(fixture),
    config: { setupFiles: ['tickzone/jest'] },
  });
  const mustPass = Object.entries(tests).filter(([title]) => title.startsWith('passes'));
  expect(mustPass.map(([, { status, message }]) => message || status)).toEqual(Array(5).fill('passed'));
  expect(tests['fails: expects an entry after an hour'].message).toContain('undefined');
});

test("the timer with which Jest's reporter holds back output is not the test's", async () => {
  const spec = `const { fakeAsync, pendingTasks } = require('tickzone/testing');
    test('writes', fakeAsync(() => {
      process.stdout.write('to the reporter');
      expect(pendingTasks()).toEqual([]);
    }));`;
  const { status, output } = await runJest('libraries', {
    files: { 'write.spec.js': spec },
    config: { setupFiles: ['tickzone/jest'] },
  });
  expect({ output, status }).toEqual({ output: expect.stringContaining('to the reporter'), status: 0 });
});
