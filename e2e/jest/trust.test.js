const { runJest } = require('../support/run');
const { expectStatusesAsTitled, SET_UP } = require('./support');

const BATCHER = `let queue;
  exports.batch = (job) => {
    if (!queue) setTimeout(() => queue.splice(0).forEach((each) => each(), (queue = undefined)), 30);
    (queue ??= []).push(job);
  };`;
const HEAD = `const { configure, fakeAsync, tick, useFakeAsync, waitForAsync } = require('tickzone/testing');
  const { batch } = require('batcher');
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));\n`;
const run = (specs, setupFiles = SET_UP) => {
  const files = Object.fromEntries(
    Object.entries(specs).map(([name, text]) => [`${name}.spec.js`, HEAD + text]),
  );
  return runJest('jest30', {
    files: { ...files, 'node_modules/batcher/index.js': BATCHER },
    config: { setupFiles },
  });
};
const count = (text, part) => text.split(part).length - 1;

const UNCALLED = `test('passed: never calls its function', () => {
  fakeAsync(() => expect(1).toBe(2));
  fakeAsync(() => {})();
});`;
const JUMPS = `for (const name of ['one', 'two']) test('passed: jumps ' + name, fakeAsync(async () => {
  jest.useFakeTimers();
  const paused = sleep(50_000);
  jest.advanceTimersByTime(50);
  await paused;
  jest.useRealTimers();
}));`;

describe('with the set-up file', () => {
  let result;
  beforeAll(async () => {
    result = await run({
      dependency: `
        test("failed: leaves a dependency's timer", () => batch(() => {}));
        test('passed: finds it running', () => new Promise(batch), 2000);
        configure({ allowLeaks: ['batcher'], stacks: 'none' });
        test('passed: is excused', () => batch(() => {}));
        test('passed: finds the excused timer running', () => new Promise(batch), 2000);
        test('failed: leaks from its callback', () => new Promise((done) => batch(() => done(void setTimeout(() => {}, 900)))));`,
      warn: `configure({ leaks: 'warn' });
        let fired = 0;
        const leak = () => void setTimeout(() => fired++, 200);
        for (const name of ['a', 'b', 'c']) test('passed: warns ' + name, leak);
        test('passed: the timers still fire', () => sleep(250).then(() => expect(fired).toBe(3)));`,
      steps: `let timer;
        const onTimer = jest.fn();
        afterEach(() => clearTimeout(timer));
        test('passed: is slow', () => {
          timer = setTimeout(onTimer, 5);
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
        });
        test('passed: no timer fired between the steps', () => expect(onTimer).not.toHaveBeenCalled());
        test('failed: throws after done', (done) => {
          Promise.resolve().then(() => { done(); throw new Error('the cause'); }).catch(done).catch(() => {});
        });
        describe('rows', () => {
          useFakeAsync({ stallLimit: 20 });
          test.each([60])('passed: waits on real time behind each', waitForAsync(async (ms) => {
            await new Promise((resolve) => Zone.root.run(() => setTimeout(resolve, ms)));
            expect(() => tick()).toThrow('outside fakeAsync');
          }));
        });`,
      uncalled: UNCALLED,
      jumps: JUMPS,
      meant: `configure({ autoAdvance: true });${JUMPS}`,
    });
  });

  test('each test passes or fails as its title says', () => expectStatusesAsTitled(result, 16));

  test('an error that follows done is in the report', () => {
    expect(result.tests['failed: throws after done'].message).toContain('Reason: Error: the cause');
  });

  test("leaks: 'warn' warns once for a line, with a count", () => {
    expect(count(result.output, 'console.warn')).toBe(1);
    expect(result.output).toContain('3 tests in this file left 3 timers from one line');
  });

  test('a function that is never called gets one warning, with its line', () => {
    expect(count(result.stderr, 'never called it')).toBe(1);
    expect(result.stderr).toMatch(/never called it.*\n.*uncalled\.spec\.js:5:/);
  });

  test("a jump after Jest's advance gets one warning, unless autoAdvance was given", () => {
    expect(count(result.stderr, 'the clock jumped another 49950 ms')).toBe(1);
  });
});

test.each([
  ['no set-up file', [], 1],
  ['compat', ['tickzone/compat'], 0],
])('with %s, set-up %j, an uncalled function gets %i warning(s)', async (_, setUp, warnings) => {
  expect(count((await run({ uncalled: UNCALLED }, setUp)).stderr, 'never called it')).toBe(warnings);
});

test("allowLeaks knows a function's own name behind Babel's source maps", async () => {
  const spec = `const { fakeAsync } = require('tickzone/testing');
    function startPoller() { setInterval(() => {}, 5); }
    function startOther() { setInterval(() => {}, 5); }
    test('passed: is named', fakeAsync(startPoller, { allowLeaks: [/^startPoller$/] }));
    test('failed: is not', fakeAsync(startOther, { allowLeaks: [/^startPoller$/] }));`;
  const result = await runJest('jest30', { files: { 'a.spec.js': spec }, config: { preset: 'tickzone' } });
  expectStatusesAsTitled(result, 2);
  expect(result.tests['failed: is not'].message).toContain('allowLeaks: [/^startOther ');
});
