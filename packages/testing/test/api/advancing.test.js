const { AsyncLocalStorage } = require('node:async_hooks');
const {
  discardPeriodicTasks,
  fakeAsync,
  flush,
  flushMicrotasks,
  pendingTasks,
  tick,
  tickToNext,
} = require('tickzone/testing');
const { sleep } = require('../support/helpers');

/** A log of labels with the virtual time at which each was written. */
function timedLog() {
  const start = Date.now();
  const log = [];
  return [log, (label) => () => log.push(`${label}@${Date.now() - start}`)];
}

describe('tick', () => {
  test.each([
    [0.1, 10, 0],
    [1000 / 60, 60, 0],
    [0.1, 10, 0.3],
  ])('adds steps of %d ms up to their exact sum', (step, count, before) => {
    const run = fakeAsync(
      () => {
        const sum = Math.round(step * count);
        const fired = jest.fn();
        tick(before);
        setTimeout(fired, sum);
        for (let i = 1; i < count; i++) tick(step);
        expect(fired).not.toHaveBeenCalled();
        tick(step);
        expect(fired).toHaveBeenCalled();
        expect(Date.now()).toBe(sum);
      },
      { now: 0 },
    );
    run();
  });

  test('runs timers by deadline, then creation, each at its own time', fakeAsync(() => {
    const [log, note] = timedLog();
    setTimeout(note('c'), 20);
    setTimeout(note('a'), 10);
    setTimeout(note('b'), 10);
    setTimeout(note('late'), 26);
    tick(25);
    note('end')();
    expect(log).toEqual(['a@10', 'b@10', 'c@20', 'end@25']);
    tick(1);
    expect(log.at(-1)).toBe('late@26');
  }));

  test('drains microtasks first, and after each timer', fakeAsync(() => {
    const log = [];
    setTimeout(() => Promise.resolve().then(() => log.push('after first')));
    setTimeout(() => log.push('second'));
    queueMicrotask(() => log.push('before'));
    tick();
    expect(log).toEqual(['before', 'after first', 'second']);
  }));

  test('drives native await through retries', fakeAsync(() => {
    let attempts = 0;
    let result;
    (async () => {
      while (++attempts < 4) await sleep(1000 * attempts);
      return 'loaded';
    })().then((value) => (result = value));
    tick(5999);
    expect([attempts, result]).toEqual([3, undefined]);
    tick(1);
    expect(result).toBe('loaded');
  }));

  test('passes extra arguments, and the handle as this', fakeAsync(() => {
    const callback = jest.fn();
    const handle = setTimeout(callback, 1, 'a', 'b');
    setImmediate(callback, 'c');
    tick(1);
    expect(callback.mock.calls).toEqual([['c'], ['a', 'b']]);
    expect(callback.mock.contexts[1]).toBe(handle);
  }));

  test('can leave timers that were set on the way for the next advance', fakeAsync(() => {
    const [log, note] = timedLog();
    let cleared;
    setTimeout(() => {
      setTimeout(note('new'), 1);
      cleared = setTimeout(note('cleared'), 1);
    }, 1);
    setTimeout(() => clearTimeout(cleared), 5);
    const interval = setInterval(note('old'), 4);
    tick(10, { processNewMacroTasksSynchronously: false });
    clearInterval(interval);
    expect(log).toEqual(['old@4', 'old@8']);
    tick();
    expect(log.slice(2)).toEqual(['new@10']);
  }));

  test('inside a timer may go past the outer target, and time does not run back', fakeAsync(() => {
    const [log, note] = timedLog();
    setTimeout(() => tick(100), 5);
    setTimeout(note('inner'), 50);
    tick(10);
    note('end')();
    expect(log).toEqual(['inner@50', 'end@105']);
  }));

  test.each([
    ['20', 20],
    [-5, 0],
    [NaN, 0],
    [undefined, 0],
    [null, 0],
    [10.9, 10],
    [2 ** 31, 1],
    [Infinity, 1],
    [{ valueOf: () => 7 }, 7],
  ])(
    'coerces the delay %p to %p',
    fakeAsync((delay, expected) => {
      tick(100);
      setTimeout(() => {}, delay);
      expect(flush()).toBe(expected);
    }),
  );

  test('lets a timeout clear a zero-delay interval', fakeAsync(() => {
    const callback = jest.fn();
    const interval = setInterval(callback, 0);
    setTimeout(() => clearInterval(interval));
    tick();
    expect(callback).toHaveBeenCalledTimes(1);
  }));

  test("gives a callback the AsyncLocalStorage store of its scheduler, and keeps the caller's", fakeAsync(() => {
    const storage = new AsyncLocalStorage();
    const seen = [];
    const note = () => seen.push(storage.getStore());
    storage.run('timer', () => setTimeout(note, 1));
    storage.run('await', async () => note(await sleep(2)));
    storage.run('caller', () => note(tick(2)));
    expect(seen).toEqual(['timer', 'await', 'caller']);
  }));
});

