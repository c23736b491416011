// Where `process.env.TZ` could not do it: in a worker thread, and in tests that run at once.
const { runUnder } = require('../support/runners');

const SPEC = `
  import { isMainThread } from 'node:worker_threads';
  import { test, vi } from 'vitest';
  import { fakeAsync, realTime, tickAsync } from 'tickzone/testing';
  const pause = () => realTime(() => new Promise((resolve) => setTimeout(resolve, 5)));
  const local = () => [new Date(2030, 0, 1).getTime() - Date.UTC(2030, 0, 1), new Date(0).toLocaleTimeString('en-GB')];
  const machine = local();

  for (const [timeZone, hours, time] of [['Asia/Tokyo', 9, '09:00:00'], ['America/Lima', -5, '19:00:00']]) {
    test.concurrent(timeZone, fakeAsync(async ({ expect }) => {
      for (const wait of [pause, tickAsync, pause]) {
        await wait();
        expect(local()).toEqual([-hours * 3_600_000, time]);
      }
    }, { timeZone }));
  }
  test.concurrent('a plain test beside them', async ({ expect }) => {
    await pause();
    expect([isMainThread, local()]).toEqual([false, machine]);
  });
  test("with Vitest's own Date", fakeAsync(({ expect }) => {
    for (const turnOn of [() => vi.setSystemTime(0), () => vi.useFakeTimers()]) {
      turnOn();
      expect([...local(), Date.parse('1/1/1970 09:00')]).toEqual([-9 * 3_600_000, '09:00:00', 0]);
      vi.useRealTimers();
    }
  }, { timeZone: 'Asia/Tokyo' }));`;

test("in Vitest's threads, each test has its own time zone", async () => {
  const { tests } = await runUnder.vitest({
    setUp: true,
    files: { 'a.spec.mjs': SPEC },
    config: { pool: 'threads' },
  });
  expect(Object.values(tests).map(({ status, message }) => message || status)).toEqual(
    Array(4).fill('passed'),
  );
});
