const { stat } = require('node:fs');
const { explore, flush, latency } = require('tickzone/testing');
const { digest, failureOf, logsOf, replayIn } = require('./support');

/** Fails if the first wait ends last. */
function racing(...ranges) {
  return async () => {
    const order = [];
    await Promise.all(ranges.map((range, index) => latency(...range).then(() => order.push(index))));
    expect(order.at(-1)).not.toBe(0);
  };
}

test('a replay runs once, and fails in the same way whatever the other options say', async () => {
  const body = jest.fn(racing([10, 300], [10, 300]));
  const replay = replayIn(await failureOf(body));
  body.mockClear();
  const error = await failureOf(body, { replay, seed: 9, runs: 5, jitter: 50 });
  expect(body).toHaveBeenCalledTimes(1);
  expect(error.stack).toMatch(/not\.[^]*toBe[^]*schedule that it replayed[^]*took 11 ms/);
  expect(replayIn(error)).toBe(replay);
});

test('a replay needs no jitter option', async () => {
  const body = () => {
    setTimeout(() => {}, 10);
    expect(flush()).toBeLessThan(14);
  };
  const replay = replayIn(await failureOf(body, { jitter: 20 }));
  expect((await failureOf(body, { replay })).stack).toContain('setTimeout 10 ms: 4 ms late');
});

// Users keep these in their tests. Never change a row: a new format gets new rows.
describe('stored strings of version 1', () => {
  const program = (log) => {
    const note = (name) => () => log(`${name}@${Date.now()}`);
    latency(10, 300).then(note('a'));
    latency(0.5, 20).then(note('b'));
    setTimeout(note('timeout'), 50);
    setImmediate(note('immediate'));
    const interval = setInterval(() => (note('round')(), Date.now() > 50 && clearInterval(interval)), 40);
    return new Promise((resolve) => setTimeout(resolve, 400));
  };

  test.each([
    ['v1:j0:n2::4dcdd99e:e1d1fd9c', 'immediate@0 b@0 a@10 round@40 timeout@50 round@80'],
    ['v1:j0:n2:0+290,1+20:4dcdd99e:af33c2ee', 'immediate@0 b@20 round@40 timeout@50 round@80 a@300'],
    ['v1:j7.5:n6:0+1,2+8,3+2,5+3:a50c60f9:6acfb096', 'immediate@0 b@0 a@11 round@42 timeout@57 round@85'],
  ])('%s gives the same run', async (replay, log) => {
    expect(await logsOf(program, { replay })).toEqual([log]);
  });
});

describe('a string that no longer fits', () => {
  let replay;
  beforeAll(async () => (replay = replayIn(await failureOf(racing([10, 300], [10, 300])))));
  const passing =
    (...ranges) =>
    () =>
      Promise.all(ranges.map((range) => latency(...range)));

  test.each([
    ['fewer choices', passing([10, 300]), 'it holds 2 choice(s), and the test now makes 1'],
    ['no choices', passing(), 'it holds 2 choice(s), and the test now makes 0'],
    ['more choices', passing([10, 300], [10, 300], [1, 2]), 'it holds 2 choice(s), and the test now makes 3'],
    ['another range', passing([10, 300], [10, 301]), 'the test now makes other choices'],
  ])('fails a passing test with %s', async (_, body, difference) => {
    expect((await failureOf(body, { replay })).message).toContain(`no longer fits the test: ${difference}`);
  });

  test("is shown with the body's own error", async () => {
    const error = await failureOf(() => Promise.reject(new Error('early')), { replay });
    expect(error.message).toMatch(/no longer fits[^]*early/);
  });

  test('differs from one that fits a mended test, which passes', async () => {
    expect(await failureOf(passing([10, 300], [10, 300]), { replay })).toBeUndefined();
  });
});

test('a string that lost, gained or changed any character is refused at once', async () => {
  const replay = replayIn(await failureOf(racing([10, 300], [10, 300])));
  for (let at = 0; at < replay.length; at++) {
    const [head, tail] = [replay.slice(0, at), replay.slice(at + 1)];
    const changed = head + (replay[at] === '2' ? '3' : '2') + tail;
    for (const broken of [head, head + tail, changed, `${head}1${replay.slice(at)}`]) {
      expect(() => explore(() => {}, { replay: broken })).toThrow(
        /option replay.*(malformed|format version)/,
      );
    }
  }
});

test('a string of a later version says so', () => {
  expect(() => explore(() => {}, { replay: 'v3:anything' })).toThrow(
    'has format version 3, and this release reads only versions 1 and 2',
  );
});

test.each(Object.entries(require('./released-strings.json')))(
  'a string from the first release still gives its failure: %s',
  async (title, { replay, message }) => {
    const { body, options } = require('./released-cases')[title];
    expect((await failureOf(body, { ...options, replay })).message.split('\n')[0]).toBe(message);
  },
);

describe('an immediate and a zero timeout that real I/O sets', () => {
  const program = (log) =>
    new Promise((resolve) => {
      stat(__filename, () => {
        setTimeout(() => resolve(log('timeout')), 0);
        setImmediate(log, 'immediate');
      });
    });

  test('run in the one order that Node has, whatever the jitter', async () => {
    expect(await logsOf(program, { jitter: 3, runs: 10 })).toEqual(['immediate timeout']);
  });

  test('need a version 2 string, which keeps that order', async () => {
    const replay = replayIn(await failureOf(() => program(() => {}).then(() => expect(1).toBe(2))));
    expect(replay).toMatch(/^v2:j0:r:n0::/);
    expect(await logsOf(program, { replay })).toEqual(['immediate timeout']);
  });
});

test('a stored string of version 2 gives the same lengths and random numbers', async () => {
  const program = async (log) => {
    await latency(10, 300);
    log(`${Date.now()} ${Math.random()}`);
  };
  const fields = `v2:j0:r42:n1:0+7:${digest('latency 10 300')}`;
  expect(await logsOf(program, { replay: `${fields}:${digest(fields)}` })).toEqual(['17 0.2749155617784709']);
});

test.each([
  'v1:j0:r1:n0:',
  'v2:j0:n0:',
  'v1:j0:n2:1+1,0+1',
  'v1:j0:n1:1+1',
  'v1:j0:n2:0+1,',
  'v2:j0:r1.5:n0:',
])('a string that begins with %s is refused although its digest is right', (start) => {
  const fields = `${start}:${digest('')}`;
  expect(() => explore(() => {}, { replay: `${fields}:${digest(fields)}` })).toThrow('is malformed');
});

test.each([
  [40_000_000, /is too long: it has 400000\d\d characters/],
  [8_000_000, /is malformed/],
])('a string of %i characters is refused in a few lines', (length, cause) => {
  const replay = `v1:j0:n9:${'0+1,'.repeat(length / 4)}0+1:00000000:00000000`;
  expect(() => explore(() => {}, { replay })).toThrow(cause);
  expect(() => explore(() => {}, { replay })).toThrow(/^[^]{1,500}$/);
});
