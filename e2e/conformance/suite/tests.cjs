// The life of a test: its hooks, its verdict, its timeout, and what it leaves to the next.
const { equal, HOUR, INTERVAL_LEAK, noop, sleep, thrownBy, TIMER_LEAK } = require('./kit.cjs');

function callsByHand({ can, drivesAwait, fails, fakeAsync, passes, tick }) {
  fails(
    'a timer leaks',
    { message: TIMER_LEAK, blames: 'a plain leak' },
    fakeAsync(() => {
      setTimeout(noop, 900); // a plain leak
    }),
  );
  passes('a call by hand gives its verdict on return', () => {
    thrownBy(
      fakeAsync(() => void setTimeout(noop, 5)),
      TIMER_LEAK,
    );
    equal(
      fakeAsync(function (b) {
        return this.a + b;
      }).call({ a: 1 }, 2),
      3,
    );
  });
  passes(
    'fakeAsync does not nest',
    fakeAsync(() => void thrownBy(fakeAsync(noop), 'can not be nested')),
  );
  passes('tick needs a clock', () => void thrownBy(() => tick(), 'outside fakeAsync'));
  if (can.setUp) passes('a call by hand drives await', () => fakeAsync(drivesAwait)());
}

function hooksAlone({
  afterEach,
  beforeAll,
  beforeEach,
  drivesAwait,
  fakeAsync,
  passes,
  tick,
  waitForAsync,
}) {
  let log;
  beforeAll(fakeAsync(drivesAwait));
  beforeEach(fakeAsync(() => {
    log = [];
    sleep(1000).then(async () => log.push(await 'before'));
    tick(1000);
  }));
  afterEach(waitForAsync(() => equal(log, ['before', 'body'])));
  passes(
    'each hook may be wrapped',
    waitForAsync(() => void setTimeout(() => log.push('body'), 10)),
  );
}

function oneClock(kit) {
  const { afterEach, beforeEach, can, describe, drivesAwait, fails, fakeAsync, passes, pendingTasks, tick } =
    kit;
  describe('shared', () => {
    let [fired, interval] = [0, undefined];
    beforeEach(() => sleep(1));
    beforeEach(fakeAsync(() => {
      fired = 0;
      interval = setInterval(() => fired++, 400);
    }));
    afterEach(() => {
      equal(pendingTasks().length, 1);
      clearInterval(interval);
    });
    passes(
      'the body fires the timer of a hook, which afterEach clears',
      fakeAsync(() => {
        drivesAwait();
        equal(fired, 2);
      }),
    );
    if (can.each) {
      kit.passesForEach(
        [1, 2],
        'row %i shares the clock of its hooks',
        fakeAsync((row) => {
          tick(400 * row);
          equal(fired, row);
        }),
      );
    }
  });
  describe('outer teardown', () => {
    let timer;
    afterEach(async () => {
      await sleep(1);
      clearTimeout(timer);
    });
    describe('inner', () => {
      afterEach(noop);
      passes('an outer afterEach may clear a real timer', () => void (timer = setTimeout(noop, 60_000)));
    });
  });
  describe('running teardown', () => {
    afterEach(fakeAsync(() => drivesAwait()));
    passes(
      'afterEach may run a timer',
      fakeAsync(() => void setTimeout(noop, 900)),
    );
  });
  describe('leaking set-up', () => {
    beforeEach(fakeAsync(() => void setTimeout(noop, 900))); // in beforeEach
    fails('a timer of beforeEach leaks', { message: TIMER_LEAK, blames: 'in beforeEach' }, noop);
  });
  describe('leaking teardown', () => {
    afterEach(() => void setInterval(noop, 900)); // in afterEach
    fails('a timer of afterEach leaks', { message: INTERVAL_LEAK, blames: 'in afterEach' }, noop);
  });
  describe('listeners', () => {
    let [target, fired] = [undefined, false];
    kit.beforeAll(() => {
      target = new EventTarget();
      target.addEventListener('ping', () => setTimeout(() => (fired = true), HOUR));
    });
    passes(
      "a listener from beforeAll acts on the test's clock",
      fakeAsync(() => {
        target.dispatchEvent(new Event('ping'));
        tick(HOUR);
        equal(fired, true);
      }),
    );
  });
}

