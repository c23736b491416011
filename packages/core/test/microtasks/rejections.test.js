require('tickzone');
const { runProgram } = require('../support/child');
const { pause, sleep } = require('../support/time');
const { catchingZone, noop, thrower } = require('../support/zones');

const error = new Error('boom');
const fail = thrower(error);

test.each([
  ['Promise.reject', () => Promise.reject(error)],
  ['an executor', () => new Promise(fail)],
  ['the end of a chain', () => Promise.resolve().then(fail).then(noop).finally(noop)],
  ['an adopted promise', () => Promise.resolve().then(() => Promise.reject(error))],
  ['a combinator', () => Promise.all([Promise.reject(error), Promise.reject(error)])],
  ['a subclass', () => class extends Promise {}.reject(error).then(noop)],
  ['an async function', async () => fail()],
  ['an async function after an await', async () => fail(await null)],
  ['nested async functions', async () => await (async () => fail(await null))()],
  [
    'an async generator',
    () =>
      (async function* () {
        yield fail();
      })().next(),
  ],
])('an unhandled rejection from %s reaches its zone once', async (_, reject) => {
  const { zone, errors } = catchingZone();
  zone.run(reject);
  await pause();
  expect(errors).toEqual([error]);
});

test.each([
  ['at once', (promise) => promise.catch(noop)],
  ['a microtask later', (promise) => queueMicrotask(() => promise.catch(noop))],
  ['by an await', (promise) => (async () => await promise)().catch(noop)],
  ['from the root zone', (promise) => Zone.root.run(() => promise.catch(noop))],
])('a rejection that is handled %s is no error', async (_, handle) => {
  const { zone, errors } = catchingZone();
  zone.run(() => [Promise.reject(error), (async () => fail())()].forEach(handle));
  await pause();
  expect(errors).toEqual([]);
});

test('a rejection belongs to the zone of the last then', async () => {
  const [first, last] = [catchingZone(), catchingZone()];
  const promise = first.zone.run(() => sleep(1).then(fail));
  last.zone.run(() => promise.then(noop));
  await promise.catch(noop);
  await pause();
  expect([first.errors, last.errors]).toEqual([[], [error]]);
});

describe('the host', () => {
  /** Runs `program` without Tickzone, in its root zone, and in a zone that takes no errors. */
  function runThreeWays(program, ...flags) {
    return [
      program,
      `() => { require('tickzone'); (${program})() }`,
      `() => require('tickzone').Zone.root.fork({ name: 'zone' }).run(${program})`,
    ].map((source) => runProgram(source, ...flags));
  }

  test('hears of unhandled and late-handled rejections as it does without Tickzone', () => {
    const [bare, ...loaded] = runThreeWays(() => {
      const promises = [Promise.reject('a'), (async () => Promise.reject('b'))(), Promise.reject('c').then()];
      process.on('unhandledRejection', (reason, promise) => console.log(reason, promises.indexOf(promise)));
      process.on('rejectionHandled', (promise) => console.log('handled', promises.indexOf(promise)));
      setTimeout(() => promises.forEach((promise) => promise.catch(() => {})));
    });
    expect(bare.lines).toHaveLength(6);
    expect(loaded).toEqual([bare, bare]);
  });

  test('ends the process where nobody listens', () => {
    for (const { status, stderr } of runThreeWays(() => void Promise.reject(new Error('fatal')).then())) {
      expect([status, stderr]).toEqual([1, expect.stringContaining('Error: fatal')]);
    }
  });

  test('hears nothing of a rejection that a zone took, even once it is handled', () => {
    const result = runProgram(() => {
      require('tickzone');
      const onHandleError = (_delegate, _current, _target, reason) => !!console.log(reason);
      const promise = Zone.root.fork({ name: 'zone', onHandleError }).run(() => Promise.reject('taken'));
      setTimeout(() => promise.catch(() => {}));
    });
    expect(result).toEqual({ status: 0, stderr: '', lines: ['taken'] });
  });
});

test("a rejection reaches its zone after Jest's own code has assigned process.emit", async () => {
  const realProcess = require('node:vm').runInThisContext('process');
  const before = realProcess.emit;
  const { zone, errors } = catchingZone();
  realProcess.emit = require('node:events').prototype.emit;
  zone.run(async () => fail());
  await pause();
  realProcess.emit = before;
  expect(errors).toEqual([error]);
  expect(realProcess.emit).toBe(before);
});
