const { AsyncLocalStorage } = require('node:async_hooks');
const {
  background,
  configure,
  discardPeriodicTasks,
  fakeAsync,
  flush,
  flushAsync,
  flushMicrotasks,
  pendingTasks,
  realTime,
  resetFakeAsyncZone,
  setSystemTime,
  tick,
  tickAsync,
  timeline,
} = require('tickzone/testing');
const { catchingZone } = require('../../../core/test/support/zones');
const { here, rejectionOf, sleep, thrownBy } = require('../support/helpers');

const noop = () => {};
const fail = (message = 'boom') => {
  throw new Error(message);
};
const OLD_TIMERS_ONLY = { processNewMacroTasksSynchronously: false };

/** Turns an option that is on by default off, for the tests of a `describe`. */
function without(option) {
  beforeEach(() => configure({ [option]: false }));
  afterEach(() => configure({ [option]: true }));
}

/** Runs `length` callbacks, each scheduled by the one before. Returns a count of the runs. */
function chain(schedule, length) {
  const count = { runs: 0 };
  schedule(function link() {
    if (++count.runs < length) schedule(link);
  });
  return count;
}

test('flush ends although a background interval has yet to fire', fakeAsync(() => {
  background(() => setInterval(fail, 1000));
  setTimeout(noop, 10);
  expect(flush()).toBe(10);
}));

describe('the clock', () => {
  test.each([
    ['before', 0, 5000],
    ['after', 10, 1010],
  ])(
    'takes its time origin from a setSystemTime only before time has passed: %s',
    fakeAsync(
      (_, wait, expected) => {
        tick(wait);
        setSystemTime(5000);
        expect(Math.round(performance.timeOrigin + performance.now())).toBe(expected);
      },
      { now: 1000 },
    ),
  );

  test('lists, and can clear, a timer that the advance under way passes over', fakeAsync(() => {
    let passedOver;
    let listed;
    setTimeout(() => (passedOver = setTimeout(fail, 1)), 1);
    setTimeout(() => {
      listed = pendingTasks().map(({ delay, dueIn }) => [delay, dueIn]);
      clearTimeout(passedOver);
    }, 5);
    tick(10, OLD_TIMERS_ONLY);
    expect(listed).toEqual([[1, 0]]);
    expect(timeline().at(-1)).toMatchObject({ at: 5, event: 'cancelled', delay: 1 });
    expect([pendingTasks(), flush()]).toEqual([[], 0]);
  }));

  test('can be reset from inside its only interval', fakeAsync(() => {
    const callback = jest.fn(() => resetFakeAsyncZone());
    setInterval(callback, 10);
    tick(50);
    expect(callback).toHaveBeenCalledTimes(1);
  }));

  test('can be reset while its only timer is passed over', fakeAsync(() => {
    setTimeout(() => setTimeout(fail, 1), 1);
    setTimeout(() => resetFakeAsyncZone(), 5);
    tick(10, OLD_TIMERS_ONLY);
    expect(pendingTasks()).toEqual([]);
  }));

  test('counts a timer that is passed over', fakeAsync(() => {
    const spec = Zone.current.get('FakeAsyncTestZoneSpec');
    let count;
    setTimeout(() => setTimeout(noop, 1), 1);
    setTimeout(() => (count = spec.getTimerCount()), 5);
    tick(10, OLD_TIMERS_ONLY);
    flush();
    expect(count).toBe(1);
  }));

  test('lists timers by deadline and then creation, whatever was cleared', fakeAsync(() => {
    const delays = Array.from({ length: 60 }, (_, index) => (index * 7) % 5);
    const timers = delays.map((delay, index) => ({ delay, periodic: index % 3 === 0 }));
    const handles = timers.map(({ delay, periodic }) => (periodic ? setInterval : setTimeout)(noop, delay));
    handles.splice(0, 10).forEach((handle) => clearTimeout(handle));
    expect(pendingTasks()).toMatchObject(timers.slice(10).sort((a, b) => a.delay - b.delay));
    resetFakeAsyncZone();
  }));

  test('runs a macrotask that has no data', fakeAsync(() => {
    const callback = jest.fn();
    Zone.current.scheduleMacroTask('setTimeout', callback, undefined, fail, fail);
    tick();
    expect(callback.mock.contexts).toEqual([globalThis]);
  }));

  test('records no cancellation for a timeout that clears itself', fakeAsync(() => {
    const timer = setTimeout(() => clearTimeout(timer), 1);
    tick(1);
    expect(timeline().map(({ event }) => event)).toEqual(['scheduled', 'ran']);
  }));
});