function realTimers({ afterAll, background, beforeAll, builtin, can, describe, fails, passes }) {
  let beats = 0;
  fails('a real timer leaks', { message: 'On real time', blames: 'a real leak' }, () => {
    setInterval(() => beats++, 2); // a real leak
  });
  passes('the real timer that leaked has been cancelled', async () => {
    const before = beats;
    await sleep(10);
    equal(beats, before);
  });
  passes('a real timeout of 1 ms gets to fire', () => void setTimeout(noop, 1));
  passes('real background work is no leak', () => void background(() => setInterval(noop, 900)));
  passes('AbortSignal.timeout is no leak', () => void AbortSignal.timeout(900));
  if (can.node)
    passes("an unref'ed timer is no leak", () => void builtin('node:timers').setTimeout(noop, 900).unref());
  describe('beforeAll', () => {
    let [interval, rounds] = [undefined, 0];
    beforeAll(() => void (interval = setInterval(() => rounds++, 2)));
    afterAll(() => clearInterval(interval));
    passes('a timer from beforeAll is no leak', noop);
    passes('a timer from beforeAll outlives the first test', async () => {
      for (const before = rounds; rounds === before;) await sleep(2);
    });
  });
}

function plainSteps({ beforeEach, passes }) {
  let [fired, timer] = [false, undefined];
  const spin = () => {
    for (const end = Date.now() + 10; Date.now() < end;);
  };
  beforeEach(() => {
    timer = setTimeout(() => (fired = true), 2);
    spin();
  });
  passes('no timer fires between a synchronous hook and a synchronous body', () => {
    clearTimeout(timer);
    equal(fired, false);
  });
}

function bareBodies(kit) {
  const { afterEach, beforeEach, can, describe, drivesAwait, fails, fakeAsync, passes, tick, useFakeAsync } =
    kit;
  let outerTime;
  beforeEach(() => void (outerTime = Date.now()));
  describe('useFakeAsync', () => {
    passes('a test above useFakeAsync is on the clock', () => drivesAwait());
    useFakeAsync({ now: 0 });
    passes('the hook of an outer block is on the clock', () => equal(outerTime, 0));
    passes(
      'useFakeAsync refuses a call from a test',
      () => void thrownBy(useFakeAsync, 'while tests are running'),
    );
    if (can.each) kit.passesForEach([1, 2], 'bare row %i is on the clock', () => drivesAwait());
    if (can.done)
      passes(
        'a bare body may take done',
        kit.takingDone((done) => void setTimeout(done, HOUR)),
      );

    describe('with hooks', () => {
      let [poller, polls] = [undefined, 0];
      beforeEach(() => {
        polls = 0;
        poller = setInterval(() => polls++, 100_000);
      });
      afterEach(() => clearInterval(poller));
      passes('bare hooks and a bare body share a clock', () => {
        drivesAwait();
        tick(999_000);
        equal([polls, Date.now()], [10, 1_000_000]);
      });
      passes(
        'a wrapped body shares it too',
        fakeAsync(() => {
          tick(200_000);
          equal(polls, 2);
        }),
      );
      passes('a bare async body jumps', async () => {
        await sleep(HOUR);
        equal(Date.now(), HOUR);
      });
      passes(
        'waitForAsync stays on real time',
        kit.waitForAsync(() => equal(Date.now() > 1e12, true)),
      );
    });
    describe('nested', () => {
      useFakeAsync({ leaks: 'ignore' });
      passes('an inner useFakeAsync adds to the options', () => {
        setTimeout(noop, 900);
        equal(Date.now(), 0);
      });
    });
    describe('beside it', () => {
      fails('a bare body leaks', { message: TIMER_LEAK, blames: 'in a bare body' }, () => {
        setTimeout(noop, 900); // in a bare body
      });
    });
  });
  describe('outside useFakeAsync', () => {
    passes(
      'a test outside the block is on real time',
      () => void thrownBy(() => tick(), 'outside fakeAsync'),
    );
  });
}

