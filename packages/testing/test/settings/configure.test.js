const { configure, fakeAsync, tick } = require('tickzone/testing');

test('a test above configure keeps the old defaults', fakeAsync(() => {
  expect(Date.now()).not.toBe(0);
}));

configure({ now: 0 });

test('a test below it gets the new ones', fakeAsync(() => {
  tick(5);
  expect(Date.now()).toBe(5);
}));

test("a test's own options win", fakeAsync(() => expect(Date.now()).toBe(7), { now: 7 }));

test('an unknown option throws and changes nothing', () => {
  expect(() => configure({ now: 9, leak: 'warn' })).toThrow(/unknown option 'leak'/);
  expect(() => configure()).toThrow(/options must be an object/);
  expect(fakeAsync(() => Date.now())()).toBe(0);
});

describe('configure in a hook', () => {
  beforeAll(() => configure({ now: 100 }));

  test('reaches the tests that run after it', fakeAsync(() => expect(Date.now()).toBe(100)));
});