describe('errors in an advance', () => {
  test('of one interval stop it at the tenth, where it is', fakeAsync(
    () => {
      setInterval(fail, 1);
      expect(thrownBy(() => tick(100)).errors).toHaveLength(10);
      expect(Date.now()).toBe(10);
      discardPeriodicTasks();
    },
    { now: 0 },
  ));

  test('of any number of one-shot timers do not stop it, also where each sets the next', fakeAsync(
    () => {
      let links = 300;
      for (let count = 0; count < 3000; count++) setTimeout(fail, 1);
      setTimeout(function link() {
        if (--links > 0) setTimeout(link, 1);
        fail();
      }, 1);
      expect(thrownBy(() => tick(500)).errors).toHaveLength(3300);
      expect(Date.now()).toBe(500);
    },
    { now: 0 },
  ));

  test('of a chain that never ends stop it', fakeAsync(() => {
    setTimeout(function link() {
      setTimeout(link, 1);
      fail();
    }, 1);
    expect(thrownBy(() => tick(10_000_000)).errors.length).toBeLessThan(2000);
    resetFakeAsyncZone();
  }));

  test('stay the same object where their stack cannot be written', fakeAsync(() => {
    const error = Object.defineProperty(new Error(), 'stack', { get: () => 'fixed', set: fail });
    setTimeout(() => {
      throw error;
    });
    expect(thrownBy(tick)).toBe(error);
  }));

  test('that were thrown before it began count among its own, in order', fakeAsync(() => {
    Zone.current.runGuarded(() => fail('earlier'));
    setTimeout(() => fail('later'));
    expect(thrownBy(tick).errors.map(({ message }) => message)).toEqual(['earlier', 'later']);
    Zone.current.runGuarded(() => fail('again'));
    expect(tick).toThrow('again');
  }));

  describe('without strictErrors', () => {
    without('strictErrors');

    test('leave later timers unrun, but time reaches the goal', fakeAsync(
      () => {
        setTimeout(fail, 1);
        setTimeout(noop, 2);
        expect(() => tick(10)).toThrow('boom');
        expect([Date.now(), pendingTasks().length]).toEqual([10, 1]);
        flush();
      },
      { now: 0 },
    ));

    test('keep time still when they come from its first microtasks', fakeAsync(
      () => {
        queueMicrotask(fail);
        expect(() => tick(10)).toThrow('boom');
        expect(Date.now()).toBe(0);
      },
      { now: 0 },
    ));
  });
});

describe('without strictFlush', () => {
  without('strictFlush');

  test('a discarded interval runs once more, and is no leak', fakeAsync(() => {
    const callback = jest.fn();
    setInterval(callback, 10);
    setInterval(fail, 1000);
    discardPeriodicTasks();
    tick(50);
    expect(callback).toHaveBeenCalledTimes(1);
  }));

  test('tick(Infinity) ends at the last timer', fakeAsync(
    () => {
      setTimeout(noop, 70);
      tick(Infinity);
      expect(Date.now()).toBe(70);
    },
    { now: 0 },
  ));
});

describe('without strictAwait', () => {
  without('strictAwait');

  test('an advance inside a microtask may go past what only the engine can run', fakeAsync(async () => {
    await null;
    const log = [];
    (async () => log.push(await 'await'))();
    (async () => ({ then: () => log.push('thenable') }))();
    for (const label of ['first', 'second']) queueMicrotask(() => log.push(label));
    flushMicrotasks();
    expect(log).toEqual(['first', 'second']);
    await null;
    expect(log.slice(2)).toEqual(['await', 'thenable']);
  }));
});

describe('where the engine cannot be drained', () => {
  const { _tickCallback } = process;
  beforeEach(() => void (process._tickCallback = undefined));
  afterEach(() => void (process._tickCallback = _tickCallback));

  test('flushAsync drives native await, and gives the time that passed', fakeAsync(async () => {
    const log = [];
    await tickAsync(5);
    (async () => {
      for (const step of [1, 2]) log.push(await sleep(10, step));
    })();
    expect([await flushAsync(), log]).toEqual([20, [1, 2]]);
  }));

  test('a drain reports no rejection that is handled, or that an await may yet handle', async () => {
    const { zone, errors } = catchingZone();
    zone.run(() => Promise.reject('handled').catch(noop));
    fakeAsync(noop)();
    const rejected = zone.run(() => Promise.reject('handled later'));
    const handled = zone.run(async () => (await null, rejected.catch(noop)));
    fakeAsync(noop)();
    await handled;
    expect(errors).toEqual([]);
  });

  test('flushAsync rejects at its limit', fakeAsync(async () => {
    setTimeout(noop, 1);
    setTimeout(noop, 2);
    expect((await rejectionOf(flushAsync(1))).message).toMatch(/limit of 1 tasks/);
    await flushAsync();
  }));
});

