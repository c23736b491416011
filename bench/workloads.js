// `needs` is what a library must be able to do, `goal` how many times faster than the fastest such peer
// Tickzone is to be, and `calls` how often `count` must have been called.
const { EventEmitter, setMaxListeners } = require('node:events');

const scattered = (index) => 1 + ((index * 7919) % 100_003);

function setAndFire(timers) {
  return {
    needs: 'test',
    calls: timers,
    run: (test, count) =>
      test((clock) => {
        for (let i = 0; i < timers; i++) setTimeout(count, scattered(i));
        clock.tick(200_000);
      }),
  };
}

function chains(tests, links) {
  return {
    needs: 'testWithThen',
    calls: tests * links,
    run(test, count) {
      for (let i = 0; i < tests; i++) {
        test((clock) => {
          let chain = Promise.resolve();
          for (let link = 0; link < links; link++) chain = chain.then(count);
          clock.flushMicrotasks();
        });
      }
    },
  };
}

function oneTimerTests(options) {
  return {
    needs: 'test',
    calls: 5000,
    run(test, count) {
      for (let i = 0; i < 5000; i++) {
        test((clock) => {
          setTimeout(count, 10);
          clock.tick(10);
        }, options);
      }
    },
  };
}

const compared = {
  '20,000 timers set and fired': { goal: 3, ...setAndFire(20_000) },
  '20,000 timers set and cleared': {
    goal: 3,
    needs: 'test',
    calls: 1,
    run: (test, count) =>
      test((clock) => {
        const handles = [];
        for (let i = 0; i < 20_000; i++) handles.push(setTimeout(count, scattered(i)));
        // One stays, to show that the clock ran.
        for (let i = 1; i < handles.length; i++) clearTimeout(handles[i]);
        clock.tick(200_000);
      }),
  },
  'One timer re-armed 100,000 times': {
    goal: 3,
    needs: 'test',
    calls: 100_000,
    run: (test, count) =>
      test((clock) => {
        setTimeout(function again() {
          if (count() < 100_000) setTimeout(again, 1);
        }, 1);
        clock.tick(100_000);
      }),
  },
  '20,000 native `await sleep(1)`': {
    goal: 3,
    needs: 'testWithAwait',
    calls: 20_000,
    run: (test, count) =>
      test((clock) => {
        (async () => {
          for (let i = 0; i < 20_000; i++) count(await new Promise((resolve) => setTimeout(resolve, 1)));
        })();
        return clock.tick(20_000);
      }),
  },
  '1,000 tests of a 100-link chain': { goal: 3, ...chains(1000, 100) },
  'One chain of 100,000 `then`s': { goal: 1, ...chains(1, 100_000) },
  '5,000 tests of one timer': { goal: 0.6, ...oneTimerTests() },
  "The same with `stacks: 'none'`": { goal: 2, ...oneTimerTests({ stacks: 'none' }) },
};

/** Adds listeners, sets them off and removes them. It needs no clock, so the bare platform can run it too. */
function listeners(amount, onEach) {
  return {
    needs: 'anyTest',
    calls: amount,
    run: (test, count) =>
      test(() => {
        const all = Array.from({ length: amount }, () => () => void count());
        onEach(all);
      }),
  };
}

function onOneSignal(all) {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  for (const listener of all) controller.signal.addEventListener('abort', listener);
  controller.abort();
  for (const listener of all) controller.signal.removeEventListener('abort', listener);
}

function onOneEmitter(all) {
  const emitter = new EventEmitter().setMaxListeners(0);
  for (const listener of all) emitter.on('news', listener);
  emitter.emit('news');
  for (const listener of all.reverse()) emitter.off('news', listener);
}

/** Pairs of workloads, the second with ten times the work. */
const scaled = {
  'Timers, 20,000 to 200,000': [setAndFire(20_000), setAndFire(200_000)],
  'Listeners on one signal, 1,000 to 10,000': [1000, 10_000].map((n) => listeners(n, onOneSignal)),
  'Listeners on one emitter, 1,000 to 10,000': [1000, 10_000].map((n) => listeners(n, onOneEmitter)),
};

const all = { ...compared };
for (const [name, [small, large]] of Object.entries(scaled))
  Object.assign(all, { [`${name}: small`]: small, [`${name}: large`]: large });

module.exports = { all, compared, scaled };