function timeouts({ beforeEach, can, describe, fails, fakeAsync, waitForAsync }) {
  const endless = async () => {
    for (;;) await sleep(1000);
  };
  const report = (harness) => `The runner's timeout ended the test while ${harness} was still waiting.`;
  const message = can.setUp ? report('an async fakeAsync body') : undefined;
  fails(
    'a body never ends',
    { timeout: 300, timesOut: true, message },
    fakeAsync(endless, { taskLimit: 1e9 }),
  );
  if (!can.setUp) {
    fails(
      'waitForAsync never ends',
      { timeout: 50, timesOut: true },
      waitForAsync(() => new Promise(noop)),
    );
    return;
  }
  fails(
    'waitForAsync times out',
    { timeout: 50, message: report('waitForAsync'), blames: 'waited for' },
    waitForAsync(() => {
      setInterval(noop, 1000); // waited for
    }),
  );
  const hanging = () => {
    const hook = async () => {
      await new Promise(noop); // a hook that hangs
    };
    beforeEach(fakeAsync(hook, { stallLimit: 60_000 }), 50);
    fails(
      'a hook times out',
      { message: 'Promises that have not settled', blames: 'a hook that hangs' },
      noop,
    );
  };
  describe('in a hook', hanging, 50);
}

function afterwards({ can, drivesAwait, fakeAsync, passes, passesForEach, tick }) {
  let monotonic;
  passes(
    'the next test is untouched',
    fakeAsync(() => {
      drivesAwait();
      tick(HOUR);
      monotonic = performance.now();
    }),
  );
  passes(
    'monotonic time does not go back',
    fakeAsync(() => equal(performance.now() >= monotonic, true)),
  );
  passes('time is real outside fakeAsync', async () => {
    const start = Date.now();
    await sleep(20);
    equal(Date.now() - start >= 15 && Date.now() - start < 60_000, true);
  });
  if (!can.each) return;
  passesForEach(
    [10, 20],
    'row %i is passed on',
    fakeAsync((ms) => {
      let ran = false;
      (async () => (ran = await sleep(ms).then(() => true)))();
      tick(ms);
      equal(ran, true);
    }),
  );
}

/** It comes last, since it changes the defaults of whatever is declared after it. */
function configuring({ can, configure, describe, fails, fakeAsync, passes }) {
  const leaking = () => fakeAsync(() => void setTimeout(noop, 1));
  describe('above configure', () =>
    fails('a configure further down does not apply', { message: TIMER_LEAK }, leaking()));
  describe('by hand above configure', () => {
    if (!can.setUp) return;
    passes('a configure further down does not reach a call by hand', () => {
      equal(fakeAsync(() => Date.now())() > 1e12, true);
    });
  });
  describe('around configure', () => {
    configure({ leaks: 'ignore' });
    passes('configure applies in its block', leaking());
  });
  describe('below configure', () => {
    passes('configure applies below its block', leaking());
    passes(
      'the last configure applies to nothing',
      fakeAsync(() => equal(Date.now() > 1e12, true)),
    );
  });
  describe('the last configure', () => configure({ leaks: 'fail', now: 5 }));
}

module.exports = function declareTestRules(kit) {
  const { can } = kit;
  const parts = [
    callsByHand,
    hooksAlone,
    can.setUp && oneClock,
    can.setUp && realTimers,
    plainSteps,
    can.useFakeAsync && bareBodies,
    can.timeout && timeouts,
    afterwards,
    configuring,
  ];
  for (const part of parts.filter(Boolean)) kit.describe(part.name, () => part(kit));
};
