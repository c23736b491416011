const fs = require('node:fs');
const { AsyncTestZoneSpec, background, waitForAsync } = require('tickzone/testing');
const { rejectionOf, sleep } = require('../support/helpers');

test('waits for timers, native awaits and real I/O that nobody returned', async () => {
  const log = [];
  await waitForAsync(() => {
    setTimeout(async () => {
      await sleep(2);
      await fs.promises.readFile(__filename);
      fs.stat(__filename, () => log.push('all ended'));
    }, 2);
  })();
  expect(log).toEqual(['all ended']);
});

test("waits for the function's promise, and passes this and arguments", async () => {
  const outside = sleep(10);
  const seen = [];
  await waitForAsync(async function (value) {
    await outside;
    seen.push(this, value);
  }).call(seen, 1);
  expect(seen).toEqual([seen, 1]);
});

test('waits for an interval until it is cleared', async () => {
  let runs = 0;
  await waitForAsync(() => {
    const interval = setInterval(() => ++runs === 3 && clearInterval(interval), 1);
  })();
  expect(runs).toBe(3);
});

test("does not wait for earlier, unref'd or background timers, and cancels the last", async () => {
  const earlier = setTimeout(() => {}, 1e7);
  let unreferenced;
  const beat = jest.fn();
  await waitForAsync(() => {
    unreferenced = setTimeout(() => {}, 1e7).unref();
    background(() => setInterval(beat, 1));
  })();
  beat.mockClear();
  await sleep(5);
  expect(beat).not.toHaveBeenCalled();
  [earlier, unreferenced].forEach(clearTimeout);
});

const error = new Error('boom');
const fail = () => {
  throw error;
};

test.each([
  ['the body', fail],
  ["the body's promise", async () => fail(await null)],
  ['a timer', () => void setTimeout(fail, 1)],
  ['a rejection', () => void sleep(1).then(fail)],
  ['a native async function', () => void (async () => fail(await fs.promises.stat(__filename)))()],
  ['an I/O callback', () => fs.stat(__filename, fail)],
  ['a stream listener', () => void fs.createReadStream(__filename).on('close', fail).resume()],
])('fails with an error from %s', async (_, body) => {
  expect(await rejectionOf(waitForAsync(body)())).toBe(error);
});

test('AsyncTestZoneSpec works as the spec of a plain fork', async () => {
  const callback = jest.fn();
  await new Promise((resolve, reject) => {
    Zone.current.fork(new AsyncTestZoneSpec(resolve, reject, 'mine')).run(() => setTimeout(callback, 3));
  });
  expect(callback).toHaveBeenCalled();
});
