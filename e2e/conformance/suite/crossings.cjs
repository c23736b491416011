// Each way to hop, with each thing that may follow it.
const { hopsFor } = require('./hops.cjs');
const { equal, HOUR, INTERVAL_LEAK, noop, sleep, TIMER_LEAK } = require('./kit.cjs');

const PLANTED = { message: 'planted after a hop', blames: 'the error' };

function explode() {
  throw new Error('planted after a hop'); // the error
}

function leaveInterval() {
  setInterval(noop, 900); // the interval
}

function leaveTimer() {
  setTimeout(noop, 60_000); // the timer
}

function onVirtualTime(kit, { name, hop, ms }) {
  const { beforeEach, can, describe, fails, fakeAsync, passes, tick, useFakeAsync } = kit;
  /** Resolves once `next` has run. */
  const hopping = (next) => new Promise((resolve) => hop(() => (resolve(), next())));
  const begin = () => {
    const [start, times] = [Date.now(), []];
    hop(() => setTimeout(() => times.push(Date.now() - start), HOUR));
    return times;
  };
  const follow = (times) => {
    tick(ms + HOUR - 1);
    equal(times, []);
    tick(1);
    equal(times, [ms + HOUR]);
  };

  passes(
    `${name}: is on the clock`,
    fakeAsync(() => follow(begin())),
  );
  passes(
    `${name}: is on the clock of an async body`,
    fakeAsync(async () => {
      const start = Date.now();
      await new Promise((resolve) => hop(() => setTimeout(resolve, HOUR)));
      equal(Date.now() - start, ms + HOUR);
    }),
  );
  fails(
    `${name}: leaks`,
    { message: INTERVAL_LEAK, blames: 'the interval' },
    fakeAsync(() => {
      hop(leaveInterval);
      tick(ms);
    }),
  );
  fails(
    `${name}: leaks in an async body`,
    { message: TIMER_LEAK, blames: 'the timer' },
    fakeAsync(async () => {
      await hopping(leaveTimer);
    }),
  );
  fails(
    `${name}: throws`,
    PLANTED,
    fakeAsync(() => {
      hop(explode);
      tick(ms);
    }),
  );
  fails(
    `${name}: throws in an async body`,
    PLANTED,
    fakeAsync(async () => {
      hop(explode);
      await sleep(100);
    }),
  );

  if (can.setUp) {
    describe(`${name}: from a hook`, () => {
      let times;
      beforeEach(fakeAsync(() => void (times = begin())));
      passes(
        `${name}: goes on from a hook to the body`,
        fakeAsync(() => follow(times)),
      );
    });
  }
  if (can.useFakeAsync) {
    describe(`${name}: under useFakeAsync`, () => {
      useFakeAsync();
      passes(`${name}: is on the clock of a bare body`, () => follow(begin()));
      fails(`${name}: leaks in a bare body`, { message: TIMER_LEAK, blames: 'the timer' }, () => {
        hop(leaveTimer);
        tick(ms);
      });
    });
  }
}

function onRealTime(kit, { name, hop }) {
  const { beforeEach, can, describe, fails, passes, waitForAsync } = kit;
  const hopping = (next) => new Promise((resolve) => hop(() => (resolve(), next())));

  describe(`${name}: under waitForAsync`, () => {
    let ended = false;
    beforeEach(waitForAsync(() => void hop(() => setTimeout(() => (ended = true), 5))));
    passes(`${name}: waitForAsync waits for what follows`, () => equal(ended, true));
  });
  fails(
    `${name}: throws under waitForAsync`,
    PLANTED,
    waitForAsync(() => void hop(explode)),
  );
  fails(
    `${name}: what follows throws under waitForAsync`,
    PLANTED,
    waitForAsync(() => {
      hop(() => setTimeout(explode, 2));
    }),
  );

  if (!can.setUp) return;
  passes(`${name}: keeps real time in a plain test`, async () => {
    const start = Date.now();
    await new Promise((resolve) => hop(() => setTimeout(resolve, 5)));
    equal(Date.now() - start >= 3, true);
  });
  fails(`${name}: leaks in a plain test`, { message: INTERVAL_LEAK, blames: 'the interval' }, () =>
    hopping(leaveInterval),
  );
  fails(`${name}: what follows throws in a plain test`, PLANTED, async () => {
    await hopping(() => setTimeout(explode));
    await sleep(5);
  });
}

module.exports = function declareCrossings(kit) {
  for (const way of hopsFor(kit)) {
    kit.describe(way.name, () => {
      onVirtualTime(kit, way);
      if (!way.weak) onRealTime(kit, way);
    });
  }
};
