const fc = require('fast-check');
const { formatReplay, parseReplay } = require('../../../src/explore/run/replay');

const choicesOf = (extras) => extras.map((extra) => ({ extra, question: { label: 'latency 20 300' } }));
const FROM_THE_MANUAL = 'v1:j0:n2:0+101:a52cf419:efd1ce0a';

test("writes and reads the manual's string", () => {
  expect(formatReplay({ choices: choicesOf([101, 0]) }, 0)).toBe(FROM_THE_MANUAL);
  expect(parseReplay(FROM_THE_MANUAL)).toEqual({
    version: 1,
    jitter: 0,
    random: undefined,
    count: 2,
    extras: new Map([[0, 101]]),
    shape: 'a52cf419',
  });
});

test('reads back whatever it writes, in version 1 where that can say it all', () => {
  const run = fc.record({
    extras: fc.array(fc.oneof(fc.constant(0), fc.nat())),
    random: fc.option(fc.maxSafeInteger(), { nil: undefined }),
    wasAdjusted: fc.boolean(),
    jitter: fc.constantFrom(0, 4, 0.25, 1e-7),
  });
  const roundTrip = ({ extras, random, wasAdjusted, jitter }) => {
    const replay = parseReplay(formatReplay({ choices: choicesOf(extras), random, wasAdjusted }, jitter));
    const version = random === undefined && !wasAdjusted ? 1 : 2;
    expect(replay).toMatchObject({ version, jitter, random, count: extras.length });
    expect(extras.map((_, index) => replay.extras.get(index) ?? 0)).toEqual(extras);
  };
  fc.assert(fc.property(run, roundTrip), { seed: 1 });
});

test('refuses a string that has lost or changed any one character', () => {
  for (let at = 0; at < FROM_THE_MANUAL.length; at++) {
    for (const other of ['', FROM_THE_MANUAL[at] === '2' ? '1' : '2']) {
      const damaged = FROM_THE_MANUAL.slice(0, at) + other + FROM_THE_MANUAL.slice(at + 1);
      expect(() => parseReplay(damaged)).toThrow('is malformed. Paste the whole string');
    }
  }
});

test('asks for an update where the version is a later one', () => {
  expect(() => parseReplay('v9:anything')).toThrow(/format version 9.*Update Tickzone/);
});
