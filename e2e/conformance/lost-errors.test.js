// Errors that Mocha alone would never hear of.
const fs = require('node:fs');
const path = require('node:path');
const { runNode, writeFiles } = require('../support/run');

const SPEC = `
const assert = require('node:assert');
const { EventEmitter } = require('node:events');
const { fakeAsync, tickAsync } = require('tickzone/testing');
const shared = new Error('shared');
it('catches a shared error', fakeAsync(() => {
  assert.throws(() => new EventEmitter().on('x', () => { throw shared; }).emit('x'));
}));
it('throws it from a timer', (done) => {
  const timer = setTimeout(done, 300);
  setTimeout(() => { throw shared; }, 5);
  after = () => clearTimeout(timer);
});
it('does not await tickAsync', fakeAsync(async () => {
  setTimeout(assert.fail, 10, 'from the timer');
  tickAsync(10);
}));
let after;
afterEach(() => after?.());`;

test.each([[[]], [['--require', 'tickzone/mocha']]])('fail their own tests under mocha %j', async (flags) => {
  fs.mkdirSync(path.join(__dirname, '.tmp'), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(__dirname, '.tmp/run-'));
  writeFiles(cwd, { 'package.json': '{}', 'a.spec.js': SPEC });
  const mocha = path.join(__dirname, 'node_modules/mocha/bin/mocha.js');
  const { status, stdout } = await runNode([mocha, ...flags, '-R', 'json', 'a.spec.js'], { cwd });
  fs.rmSync(cwd, { recursive: true });

  expect(JSON.parse(stdout).tests.map(({ title, err }) => [title, err.message])).toEqual([
    ['catches a shared error', undefined],
    ['throws it from a timer', expect.stringMatching(/^shared/)],
    ['does not await tickAsync', expect.stringMatching(/^from the timer/)],
  ]);
  expect(status).toBe(2);
});
