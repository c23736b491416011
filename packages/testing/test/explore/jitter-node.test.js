const { jitterCases } = require('./jitter-cases');
const { logsOf } = require('./support');

jitterCases((earlier, later) => earlier === later || (earlier === 0 && later === 1));

test('a longer delay may overtake a shorter one', async () => {
  const program = (log) => [10, 12].map((delay) => setTimeout(log, delay, delay));
  expect(await logsOf(program, { jitter: 5 })).toEqual(['10 12', '12 10']);
});

test('immediates stay in order, and ahead of a timeout that is set after them', async () => {
  const program = (log) => {
    setTimeout(log, 0, 'before');
    setImmediate(log, 1);
    setImmediate(log, 2);
    setTimeout(log, 0, 'after');
  };
  expect(await logsOf(program, { jitter: 5 })).toEqual(['1 2 before after', 'before 1 2 after']);
});
