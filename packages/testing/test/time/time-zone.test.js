const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const fc = require('fast-check');
const { fakeAsync, realTime, tickAsync, useFakeAsync } = require('tickzone/testing');
const { sleep } = require('../support/helpers');
const { FIELDS, readAll } = require('./local-readings');

const MINUTE = 60_000;
const NEW_YEAR = Date.UTC(2030, 0, 1);
const inZone = (timeZone, body) => fakeAsync(body, { timeZone, now: NEW_YEAR });
const localReadings = () => [new Date(NEW_YEAR).getHours(), +new Date(2030, 0, 1), Date.parse('1/1/2030')];

const untouched = Object.getOwnPropertyDescriptors(Date.prototype);
const machine = localReadings();

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test('no method of a date is patched until a test asks for a time zone', () => {
  fakeAsync(() => new Date().getHours())();
  expect(Object.getOwnPropertyDescriptors(Date.prototype)).toEqual(untouched);
});

test('a spy that was on at the first use overrules the time zone, and hides it from no later test', () => {
  const offset = inZone('Asia/Tokyo', () => new Date().getTimezoneOffset());
  jest.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(7);
  expect(offset()).toBe(7);
  jest.restoreAllMocks();
  expect(offset()).toBe(-540);
});

describe('as in a process that was started with TZ', () => {
  // Each with moments at which its clocks changed.
  const CHANGES = {
    'America/New_York': ['2030-03-10T07:00Z', '2030-11-03T06:00Z', '1883-11-18T17:00Z'],
    'Europe/Dublin': ['2030-03-31T01:00Z', '2030-10-27T01:00Z', '1916-05-21T02:25Z'],
    'America/St_Johns': ['2030-03-10T05:30Z', '2030-11-03T04:30Z'],
    'America/Sao_Paulo': ['2018-11-04T03:00Z', '2019-02-17T02:00Z'],
    'Australia/Lord_Howe': ['2030-04-06T15:00Z', '2030-10-05T15:30Z'],
    'Pacific/Chatham': ['2030-04-06T14:00Z', '2030-09-28T14:00Z'],
    'Pacific/Apia': ['2011-12-30T10:00Z'],
    'Asia/Kathmandu': ['1985-12-31T18:30Z'],
    'Africa/Monrovia': ['1972-01-07T00:44:30Z'],
    UTC: ['1970-01-01T00:00Z'],
  };

  function spellings(date) {
    const [day, time] = date.toISOString().slice(0, -1).split('T');
    const words = date.toUTCString().slice(0, -4);
    const slashed = `${date.getUTCMonth() + 1}/${date.getUTCDate()}/${date.getUTCFullYear()}`;
    const bare = [
      day,
      `${day}T${time}`,
      `${day} ${time}`,
      `${time} ${day}`,
      words,
      slashed,
      `${slashed} 1:30 PM`,
    ];
    const endings = ['', '', '', 'Z', '+05:45', '-0330', ' GMT', ' UTC-3', ' EDT', ' -0100', ' (UTC+1)', ' '];
    return bare.flatMap((start) => endings.map((ending) => start + ending));
  }

  function casesNear(changes) {
    const minutesOff = fc.oneof(fc.integer({ min: -90, max: 90 }), fc.integer({ min: -1500, max: 1500 }));
    const near = fc
      .tuple(fc.constantFrom(...changes.map(Date.parse)), minutesOff, fc.constantFrom(0, 0, -1, 1))
      .map(([change, minutes, ms]) => change + minutes * MINUTE + ms);
    const time = fc.oneof(near, near, near, fc.integer({ min: -7e13, max: 4e12 }));
    const parts = {
      time,
      local: time,
      length: fc.integer({ min: 2, max: 7 }),
      spelling: fc.nat(),
      setter: fc.constantFrom(...[...FIELDS, 'Year'].map((field) => `set${field}`)),
      values: fc.array(fc.oneof(fc.nat(3), fc.integer({ min: -40, max: 120 })), { maxLength: 4 }),
    };
    return fc.record(parts).map(({ local, length, spelling, ...rest }) => {
      const date = new Date(local);
      const texts = spellings(date);
      const fields = FIELDS.slice(0, Math.min(7, length + 2 * (spelling % 2))).map((each) =>
        date[`getUTC${each}`](),
      );
      return { ...rest, fields, text: texts[spelling % texts.length] };
    });
  }

  test.each(Object.keys(CHANGES))('%s', (timeZone) => {
    const cases = fc.sample(casesNear(CHANGES[timeZone]), { seed: 1, numRuns: 400, unbiased: true });
    const expected = execFileSync(process.execPath, [require.resolve('./local-readings')], {
      input: JSON.stringify(cases),
      env: { ...process.env, TZ: timeZone },
      maxBuffer: Infinity,
    });
    const [ours, theirs] = [inZone(timeZone, readAll)(cases), expected].map((text) => JSON.parse(text));
    const first = ours.findIndex((each, index) => JSON.stringify(each) !== JSON.stringify(theirs[index]));
    expect([ours.length, cases[first], ours[first]]).toEqual([theirs.length, cases[first], theirs[first]]);
  });
});