test('tickToNext counts distinct deadlines', fakeAsync(() => {
  const [log, note] = timedLog();
  for (const delay of [5, 5, 8, 20, 40]) setTimeout(note('t'), delay);
  tickToNext();
  expect(log).toEqual(['t@5', 't@5']);
  tickToNext(2);
  expect(log.slice(2)).toEqual(['t@8', 't@20']);
  tickToNext(9);
  note('end')();
  expect(log.slice(4)).toEqual(['t@40', 'end@40']);
}));

describe('flush', () => {
  test('runs nested timers and returns the time that passed', fakeAsync(() => {
    expect(flush()).toBe(0);
    Promise.resolve().then(() => setTimeout(() => setTimeout(() => {}, 30), 70));
    expect(flush()).toBe(100);
    expect(pendingTasks()).toEqual([]);
  }));

  test('fires each interval at least once, also one that is set on the way', fakeAsync(() => {
    const [log, note] = timedLog();
    setInterval(note('fast'), 40);
    setTimeout(() => setInterval(note('slow'), 90), 10);
    expect(flush()).toBe(100);
    expect(log).toEqual(['fast@40', 'fast@80', 'slow@100']);
    expect(flush()).toBe(90);
    discardPeriodicTasks();
    expect(flush()).toBe(0);
  }));

  test('drains a long chain, and more timers than the limit', fakeAsync(
    () => {
      let runs = 0;
      const again = () => ++runs < 1000 && setTimeout(again, 1);
      again();
      for (let i = 0; i < 3000; i++) setTimeout(() => setTimeout(() => runs++, i), 2000);
      flush();
      expect(runs).toBe(4000);
    },
    { taskLimit: 1000 },
  ));

  test('throws once maxTurns timers have run and more are left', fakeAsync(() => {
    const callback = jest.fn();
    for (let i = 0; i < 5; i++) setTimeout(callback, i);
    expect(() => flush(3)).toThrow('flush failed after reaching the limit of 3 tasks');
    expect(callback).toHaveBeenCalledTimes(3);
    expect(flush(2)).toBe(2);
  }));
});

test('flushMicrotasks runs every kind of microtask, and no timer', fakeAsync(() => {
  const [log, note] = timedLog();
  const timer = setTimeout(note('timer'));
  Promise.resolve().then(note('then'));
  (async () => note('await')(await null))();
  queueMicrotask(note('queued'));
  process.nextTick(note('tick'));
  flushMicrotasks();
  clearTimeout(timer);
  expect(log).toEqual(['tick@0', 'then@0', 'await@0', 'queued@0']);
}));

test('discardPeriodicTasks cancels intervals, also from inside one, and no timeout', fakeAsync(() => {
  const [log, note] = timedLog();
  setInterval(() => note('interval')(discardPeriodicTasks()), 10);
  setTimeout(note('timeout'), 50);
  tick(100);
  expect(log).toEqual(['interval@10', 'timeout@50']);
}));

describe('time is routed by zone', () => {
  const { now } = Date;
  const imported = setTimeout;

  test('references taken at import follow the calling zone', fakeAsync(
    () => {
      const callback = jest.fn();
      imported(callback, 500);
      tick(500);
      expect([callback.mock.calls.length, now()]).toEqual([1, 1500]);
      expect(Zone.root.run(now)).toBeGreaterThan(Date.parse('2020-01-01'));
    },
    { now: 1000 },
  ));

  test('a timer is cleared from any zone, by handle or by id', async () => {
    const callback = jest.fn();
    const real = setTimeout(callback, 1);
    fakeAsync(() => {
      const [first, second] = [setTimeout(callback, 1), setInterval(callback, 1)];
      expect(+first).not.toBe(+real);
      Zone.root.run(() => [clearTimeout(first), clearTimeout(+second)]);
      clearTimeout(real);
      tick(5);
    })();
    await sleep(5);
    expect(callback).not.toHaveBeenCalled();
  });
});
