// Advancing the clock, looking at it, its options, and async bodies.
const { equal, HOUR, INTERVAL_LEAK, noop, sleep, thrownBy, TIMER_LEAK } = require('./kit.cjs');

const atImport = {
  setTimeout: globalThis.setTimeout.bind(globalThis),
  now: Date.now,
  Date,
  hour: new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' }),
};

function failingOnce() {
  let calls = 0;
  return async () => {
    if (calls++ === 0) throw new Error('offline');
    return { id: 1 };
  };
}

async function retry(attempt, pause) {
  for (;;) {
    try {
      return await attempt();
    } catch {
      await sleep(pause);
    }
  }
}

function advancing(kit) {
  const { discardPeriodicTasks, fakeAsync, flush, flushMicrotasks, passes, setSystemTime, tick, tickToNext } =
    kit;

  passes(
    'tick drives a retry loop',
    fakeAsync(() => {
      let user;
      retry(failingOnce(), 60_000).then((value) => (user = value));
      tick(59_999);
      equal(user, undefined);
      tick(1);
      equal(user, { id: 1 });
    }),
  );
  passes(
    'timers run by deadline and then creation, with microtasks between',
    fakeAsync(() => {
      const log = [];
      setTimeout(() => log.push('last'), 20);
      setTimeout(() => void (log.push('first'), Promise.resolve().then(() => log.push('its job'))), 10);
      setTimeout(() => log.push('second'), 10);
      queueMicrotask(() => log.push('job'));
      tick(20);
      equal(log, ['job', 'first', 'its job', 'second', 'last']);
    }),
  );
  passes(
    'flushMicrotasks leaves time and timers alone',
    fakeAsync(() => {
      const [start, log] = [Date.now(), []];
      setTimeout(() => log.push('timer'));
      (async () => log.push(await 'job'))();
      flushMicrotasks();
      equal([log, Date.now() - start], [['job'], 0]);
      tick();
      equal(log, ['job', 'timer']);
    }),
  );
  passes(
    'flush runs each interval once, and says how long it took',
    fakeAsync(() => {
      let rounds = 0;
      setInterval(() => rounds++, 700);
      setTimeout(() => setTimeout(noop, 200), 100);
      equal([flush(), rounds], [700, 1]);
      discardPeriodicTasks();
    }),
  );
  passes(
    'tickToNext goes from deadline to deadline',
    fakeAsync(
      () => {
        for (const ms of [5, 5, 70, 900]) setTimeout(noop, ms);
        tickToNext();
        equal(Date.now(), 5);
        tickToNext(2);
        equal(Date.now(), 900);
      },
      { now: 0 },
    ),
  );
  passes(
    'tickPending, jump and tickAll each go their own way through a countdown',
    fakeAsync(() => {
      let left = 5;
      const countdown = setInterval(() => --left || clearInterval(countdown), 100);
      equal([kit.tickPending(), left], [100, 4]);
      kit.jump(HOUR);
      equal([left, kit.tickAll(), left], [3, 300, 0]);
      setTimeout(noop, 100);
      kit.discardAllTasks();
    }),
  );
  passes(
    'Date follows the clock',
    fakeAsync(
      () => {
        setTimeout(noop, 24 * HOUR);
        flush();
        equal(new Date().toISOString(), '2030-01-02T00:00:00.000Z');
      },
      { now: '2030-01-01T00:00:00Z' },
    ),
  );
  const localTime = () => [new Date(2030, 0, 1).getTime(), new Date(0).getHours(), atImport.hour.format(0)];
  const onMachine = localTime();
  passes(
    'timeZone gives a test its time zone',
    fakeAsync(
      () => {
        equal(localTime(), [Date.parse('2030-01-01T00:00+05:45'), 5, '05:30']);
        equal(
          [Date.parse('2030-01-01T05:45'), new Date().toLocaleTimeString('en-GB')],
          [Date.now(), '05:45:00'],
        );
        const { Now } = globalThis.Temporal ?? {};
        if (!Now) return;
        equal(
          [`${Now.plainTimeISO()}`, Now.zonedDateTimeISO(Now.timeZoneId()).offset],
          ['05:45:00', '+05:45'],
        );
        equal(Now.instant().toLocaleString('en-GB', { timeStyle: 'short' }), '05:45');
      },
      { timeZone: 'Asia/Kathmandu', now: '2030-01-01T00:00:00Z' },
    ),
  );
  passes("the next test has the machine's time zone", () => equal(localTime(), onMachine));
  passes(
    'setSystemTime moves wall time alone',
    fakeAsync(() => {
      let fired = false;
      const start = performance.now();
      setTimeout(() => (fired = true), 10);
      setSystemTime(5000);
      tick(9);
      equal([Date.now(), performance.now() - start, fired], [5009, 9, false]);
      tick(1);
      equal(fired, true);
    }),
  );
  passes(
    'references from import time follow the clock',
    fakeAsync(
      () => {
        let seen;
        atImport.setTimeout(() => (seen = [atImport.now(), new atImport.Date().getTime()]), HOUR);
        tick(HOUR);
        equal(seen, [HOUR, HOUR]);
      },
      { now: 0 },
    ),
  );
  passes(
    'a loop of timers is stopped',
    fakeAsync(
      () => {
        let timer;
        const again = () => (timer = setTimeout(again, 10));
        again();
        thrownBy(() => flush(), 'taskLimit');
        clearTimeout(timer);
      },
      { taskLimit: 50 },
    ),
  );
}