test('a job that no hook announced fails a test that advances inside a queueMicrotask callback', async () => {
  const run = fakeAsync(async () => {
    await sleep(1);
    await new Promise((resolve) =>
      queueMicrotask(() => {
        (async () => ({ then: noop }))();
        resolve(flushMicrotasks());
      }),
    );
  });
  expect((await rejectionOf(run())).message).toMatch(/went past a native await/);
});

describe('when the outermost task ends', () => {
  const runTask = (callback) =>
    Zone.current.scheduleEventTask('click', callback, undefined, noop, noop).invoke();

  test('its microtasks wait for the engine', async () => {
    const callback = jest.fn();
    runTask(() => queueMicrotask(callback));
    expect(callback).not.toHaveBeenCalled();
    await null;
    expect(callback).toHaveBeenCalled();
  });

  describe('with earlyDrain', () => {
    beforeEach(() => configure({ earlyDrain: true }));
    afterEach(() => configure({ earlyDrain: false }));

    test('its microtasks run, except the code after a native await', async () => {
      const { zone } = catchingZone();
      const log = [];
      const resume = async () => log.push(await 'await', Zone.currentTask.state);
      zone.run(() => runTask(() => (resume(), queueMicrotask(() => log.push('queued')))));
      expect(log).toEqual(['queued']);
      await null;
      expect(log).toEqual(['queued', 'await', 'scheduled']);
    });

    test('those of a virtual clock wait for an advance', fakeAsync(() => {
      const callback = jest.fn();
      runTask(() => queueMicrotask(callback));
      expect(callback).not.toHaveBeenCalled();
    }));

    test('none runs inside another microtask', async () => {
      const log = [];
      queueMicrotask(() => log.push(runTask(noop) ?? 'first'));
      queueMicrotask(() => log.push('second'));
      await null;
      expect(log).toEqual(['first', 'second']);
    });

    test('a rejection that nothing handled reaches its zone', () => {
      const { zone, errors } = catchingZone();
      zone.run(() => runTask(() => [Promise.reject('lost'), Promise.reject('caught').catch(noop)]));
      expect(errors).toEqual(['lost']);
    });

    test.each([
      ['a value', 1],
      ['a thenable', { then: (resolve) => resolve() }],
    ])('a rejection waits for an await of %s, which may yet handle it', async (_, awaited) => {
      const { zone, errors } = catchingZone();
      let handled;
      const handleLater = async (rejected) => (await awaited, rejected.catch(noop));
      zone.run(() => runTask(() => (handled = handleLater(Promise.reject('caught')))));
      await handled;
      expect(errors).toEqual([]);
    });
  });
});

describe('a rejection', () => {
  const awaitQuietly = async (promise) => {
    try {
      await promise;
    } catch {
      // Handled.
    }
  };

  test('of an async function that has awaited a plain value fails the test', () => {
    expect(fakeAsync(() => void (async () => fail(await 'after a value'))())).toThrow('after a value');
  });

  test.each([
    ['a promise', () => Promise.reject(new Error('awaited'))],
    ['an async function', async () => fail('awaited')],
  ])('of %s is handled by an await that has yet to resume', async (_, reject) => {
    await fakeAsync(() => {
      const rejected = reject();
      flushMicrotasks();
      return sleep(1).then(() => void Zone.root.run(awaitQuietly, undefined, [rejected]));
    })();
    await null;
    fakeAsync(() => void Zone.root.run(awaitQuietly, undefined, [reject()]))();
  });

  test('that was handled late does not excuse a task that throws the same error', fakeAsync(() => {
    const error = new Error('twice');
    const rejected = Promise.reject(error);
    tick();
    rejected.catch(noop);
    setTimeout(() => {
      throw error;
    });
    expect(thrownBy(tick)).toBe(error);
  }));

  test('of an async function is handled by a late await', fakeAsync(() => {
    const rejected = sleep(1).then(noop);
    const failing = (async () => fail(await rejected))();
    tick(1);
    const waiting = jest.fn();
    awaitQuietly(failing).then(waiting);
    tick();
    expect(waiting).toHaveBeenCalled();
  }));
});

