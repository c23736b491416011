const { fakeAsync } = require('tickzone/testing');

jest.retryTimes(1);
let attempts = 0;

test('passed: leaks on its first try only', fakeAsync(() => {
  if (++attempts === 1) setTimeout(() => {}, 50);
}));
test('failed: leaks on every try', fakeAsync(() => void setTimeout(() => {}, 50)));
afterAll(() => expect(attempts).toBe(2));
