const { fakeAsync, tick } = require('tickzone/testing');

const HOUR = 3_600_000;

describe('a listener from import time', () => {
  const target = new EventTarget();
  const saved = jest.fn();
  target.addEventListener('change', () => setTimeout(saved, 100));

  test('acts on the clock of the test that sets it off', fakeAsync(() => {
    target.dispatchEvent(new Event('change'));
    tick(100);
    expect(saved).toHaveBeenCalledTimes(1);
  }));

  test('leaks for that test', () => {
    expect(fakeAsync(() => void target.dispatchEvent(new Event('change')))).toThrow('1 timer(s)');
  });
});

describe.each([
  ['onmessage', (port, listener) => (port.onmessage = listener)],
  ['on', (port, listener) => port.on('message', listener)],
])('a scheduler that posts to its own port, and listens with %s', (_, listen) => {
  const { port1, port2 } = new MessageChannel();
  const jobs = [];
  listen(port1, () => jobs.shift()());
  const schedule = (job) => (jobs.push(job), port2.postMessage(null));
  afterAll(() => port1.close());

  test('runs its jobs on the clock', fakeAsync(async () => {
    const start = Date.now();
    await new Promise((resolve) => schedule(() => schedule(() => setTimeout(resolve, HOUR))));
    expect(Date.now() - start).toBe(HOUR);
  }));

  test('hides no leak', async () => {
    const body = fakeAsync(async () => {
      await new Promise((resolve) => schedule(() => resolve(void setTimeout(() => {}, 100))));
    });
    await expect(body()).rejects.toThrow('1 timer(s)');
  });
});