test('a stall names the promises and awaits that are still open, and no others', async () => {
  const [made, awaited] = [here(5), here(6)];
  const run = fakeAsync(
    async () => {
      await new Promise((resolve) => resolve());
      await sleep(1);
      const gate = new Promise(noop);
      await gate;
    },
    { stallLimit: 1 },
  );
  const { message } = await rejectionOf(run());
  expect(message.match(/^ {2}\S.*\n.*/gm)).toEqual([
    expect.stringMatching(new RegExp(`^  await\\n.*${awaited}`)),
    expect.stringMatching(new RegExp(`^  new Promise\\n.*${made}`)),
  ]);
});

describe('taskLimit', () => {
  const LIMIT = { taskLimit: 20 };
  const soon = (callback) => setTimeout(callback);
  const then = (callback) => void Promise.resolve().then(callback);

  test.each([
    ['zero-delay timers under tick', soon, tick],
    ['spaced timers under flush', (callback) => setTimeout(callback, 5), flush],
  ])('allows exactly that many %s', (_, schedule, advance) => {
    let count;
    const run = fakeAsync((length) => {
      count = chain(schedule, length);
      advance();
    }, LIMIT);
    run(20);
    expect(count.runs).toBe(20);
    expect(() => run(21)).toThrow(/^A timer .* limit of 20 runs/);
    expect(count.runs).toBe(20);
  });

  test.each([
    ['then', then],
    ['queueMicrotask', (callback) => queueMicrotask(callback)],
  ])('lets %s re-arm that many times, and no more', (_, schedule) => {
    let count;
    const run = fakeAsync((length) => void (count = chain(schedule, length)), LIMIT);
    run(21);
    expect(count.runs).toBe(21);
    expect(() => run(22)).toThrow(/^A microtask .* limit of 20 runs/);
    expect(count.runs).toBe(21);
  });

  test('counts timers anew whenever time moves under tick', fakeAsync(() => {
    const counts = [];
    for (const delay of [1, 2, 3]) setTimeout(() => counts.push(chain(soon, 15)), delay);
    tick(3);
    expect(counts).toEqual(Array(3).fill({ runs: 15 }));
  }, LIMIT));

  test('does not bound intervals that time bounds, however many share a deadline', fakeAsync(() => {
    let runs = 0;
    for (let i = 0; i < 30; i++) setInterval(() => runs++, 1);
    tick(100);
    discardPeriodicTasks();
    expect(runs).toBe(3000);
  }, LIMIT));

  test('does not count the timers that an earlier advance left', fakeAsync(
    () => {
      const callback = jest.fn();
      const fanOut = () => Array.from({ length: 19 }, () => setTimeout(callback, 5));
      soon(() => soon(fanOut));
      tick();
      flush();
      expect(callback).toHaveBeenCalledTimes(19);
    },
    { taskLimit: 2 },
  ));

  test('counts microtasks anew for each timer and each drain', fakeAsync(() => {
    const counts = [];
    const burst = () => counts.push(chain(then, 15));
    for (let i = 0; i < 3; i++) flushMicrotasks(burst());
    for (let i = 0; i < 3; i++) setTimeout(burst);
    tick();
    expect(counts).toEqual(Array(6).fill({ runs: 15 }));
  }, LIMIT));

  test('stops a microtask loop that drains as it goes', () => {
    const schedule = (callback) => queueMicrotask(() => callback(flushMicrotasks()));
    expect(fakeAsync(() => void chain(schedule, 100), LIMIT)).toThrow(/^A microtask keeps re-arming/);
  });

  test('stops a loop of promises that resolve with thenables', () => {
    let runs = 0;
    const thenable = { then: (resolve) => resolve(++runs < 100 && thenable) };
    expect(fakeAsync(() => void Promise.resolve(thenable), LIMIT)).toThrow(/^A microtask keeps re-arming/);
  });

  test('cancels the timers of the loop and no others, and the clock goes on', fakeAsync(() => {
    setTimeout(noop, 1000);
    const branch = () => [1, 2].forEach(() => setTimeout(branch));
    branch();
    expect(tick).toThrow(/^A timer keeps re-arming.*\n\n {2}setTimeout 0 ms, calls branch\n/);
    expect(pendingTasks()).toMatchObject([{ delay: 1000 }]);
    expect(flush()).toBe(1000);
  }, LIMIT));

  test('drops every microtask of a loop that branches, and later ones run again', fakeAsync(() => {
    let runs = 0;
    const branch = () => ++runs < 1000 && [1, 2].forEach(() => queueMicrotask(branch));
    queueMicrotask(branch);
    expect(thrownBy(tick).message).toMatch(/^A microtask keeps re-arming[^]*calls branch/);
    expect(runs).toBe(20);
    const later = chain(then, 5);
    tick();
    expect(later.runs).toBe(5);
  }, LIMIT));

  test('stops spaced timers that multiply, long before tick reaches its time', () => {
    let runs = 0;
    const branch = () => {
      if (++runs < 40_000) for (let i = 0; i < 20; i++) setTimeout(branch, 1);
    };
    expect(fakeAsync(() => tick(1000, branch()), LIMIT)).toThrow(/^A timer keeps re-arming[^]*calls branch/);
  });

  test('names the line of a timer loop even with stacks off, and records only near the limit', () => {
    const stacks = [];
    const line = here(2);
    const poll = () => {
      setTimeout(poll);
      stacks.push(pendingTasks()[0].stack !== '');
    };
    const { message } = thrownBy(fakeAsync(() => tick(0, poll()), { ...LIMIT, stacks: 'none' }));
    expect(message).toContain(line);
    expect(stacks).toEqual([...Array(13).fill(false), ...Array(8).fill(true)]);
  });

  test("names a microtask loop by its named callback, and that callback's line", () => {
    const line = here(2);
    function poll() {
      Promise.resolve().then(() => void Promise.resolve().then(poll));
    }
    for (const taskLimit of [40, 41]) {
      const { message } = thrownBy(fakeAsync(poll, { taskLimit }));
      expect(message).toMatch(new RegExp(`Promise.then, calls poll\\n.*${line}`));
    }
  });

  test('names the line of a microtask loop whose callbacks have no names', () => {
    const line = here(1);
    const again = () => queueMicrotask(() => again());
    const { message } = thrownBy(fakeAsync(again, LIMIT));
    expect(message).toMatch(new RegExp(`queueMicrotask\\n.*${line}`));
  });
});

