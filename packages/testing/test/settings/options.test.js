const { checkOptions, CONFIGURATION_RULES, FAKE_ASYNC_RULES } = require('../../src/settings/options');

const check = (options, rules = FAKE_ASYNC_RULES) => checkOptions('fakeAsync', options, rules);

test.each([
  ['now', [0, new Date(5), '2020-01-01'], [NaN, new Date(NaN), 'soon', null, {}]],
  ['timeZone', ['UTC', 'Asia/Tokyo'], ['Mars/Olympus', '', 9]],
  ['flush', [true, false], [1, 'true', null]],
  ['leaks', ['fail', 'warn', 'ignore'], ['error', true]],
  ['allowLeaks', [[], ['swr', '@scope/name', /poll/]], ['swr', ['./src/cache.js'], [''], [1], new Array(1)]],
  ['realTimeIn', [['fast-check']], [[/fast-check/], 'fast-check']],
  ['timeLimit', [0, Infinity, 'runner'], [-1, NaN, '5']],
  ['minDelay', [0, 0.5], [Infinity, -1]],
  ['random', [0, -42], [0.5, 2 ** 53, '1']],
  ['taskLimit', [1, Infinity], [0, 1.5]],
])('%s takes %p, and refuses %p by name', (name, good, bad) => {
  for (const value of good) expect(check({ [name]: value })).toEqual({ [name]: value });
  for (const value of bad)
    expect(() => check({ [name]: value })).toThrow(`fakeAsync(): the option ${name} must be`);
});

test('gives a copy, without what is undefined, that later edits do not reach', () => {
  const options = { allowLeaks: ['swr'], flush: undefined };
  const checked = check(options);
  options.allowLeaks.push('rxjs');
  expect(checked).toStrictEqual({ allowLeaks: ['swr'] });
});

test.each(['flsuh', 'toString', 'strictFlush'])('lists the options in place of %s', (name) => {
  expect(() => check({ [name]: true })).toThrow(new RegExp(`unknown option '${name}'.*now, .*flush`));
});

test('configure has every option of fakeAsync, and more', () => {
  expect(CONFIGURATION_RULES).toMatchObject(FAKE_ASYNC_RULES);
  expect(check({ strictFlush: false }, CONFIGURATION_RULES)).toEqual({ strictFlush: false });
});

test.each([
  [null, 'options must be an object, but is null.'],
  [[], 'options must be an object'],
  [new Date(0), 'pass { now: date }'],
])('says what is wrong with %p in place of options', (options, text) => {
  expect(() => check(options)).toThrow(text);
});