test("the machine's time zone holds in realTime, and after the test", () => {
  inZone('Pacific/Chatham', () => {
    expect(localReadings()).not.toEqual(machine);
    expect(realTime(localReadings)).toEqual(machine);
  })();
  expect([localReadings(), fakeAsync(localReadings)()]).toEqual([machine, machine]);
});

test('a formatter that one test made and a cache kept follows each later caller', () => {
  const formatter = inZone('Asia/Tokyo', () => new Intl.DateTimeFormat('en-GB', { hour: 'numeric' }))();
  expect(inZone('Asia/Tokyo', () => formatter.format())()).toBe('09');
  expect(inZone('America/Lima', () => formatter.format())()).toBe('19');
  expect(Number(formatter.format(NEW_YEAR))).toBe(machine[0]);
});

test('the constructor of formatters is as it was', () => {
  class Short extends Intl.DateTimeFormat {}
  const formatter = new Intl.DateTimeFormat();
  expect(formatter.constructor).toBe(Intl.DateTimeFormat);
  expect([new Short() instanceof Short, formatter instanceof Intl.DateTimeFormat]).toEqual([true, true]);
  expect(String(Intl.DateTimeFormat)).toContain('[native code]');
});

test('bodies that run at once each keep their own', async () => {
  const hours = (timeZone) =>
    inZone(timeZone, async () => {
      await sleep(3_600_000);
      await tickAsync(3_600_000);
      return new Date().getHours();
    })();
  expect(await Promise.all(['Asia/Tokyo', 'America/Lima'].map(hours))).toEqual([11, 21]);
});

test(
  "a date from Node's own realm is in it too",
  inZone('Asia/Kathmandu', () => {
    const offsets = [structuredClone(new Date()), fs.statSync(__filename).ctime];
    expect(offsets.map((date) => date.getTimezoneOffset())).toEqual([-345, -345]);
  }),
);

test(
  "it holds while Jest's timers are on",
  inZone('Asia/Tokyo', () => {
    jest.useFakeTimers();
    const midnight = NEW_YEAR - 9 * 60 * MINUTE;
    expect(localReadings()).toEqual([9, midnight, midnight]);
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe('Asia/Tokyo');
  }),
);

test(
  'what the engine refuses, it still refuses',
  inZone('Asia/Tokyo', () => {
    expect(() => Date.prototype.getHours.call({})).toThrow(/not a Date/);
    expect(() => new Date().toLocaleString('en', null)).toThrow(TypeError);
    expect(() => new Date(Symbol())).toThrow(TypeError);
    const invalid = new Date('never');
    expect([`${invalid}`, invalid.toLocaleString(), invalid.getDay()]).toEqual([
      'Invalid Date',
      'Invalid Date',
      NaN,
    ]);
  }),
);

describe('for a whole describe', () => {
  useFakeAsync({ timeZone: 'Asia/Tokyo' });
  let fromHook;
  beforeEach(() => void (fromHook = new Date(2030, 0, 1, 9)));

  test('hooks have it too', () => expect(+fromHook).toBe(NEW_YEAR));
  test(
    'and a test may have another',
    inZone('UTC', () => expect(fromHook.getHours()).toBe(0)),
  );
});

test.each(['Mars/Olympus', '', 9])('%p is refused at once', (timeZone) => {
  expect(() => fakeAsync(() => {}, { timeZone })).toThrow(/timeZone must be the name of a time zone/);
});
