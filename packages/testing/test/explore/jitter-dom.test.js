/** @jest-environment jsdom */
const { tick } = require('tickzone/testing');
const { jitterCases } = require('./jitter-cases');
const { logsOf } = require('./support');

jitterCases((earlier, later) => earlier <= later);

test('the callbacks of one frame stay together, with one timestamp', async () => {
  const program = (log) => {
    let stamp;
    requestAnimationFrame((time) => {
      stamp = time;
      log('a');
      requestAnimationFrame((next) => log(next > time ? 'next' : 'same'));
    });
    setTimeout(log, 16, 'timeout');
    tick(3);
    requestAnimationFrame((time) => log(time === stamp ? 'b' : 'apart'));
  };
  expect(await logsOf(program, { jitter: 4 })).toEqual(['a b timeout next', 'timeout a b next']);
});

test('a frame never overtakes the one before', async () => {
  const program = (log) => {
    for (const name of ['a', 'b', 'c']) {
      requestAnimationFrame(() => log(name));
      tick(16);
    }
  };
  expect(await logsOf(program, { jitter: 60 })).toEqual(['a b c']);
});