function offTheClock({ background, fakeAsync, flush, passes, realTime, tick }) {
  let beats = 0;
  passes(
    'background work runs on the clock, and is no leak',
    fakeAsync(() => {
      background(() => setInterval(() => beats++, 2));
      tick(6);
      equal([beats, flush()], [3, 0]);
    }),
  );
  passes('background work has ended with its test', async () => {
    const before = beats;
    await sleep(10);
    equal(beats, before);
  });
  passes(
    'realTime leaves the clock, and time holds for it',
    fakeAsync(
      async () => {
        const guard = setTimeout(() => equal('jumped', 'held'), 1);
        equal(realTime(() => Date.now()) > 1e12, true);
        await realTime(() => sleep(5));
        clearTimeout(guard);
        equal(Date.now(), 0);
      },
      { now: 0 },
    ),
  );
  passes(
    'a timer can be cleared from any zone',
    fakeAsync(() => {
      const timer = setTimeout(noop, 900);
      realTime(() => clearTimeout(timer));
    }),
  );
}

function looking({ assertNoPendingTasks, fakeAsync, formatTimeline, passes, pendingTasks, tick, timeline }) {
  passes(
    'pendingTasks, assertNoPendingTasks and timeline show the timers',
    fakeAsync(() => {
      const interval = setInterval(noop, 300);
      setTimeout(noop, 100);
      tick(40);
      equal(
        pendingTasks().map(({ source, delay, dueIn, periodic }) => [source, delay, dueIn, periodic]),
        [
          ['setTimeout', 100, 60, false],
          ['setInterval', 300, 260, true],
        ],
      );
      clearInterval(interval);
      thrownBy(assertNoPendingTasks, TIMER_LEAK);
      tick(60);
      assertNoPendingTasks();
      equal(
        timeline().map(({ at, event }) => `${event} at ${at}`),
        ['scheduled at 0', 'scheduled at 0', 'cancelled at 40', 'ran at 100'],
      );
      equal(formatTimeline().includes('setTimeout'), true);
    }),
  );
}

