const { execFileSync } = require('node:child_process');
const { fakeAsync, flush } = require('tickzone/testing');
const { compile, randomProgram } = require('../support/random-program');

const PROGRAMS = Number(process.env.TICKZONE_PROGRAMS ?? 1000);

function engineOutcomes(mode) {
  const args = [require.resolve('../support/engine-logs'), PROGRAMS, mode];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1 << 30 }));
}

function expectEngineOrder(mode) {
  const expected = engineOutcomes(mode);
  expect(expected).toHaveLength(PROGRAMS);
  expect(expected.flatMap(({ entries }) => entries).length).toBeGreaterThan(PROGRAMS * 10);

  expected.forEach((outcome, index) => {
    const seed = index + 1;
    const { entries, start } = compile(randomProgram(seed, { native: mode === 'native' }));
    let finished = false;
    let hasUnhandled = false;
    try {
      fakeAsync(() => {
        start(setTimeout);
        flush();
        finished = true;
      })();
    } catch (error) {
      if (!finished) throw error;
      hasUnhandled = true;
    }
    expect({ seed, entries, hasUnhandled }).toEqual({ seed, ...outcome });
  });
}

test('random programs with native await and nextTick log and reject as on the bare engine', () => {
  expectEngineOrder('native');
});

test('random programs without them do so too when fakeAsync is called inside a microtask', async () => {
  await null;
  expectEngineOrder('plain');
});
