// `needs` is what a library must be able to do, `goal` how many times faster than the fastest such peer
// Tickzone is to be, and `calls` how often `count` must have been called.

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
    goal: 4,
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
  '1,000 tests of a 100-link chain': { goal: 1.5, ...chains(1000, 100) },
  'One chain of 100,000 `then`s': { goal: 1, ...chains(1, 100_000) },
  '5,000 tests of one timer': {
    goal: 1,
    needs: 'test',
    calls: 5000,
    run(test, count) {
      for (let i = 0; i < 5000; i++) {
        test((clock) => {
          setTimeout(count, 10);
          clock.tick(10);
        });
      }
    },
  },
};

module.exports = { compared, all: { ...compared, '200,000 timers set and fired': setAndFire(200_000) } };
