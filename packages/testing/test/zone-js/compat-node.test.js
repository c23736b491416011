// tickzone/compat where timers are Node's.
require('tickzone/compat');
const fs = require('node:fs');
const { fakeAsync, tick } = require('tickzone/testing');

test('clearImmediate cancels', fakeAsync(() => {
  const [cleared, kept] = [jest.fn(), jest.fn()];
  clearImmediate(setImmediate(cleared));
  setImmediate(kept);
  tick();
  expect([cleared.mock.calls.length, kept.mock.calls.length]).toEqual([0, 1]);
}));

test('a handle has unref and refresh', fakeAsync(() => {
  const fired = jest.fn();
  const handle = setTimeout(fired, 10).unref();
  tick(9);
  handle.refresh();
  tick(9);
  expect([handle.hasRef(), fired.mock.calls.length]).toEqual([false, 0]);
  tick(1);
  expect(fired).toHaveBeenCalledTimes(1);
}));

test('pendingTimers has ids that clear', fakeAsync(() => {
  const spec = Zone.current.get('FakeAsyncTestZoneSpec');
  setTimeout(() => {}, 10);
  clearTimeout(spec.pendingTimers[0]);
  expect(spec.getTimerCount()).toBe(0);
}));

test('a file read is an unknown macrotask', () => {
  expect(fakeAsync(() => fs.readFile(__filename, () => {}))).toThrow(
    new Error('Unknown macroTask scheduled in fake async test: fs.readFile'),
  );
});
