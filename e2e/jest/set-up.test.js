const { runJest } = require('../support/run');
const { expectStatusesAsTitled, fixtures, SET_UP } = require('./support');

const statuses = ({ tests }) =>
  Object.fromEntries(Object.entries(tests).map(([title, { status }]) => [title, status]));

describe.each(['jest29', 'jest30'])('%s', (project) => {
  test('a file with every modifier gives the same counts and statuses with and without Tickzone', async () => {
    const run = (config) =>
      runJest(project, { fixtures: fixtures('modifiers.spec.js', 'only.spec.js'), config });
    const counts = ({ report }) => Object.entries(report).filter(([key]) => key.startsWith('num'));
    const plain = await run({});
    expect(new Set(Object.values(statuses(plain)))).toEqual(new Set(['passed', 'failed', 'pending', 'todo']));
    for (const option of ['setupFiles', 'setupFilesAfterEnv']) {
      const wrapped = await run({ [option]: SET_UP });
      expect(statuses(wrapped)).toEqual(statuses(plain));
      expect(counts(wrapped)).toEqual(counts(plain));
    }
  });

  test.each([
    ['setupFiles', 'node'],
    ['setupFilesAfterEnv', 'jsdom'],
  ])('from %s under %s, each fault fails its own test and no other', async (option, testEnvironment) => {
    const config = { [option]: SET_UP, testEnvironment };
    const result = await runJest(project, {
      fixtures: fixtures('verdicts.spec.js', 'retries.spec.js'),
      config,
    });
    expectStatusesAsTitled(result, 55);
    const messages = {
      'virtual leak': /^Error: 1 timer\(s\) still in the queue/,
      'real leak': /^Error: 1 timer\(s\) still in the queue[^]*On real time[^]*verdicts\.spec\.js/,
      'real interval': /^Error: 1 periodic timer\(s\) still in the queue/,
      'throwing real timer': /in a real timer/,
      'throwing nextTick': /in a tick/,
      'stream error': /in a stream/,
      'real stream error': /in a real stream/,
      'native rejection': /in a function/,
      'real native rejection': /in a real function/,
      'a concurrent timeout': /waitForAsync was still waiting[^]*setInterval 5 ms/,
    };
    for (const [title, message] of Object.entries(messages)) {
      expect(result.tests[`failed: ${title}`].message).toMatch(message);
    }
  });

  test.each(['node', 'jsdom'])(
    'works in ESM mode without injected globals under %s',
    async (testEnvironment) => {
      const config = { setupFiles: SET_UP, injectGlobals: false, testEnvironment };
      const nodeArgs = ['--experimental-vm-modules'];
      expectStatusesAsTitled(
        await runJest(project, { fixtures: fixtures('module.spec.mjs'), config, nodeArgs }),
        3,
      );
    },
  );

  test('an error from work that outlives its test fails the file, names the test, and spares the next', async () => {
    const source = `
      let open;
      const gate = new Promise((resolve) => (open = resolve));
      test('first', () => void gate.then(() => { throw new Error('too late'); }));
      test('second', () => new Promise((resolve) => setTimeout(resolve, 5, open())));`;
    const result = await runJest(project, {
      files: { 'late.spec.js': source },
      config: { setupFiles: SET_UP },
    });
    expect(statuses(result)).toEqual({ first: 'passed', second: 'passed' });
    expect(result.status).toBe(1);
    expect(result.output).toMatch(/too late[^]*the test 'first'/);
  });

  test.each([
    ['a promise', "require('node:fs/promises').readFile"],
    ['a callback', "require('node:util').promisify(require('node:fs').readFile)"],
  ])('so does one from a file read by %s that the last test did not wait for', async (_, readFile) => {
    const source = `
      const { fakeAsync, flush } = require('tickzone/testing');
      const readFile = ${readFile};
      test('only', fakeAsync(() => {
        (async () => {
          for (let i = 0; i < 5; i++) await readFile(__filename);
          throw new Error('too late');
        })();
        flush();
      }));`;
    const result = await runJest(project, {
      files: { 'late.spec.js': source },
      config: { setupFiles: SET_UP },
    });
    expect(result.status).toBe(1);
    expect(result.output).toMatch(/too late[^]*the test 'only'/);
  });

  test('a generator function is refused as a body, rather than passed without running', async () => {
    const source = `
      const { explore, fakeAsync, waitForAsync } = require('tickzone/testing');
      test('failed: fakeAsync', fakeAsync(function* () {}));
      test('failed: waitForAsync', waitForAsync(async function* () {}));
      test('failed: explore', explore(function* () {}));`;
    const result = await runJest(project, { files: { 'generator.spec.js': source } });
    expectStatusesAsTitled(result, 3);
    for (const { message } of Object.values(result.tests)) expect(message).toMatch(/is a generator function/);
  });

  test('with no set-up file, useFakeAsync does not disturb the fakeAsync tests outside its describe', async () => {
    const source = `
      const { fakeAsync, tick, useFakeAsync } = require('tickzone/testing');
      const ticksOverAwait = fakeAsync(() => {
        let woke = false;
        (async () => (woke = await new Promise((resolve) => setTimeout(resolve, 5, true))))();
        tick(5);
        expect(woke).toBe(true);
      });
      beforeAll(ticksOverAwait);
      beforeEach(ticksOverAwait);
      describe('on the clock', () => {
        useFakeAsync();
        test('passed: inside', ticksOverAwait);
      });
      test('passed: native await', ticksOverAwait);
      test('passed: done', fakeAsync((done) => void setTimeout(done, 60000)));`;
    expectStatusesAsTitled(await runJest(project, { files: { 'beside.spec.js': source } }), 3);
  });

  test('useFakeAsync needs no set-up file, and configure reaches only the tests below it', async () => {
    const files = {
      'use.spec.js': `
        const { tick, useFakeAsync } = require('tickzone/testing');
        describe('on the clock', () => {
          useFakeAsync({ now: 0 });
          beforeEach(() => tick(5));
          test('passed: shares a clock', () => expect(Date.now()).toBe(5));
          test('failed: leaks', () => void setTimeout(() => {}, 5));
        });
        test('passed: is left alone', () => expect(tick).toThrow('outside fakeAsync'));`,
      'configure.spec.js': `
        require('tickzone/jest');
        test('failed: above', () => void setTimeout(() => {}, 300));
        require('tickzone/testing').configure({ leaks: 'ignore' });
        test('passed: below', () => void setTimeout(() => {}, 300));`,
    };
    expectStatusesAsTitled(await runJest(project, { files }), 5);
  });
});
