const { types } = require('node:util');
const vm = require('node:vm');
const { fakeAsync, realTime, setSystemTime, tick } = require('tickzone/testing');

const START = Date.UTC(2001, 1, 3);
const onClock = (body) => fakeAsync(body, { now: START });
const Untouched = vm.runInNewContext('Date');

afterEach(() => {
  jest.restoreAllMocks();
});

test('the constructor has the shape and the text of the native one', () => {
  const shape = (target) =>
    Reflect.ownKeys(target).map((key) => {
      const { value, ...flags } = Object.getOwnPropertyDescriptor(target, key);
      return [key, flags, typeof value === 'function' ? [value.name, value.length] : typeof value];
    });
  expect(shape(Date)).toEqual(shape(Untouched));
  expect(shape(Date.prototype)).toEqual(shape(Untouched.prototype));
  expect([Date.name, Date.length, String(Date)]).toEqual(['Date', 7, String(Untouched)]);
  for (const each of [Date, Date.now])
    expect(Function.prototype.toString.call(each)).toContain('[native code]');
  expect(() => new Date.now()).toThrow(TypeError);
});

test('a date is a native one, whichever side of the clock made it', () => {
  const outside = new Date(START);
  const inside = onClock(() => new Date())();
  expect(inside).toStrictEqual(outside);
  expect([inside.constructor, Object.getPrototypeOf(inside)]).toEqual([Date, Date.prototype]);
  expect([inside instanceof Date, types.isDate(inside), Reflect.ownKeys(inside)]).toEqual([true, true, []]);
});

test.each(
  [[undefined], [null], [0], ['2020-02-02'], [2020, 1], [2020, 1, 2, 3, 4, 5, 6]].map((args) => [args]),
)(
  'new Date(...%j) ignores the clock',
  onClock((args) => expect(+new Date(...args)).toBe(+new Untouched(...args))),
);

test(
  'a call without new ignores its arguments',
  onClock(() => {
    expect(Date(0)).toBe(new Date(START).toString());
  }),
);

test(
  'a subclass keeps its prototype, statics and text',
  onClock(() => {
    class Stamp extends Date {
      label = 'stamp';
    }
    const stamp = new Stamp();
    expect([stamp instanceof Stamp, stamp.constructor, stamp.label, +stamp, Stamp.now()]).toEqual([
      true,
      Stamp,
      'stamp',
      START,
      START,
    ]);
    expect(new Date()).not.toBeInstanceOf(Stamp);
    expect(String(Stamp)).toMatch(/^class Stamp/);
  }),
);

test(
  'a spy on Date.now sees the clock, can overrule it, and comes off',
  onClock(() => {
    const spy = jest.spyOn(Date, 'now');
    expect(Date.now()).toBe(START);
    spy.mockReturnValue(5);
    tick(10);
    expect([Date.now(), +new Date()]).toEqual([5, START + 10]);
    spy.mockRestore();
    expect(Date.now()).toBe(START + 10);
  }),
);

test('the harness works while a spy stands for Date, and the clock is back afterwards', () => {
  const fixed = new Date(5);
  const spy = jest.spyOn(globalThis, 'Date').mockImplementation(() => fixed);
  onClock(() => {
    setSystemTime('2002-01-01T00:00:00Z');
    tick(10);
    expect(new Date()).toBe(fixed);
    spy.mockRestore();
    expect(new Date().toISOString()).toBe('2002-01-01T00:00:00.010Z');
  })();
});

test.each([[START], [new Date(START)], ['2001-02-03T00:00:00Z']])('the option now takes %p', (now) => {
  expect(fakeAsync(() => Date.now(), { now })()).toBe(START);
});

test(
  'time stands still between advances, and only for the test',
  onClock(() => {
    const real = realTime(Date.now);
    while (realTime(Date.now) === real);
    expect(Date.now()).toBe(START);
  }),
);

test(
  'setSystemTime moves no timer',
  onClock(() => {
    const seen = [];
    setTimeout(() => seen.push(Date.now()), 100);
    setSystemTime(START * 2);
    tick(99);
    setSystemTime(0);
    tick(1);
    expect(seen).toEqual([1]);
  }),
);
