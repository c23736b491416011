// A preset's set-up file runs before Tickzone's, and may swap in globals of its own, as React Native's does.
const { runJest } = require('../support/run');
const { SET_UP } = require('./support');

const preset = (now) => `
  Object.defineProperty(globalThis, 'performance', { value: { now: ${now} }, writable: true });
  globalThis.requestAnimationFrame = (callback) => setTimeout(() => callback(jest.now()), 0);
  globalThis.cancelAnimationFrame = (id) => clearTimeout(id);`;

const FOLLOWS = `
  const { fakeAsync, tick } = require('tickzone/testing');
  test('follows', fakeAsync(() => {
    const frame = jest.fn();
    requestAnimationFrame(frame);
    tick(100);
    expect([performance.now(), frame.mock.calls]).toEqual([1100, [[1016]]]);
  }, { now: 1000 }));
  test('is real off the clock', () => expect(performance.now()).toBeGreaterThan(1e12));`;

const OVERRULED = `
  test('can be overruled', fakeAsync(() => {
    performance.now.mockReturnValueOnce(7);
    expect([performance.now(), performance.now()]).toEqual([7, 1000]);
  }, { now: 1000 }));`;

test.each([
  ['jest.fn(Date.now)', FOLLOWS + OVERRULED, 3],
  ['Date.now', FOLLOWS, 2],
])("a preset's performance.now that is %s follows the clock", async (now, spec, count) => {
  const files = { 'preset.js': preset(now), 'a.spec.js': spec };
  const { tests } = await runJest('jest30', { files, config: { setupFiles: ['./preset.js', ...SET_UP] } });
  expect(Object.values(tests)).toEqual(Array(count).fill({ status: 'passed', message: '' }));
});
