const { fakeAsync } = require('tickzone/testing');
const assert = require('node:assert/strict');
const { after, before, test } = require('node:test');

const runner = { test: (title, body) => test(title, { timeout: 5000 }, () => body()), before, after };
require('./cases')(runner);
require('./advance-cases')(runner);

test('time holds for a dynamic import', () =>
  fakeAsync(async () => {
    const start = Date.now();
    const guard = setTimeout(() => {}, 1);
    await import('fast-check');
    clearTimeout(guard);
    assert.equal(Date.now(), start);
  })());