// Last, because once a store has been entered every later timer of the file pays to capture it.
describe('a drain inside a microtask', () => {
  const inMicrotask = (body, options) => () => Promise.resolve().then(fakeAsync(body, options));

  test(
    'runs ticks and jobs that queue each other until none is left',
    inMicrotask(() => {
      const log = [];
      const step = (label, schedule, next) => () => schedule(() => (log.push(label), next?.()));
      const { nextTick } = process;
      step('a', nextTick, step('b', queueMicrotask, step('c', nextTick, step('d', queueMicrotask))))();
      flushMicrotasks();
      expect(log).toEqual(['a', 'b', 'c', 'd']);
      step('alone', nextTick)();
      flushMicrotasks();
      expect(log.at(-1)).toBe('alone');
    }),
  );

  test(
    "passes another zone's native await, and runs what is behind it",
    inMicrotask(() => {
      const log = [];
      realTime(async () => void (await null));
      realTime(async () => void (await { then: (resolve) => resolve() }));
      queueMicrotask(() => process.nextTick(() => queueMicrotask(() => log.push('behind'))));
      flushMicrotasks();
      expect(log).toEqual(['behind']);
    }),
  );

  test(
    'gives each callback the AsyncLocalStorage store of its scheduler',
    inMicrotask(() => {
      const storage = new AsyncLocalStorage();
      const seen = [];
      const note = () => void seen.push(storage.getStore());
      storage.run('queued', () => queueMicrotask(note));
      storage.run('settled', () => Promise.resolve().then(note));
      const pending = storage.run('timer', () => sleep(1));
      storage.run('pending', () => pending.then(note));
      storage.run('caller', () => tick(1));
      storage.disable();
      expect(seen).toEqual(['queued', 'settled', 'pending']);
    }),
  );

  test('runs each callback once, and the engine then agrees on every outcome', async () => {
    const callback = jest.fn((value) => value + 1);
    const promises = await inMicrotask(() => {
      const rejected = Promise.resolve().then(() => Promise.reject('no'));
      rejected.catch(noop);
      const derived = [Promise.resolve(1).then(callback), Promise.resolve().then(() => sleep(1, 'late'))];
      const adopting = [Promise.resolve('adopted'), rejected].map(
        (p) => new Promise((resolve) => resolve(p)),
      );
      adopting[1].catch(noop);
      tick(1);
      return [rejected, ...derived, ...adopting];
    })();
    const outcomes = [];
    for (const promise of promises) {
      try {
        outcomes.push(await promise);
      } catch (reason) {
        outcomes.push({ reason });
      }
    }
    expect(outcomes).toEqual([{ reason: 'no' }, 2, 'late', 'adopted', { reason: 'no' }]);
    expect(callback).toHaveBeenCalledTimes(1);
  });
});