function options({ fails, fakeAsync, passes, tick, tickAsync }) {
  const leak = () => void setTimeout(noop, 900); // the leak of an option
  const blames = 'the leak of an option';

  passes("leaks: 'ignore' excuses a timer", fakeAsync(leak, { leaks: 'ignore' }));
  passes('flush: true runs a timer', fakeAsync(leak, { flush: true }));
  fails(
    'flush: true hides no error',
    { message: 'planted for flush' },
    fakeAsync(() => void setTimeout(() => equal('planted for flush'), 900), { flush: true }),
  );
  fails("stacks: 'none' hides no leak", { message: TIMER_LEAK }, fakeAsync(leak, { stacks: 'none' }));
  fails(
    'allowLeaks excuses no other code',
    { message: TIMER_LEAK, blames },
    fakeAsync(leak, { allowLeaks: ['swr'] }),
  );
  fails(
    'autoAdvance: false does not jump',
    { message: 'stallLimit' },
    fakeAsync(() => sleep(HOUR), {
      autoAdvance: false,
      stallLimit: 30,
    }),
  );
  fails(
    "autoAdvance: 'untilTick' does not jump after a tick",
    { message: 'untilTick' },
    fakeAsync(
      async () => {
        const paused = sleep(50_000);
        await tickAsync(50);
        await paused;
      },
      { autoAdvance: 'untilTick' },
    ),
  );
  passes(
    'minDelay gives a zero timeout that length',
    fakeAsync(
      () => {
        let fired = false;
        setTimeout(() => (fired = true));
        tick();
        equal(fired, false);
        tick(1);
        equal(fired, true);
      },
      { minDelay: 1 },
    ),
  );
  fails(
    'strictMicrotasks sees a job that no advance ran',
    { message: 'microtask' },
    fakeAsync(() => void Promise.resolve().then(noop), { strictMicrotasks: true }),
  );
  passes('a bad option throws at once', () => {
    thrownBy(() => fakeAsync(noop, { leak: 'warn' }), 'leak');
    thrownBy(() => fakeAsync(noop, { stallLimit: -1 }), 'stallLimit');
  });
}

function asyncBodies({ builtin, can, fails, fakeAsync, flushAsync, passes, tick, tickAsync }) {
  passes(
    'an async body jumps over an hour, and advances by hand',
    fakeAsync(async () => {
      const start = Date.now();
      await retry(failingOnce(), HOUR);
      await tickAsync(5);
      setTimeout(noop, 20);
      equal([await flushAsync(), Date.now() - start], [20, HOUR + 25]);
    }),
  );
  if (can.node) {
    passes(
      'an async body holds time for a file',
      fakeAsync(async () => {
        const start = Date.now();
        const guard = setTimeout(() => equal('jumped', 'held'), 1);
        await builtin('node:fs/promises').readFile('package.json');
        clearTimeout(guard);
        await retry(failingOnce(), HOUR);
        await builtin('node:fs/promises').readFile('package.json');
        await tickAsync(5);
        equal(Date.now() - start, HOUR + 5);
      }),
    );
  }
  fails(
    'an interval that is set after an await leaks',
    { message: INTERVAL_LEAK, blames: 'after an await' },
    fakeAsync(async () => {
      await sleep(10);
      setInterval(noop, 900); // after an await
    }),
  );
  const stall = { message: 'stallLimit', blames: 'the stall' };
  fails(
    'an async body stalls',
    stall,
    fakeAsync(
      async () => {
        await new Promise(noop); // the stall
      },
      { stallLimit: 30 },
    ),
  );
  passes(
    'after an await, tick runs an await that is ready or says that it cannot',
    fakeAsync(async () => {
      await null;
      let ran = false;
      (async () => (ran = await true))();
      try {
        tick();
      } catch (error) {
        return equal([can.compiledAwait === true, error.message.includes('tickAsync')], [false, true]);
      }
      equal(ran, true);
    }),
  );
}

module.exports = function declareClockRules(kit) {
  for (const part of [advancing, offTheClock, looking, options, asyncBodies])
    kit.describe(part.name, () => part(kit));
};
