const fc = require('fast-check');
const { flush, latency, tick } = require('tickzone/testing');
const { logsOf } = require('./support');

/** What holds on every host. `mustFollow(earlier, later)` is the host's rule for two delays. */
function jitterCases(mustFollow) {
  test('timers are on time without jitter', async () => {
    expect(await logsOf((log) => (setTimeout(() => {}, 10), log(flush())))).toEqual(['10']);
  });

  test('a timer is late by anything up to the jitter', async () => {
    const logs = await logsOf((log) => (setTimeout(() => {}, 10), log(flush())), { jitter: 3 });
    expect(logs).toEqual(['10', '11', '12', '13']);
  });

  test('a latency gets no jitter', async () => {
    expect(await logsOf((log) => (latency(5, 6), log(flush())), { jitter: 30 })).toEqual(['5', '6']);
  });

  test('a timer with a shorter delay may overtake one that was set earlier', async () => {
    const program = (log) => {
      setTimeout(log, 10, 'long');
      tick(5);
      setTimeout(log, 6, 'short');
    };
    expect(await logsOf(program, { jitter: 5 })).toEqual(['long short', 'short long']);
  });

  test('microtasks keep their order, and run before the next timer', async () => {
    const program = (log) => {
      setTimeout(async () => {
        queueMicrotask(() => log('a'));
        Promise.resolve('b').then(log);
        log(await 'c');
      }, 5);
      setTimeout(log, 5, 'd');
    };
    expect(await logsOf(program, { jitter: 9 })).toEqual(['a b c d']);
  });

  test('random timeouts and intervals are never early, too late, or out of order', async () => {
    const jitter = 8;
    const steps = fc.array(fc.record({ wait: fc.nat(4), delay: fc.nat(6), rounds: fc.nat(3) }), {
      size: 'medium',
      maxLength: 15,
    });
    const program = (plan) => () => {
      // Each timeout, and each round of an interval, in the order in which it was armed.
      const waiting = [];
      const arm = (delay) => waiting[waiting.push({ delay, due: Date.now() + delay }) - 1];
      const fire = (entry) => {
        const [earlier, late] = [waiting.slice(0, waiting.indexOf(entry)), Date.now() - entry.due];
        const overtook = earlier.some(({ delay }) => mustFollow(delay, entry.delay));
        if (late < 0 || late > jitter || overtook) throw new Error(`${late} ms late, overtook: ${overtook}`);
        waiting.splice(earlier.length, 1);
      };
      for (const { wait, delay, rounds } of plan) {
        tick(wait);
        let [entry, left] = [arm(delay), rounds];
        const round = () => {
          fire(entry);
          if (--left > 0) entry = arm(delay);
          else clearInterval(handle);
        };
        const handle = (rounds > 0 ? setInterval : setTimeout)(round, delay);
      }
      tick(100);
      expect(waiting).toEqual([]);
    };
    const property = fc.asyncProperty(steps, fc.nat(), async (plan, seed) => {
      await logsOf(program(plan), { jitter, seed, runs: 15, stacks: 'none' });
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
}

module.exports = { jitterCases };
