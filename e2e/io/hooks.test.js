// Real work that a hook begins.
const { runUnder } = require('../support/runners');

const SPEC = `
  const assert = require('node:assert');
  const { spawn } = require('node:child_process');
  const { readFile } = require('node:fs/promises');
  const { fakeAsync, useFakeAsync } = require('tickzone/testing');
  const [first, last] = [globalThis.beforeAll ?? before, globalThis.afterAll ?? after];
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const digest = () => crypto.subtle.digest('SHA-256', Buffer.alloc(1 << 23));

  let work;
  async function holdsTime() {
    const [start, guard] = [Date.now(), sleep(1)];
    await work;
    assert.equal(Date.now(), start);
    await guard;
  }

  describe('on the clock', () => {
    useFakeAsync();
    beforeEach(() => { work = digest(); });
    it('holds time for the work of a synchronous hook', holdsTime);
  });

  describe('off the clock', () => {
    beforeEach(() => { work = readFile(__filename); });
    it('holds time for the read of a plain hook', fakeAsync(holdsTime));
  });

  describe('on a shared clock', () => {
    useFakeAsync({ clock: 'shared' });
    let child;
    first(() => { child = spawn(process.execPath, ['-e', 'process.stdin.resume()']); });
    last(() => { child.kill(); });
    it('holds no time for a child from before the test', () => sleep(1000));
    it('still holds time for its own work', () => ((work = digest()), holdsTime()));
  });`;

test.each(['jest', 'mocha'])('under %s', async (runner) => {
  const { tests } = await runUnder[runner]({ files: { 'hooks.spec.cjs': SPEC }, setUp: true });
  expect(Object.values(tests).map(({ status, message }) => message || status)).toEqual(
    Array(4).fill('passed'),
  );
});
