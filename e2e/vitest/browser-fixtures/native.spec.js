// Without the plug-in.
import { fakeAsync, flush, realTime, tick, waitForAsync } from 'tickzone/testing';
import { describe, expect, test, vi } from 'vitest';
import { save, startAutosave } from './editor';

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

// It escapes from no test.
(async () => {
  for (;;) await sleep(1);
})();

describe('FAILS:', () => {
  test('a leak in a synchronous body', fakeAsync(() => {
    startAutosave();
    flush();
  }));
  test('a leak in an async body', fakeAsync(async () => await startAutosave()));
  test('a leak after many awaits', fakeAsync(() => {
    (async () => {
      for (let hop = 0; hop < 20; hop++) await null;
      setInterval(() => {}, 100);
    })();
  }));
  test('a leak in a timer', fakeAsync(() => {
    setTimeout(startAutosave, 10);
    tick(10);
  }));
  test('a rejection in a synchronous body', fakeAsync(() => void save()));
  test('a rejection in an async body', fakeAsync(async () => void save()));
  test('a wait on real time', fakeAsync(async () => {
    await sleep(1);
    await sleep(1);
  }));
  test('a reading of real time', fakeAsync(async () => {
    await null;
    expect(Date.now()).toBeGreaterThan(0);
  }));
  test('a tick', fakeAsync(async () => {
    await null;
    tick();
  }));
  test('work that waitForAsync would not wait for', waitForAsync(() => void startAutosave()));
});

test('then chains need no plug-in', fakeAsync(() => {
  const seen = vi.fn();
  sleep(100).then(seen);
  tick(100);
  expect(seen).toHaveBeenCalled();
}));

test('an await with nothing but assertions after it passes', fakeAsync(async () => {
  expect(await sleep(60_000).then(() => 'slept')).toBe('slept');
}));

test("another's async loop fails no test", fakeAsync(() => realTime(() => sleep(30))));

test('a timer may be set in the root zone on purpose', fakeAsync(() => {
  globalThis.Zone.root.run(() => setTimeout(() => {}));
}));

test('a plain test awaits and sleeps as ever, also after a call by hand', async () => {
  fakeAsync(() => tick(5))();
  await null;
  await sleep(1);
  await vi.waitFor(() => sleep(1));
});
