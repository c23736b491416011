// Failing tests whose replay strings, in released-strings.json, were printed by the first release. Users keep such
// strings, so never change a case or its string. Each fails with the whole log of its run as the message.
const { stat } = require('node:fs');
const { flush, latency, tick, tickToNext } = require('tickzone/testing');

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** `program` gets `note(name)`, which makes a callback that logs. The test fails if the names match `bad`. */
function failing(bad, options, program) {
  const body = async () => {
    const log = [];
    const result = program((name) => () => void log.push({ name, at: Date.now() }));
    if (result) await result;
    if (bad.test(log.map(({ name }) => name).join(' ')))
      throw new Error(log.map(({ name, at }) => `${name}@${at}`).join(' '));
  };
  return { body, options: { now: 0, ...options } };
}

module.exports = {
  'replies across ticks': failing(/c a/, {}, (note) => {
    for (const name of ['a', 'b', 'c']) {
      latency(20, 300).then(note(name));
      tick(60);
    }
    flush();
  }),

  'a reply that loses to its timeout': failing(/timeout retry reply/, {}, async (note) => {
    let retry;
    const timeout = setTimeout(() => (note('timeout')(), (retry = latency(5, 50).then(note('retry')))), 200);
    await latency(10, 400).then(note('reply'));
    clearTimeout(timeout);
    await retry;
  }),

  'fractions of milliseconds': failing(/b end a/, { jitter: 1.5 }, (note) => {
    latency(0.5, 3.25).then(note('a'));
    setTimeout(note('b'), 1);
    tick(2.75);
    note('end')();
    flush();
  }),

  'timers that jitter holds behind others': failing(/other first second/, { jitter: 6 }, (note) => {
    const cancelled = setTimeout(note('cancelled'), 10);
    setTimeout(note('first'), 10);
    setTimeout(note('second'), 10);
    setTimeout(note('other'), 13);
    clearTimeout(cancelled);
    flush();
  }),

  'an interval whose lateness adds up': failing(/deadline round$/, { jitter: 4 }, async (note) => {
    let rounds = 0;
    const interval = setInterval(() => (note('round')(), ++rounds === 4 && clearInterval(interval)), 25);
    setTimeout(note('deadline'), 108);
    await sleep(200);
  }),

  'immediates among zero timeouts': failing(/second third zero/, { jitter: 2 }, (note) => {
    setTimeout(note('zero'), 0);
    setImmediate(note('first'));
    setImmediate(() => (note('second')(), setImmediate(note('third')), setTimeout(note('one'), 1)));
    latency(0, 3).then(note('reply'));
    tickToNext();
    flush();
  }),

  'a zero timeout ahead of an immediate, after real I/O': failing(/zero immediate b a/, {}, async (note) => {
    await new Promise((resolve) => {
      stat(__filename, () => {
        setTimeout(() => (note('zero')(), latency(1, 30).then(note('a'))), 0);
        setImmediate(() => (note('immediate')(), latency(2, 20).then(note('b'))));
        resolve();
      });
    });
    await sleep(50);
  }),

  'a long chain of zero timeouts that takes no time': failing(/chain b a/, {}, (note) => {
    const link = (left) => (left > 0 ? setTimeout(link, 0, left - 1) : note('chain')());
    link(1500);
    latency(1, 30).then(note('a'));
    latency(5, 30).then(note('b'));
    flush();
  }),
};
