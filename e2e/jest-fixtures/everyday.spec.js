// Ordinary use, to run under each of Jest's and Node's options.
const { AsyncLocalStorage } = require('node:async_hooks');
const { once } = require('node:events');
const { Worker } = require('node:worker_threads');
const { fakeAsync, tick, waitForAsync } = require('tickzone/testing');
const { retry } = require('./retry');

test('passed: drives native await', fakeAsync(() => {
  const task = jest.fn().mockRejectedValueOnce(new Error('busy')).mockResolvedValue('done');
  const done = jest.fn();
  retry(task).then(done);
  tick(60_000);
  expect(done).toHaveBeenCalledWith('done');
}));

test('failed: leaks', fakeAsync(() => void retry(() => Promise.reject(new Error('busy')))));

test('passed: keeps one runtime after resetModules', fakeAsync(() => {
  jest.resetModules();
  expect(require('tickzone/testing').tick).toBe(tick);
  expect(require('tickzone').Zone).toBe(Zone);
}));

test("passed: keeps the user's AsyncLocalStorage", fakeAsync(async () => {
  const storage = new AsyncLocalStorage();
  const stores = await Promise.all(
    ['a', 'b'].map((store, index) =>
      storage.run(
        store,
        () => new Promise((resolve) => setTimeout(() => resolve(storage.getStore()), index)),
      ),
    ),
  );
  expect(stores).toEqual(['a', 'b']);
}));

test('passed: runs in a worker thread', waitForAsync(async () => {
  const source = `
    const { fakeAsync, flush } = require(${JSON.stringify(require.resolve('tickzone/testing'))});
    setImmediate(fakeAsync(() => {
      (async () => setTimeout(() => {}, await 500))();
      require('node:worker_threads').parentPort.postMessage(flush());
    }));`;
  const [elapsed] = await once(new Worker(source, { eval: true }), 'message');
  expect(elapsed).toBe(500);
}));
