// Runs under Jest 30 here, and under Jest 29 and 30 in both environments from e2e/libraries.
const { promisify } = require('node:util');
const {
  fakeAsync,
  flush,
  flushMicrotasks,
  realTime,
  setSystemTime,
  tick,
  tickAsync,
} = require('tickzone/testing');

const START = Date.UTC(2020, 0, 1);
const atImport = { setTimeout, clearTimeout, Date };
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

let log;
const after = (ms, set = setTimeout) => set(() => log.push(ms), ms);

beforeEach(() => {
  log = [];
});
afterEach(() => {
  jest.useRealTimers();
});

describe.each(['before', 'inside'])('turned on %s fakeAsync', (when) => {
  const turnOn = () => void jest.useFakeTimers({ now: START });
  if (when === 'before') beforeEach(turnOn);
  const withBoth = (body) =>
    fakeAsync(() => {
      if (when === 'inside') turnOn();
      return body();
    });

  test(
    'advanceTimersByTime and tick move one clock',
    withBoth(() => {
      after(10);
      after(20, atImport.setTimeout);
      after(30);
      jest.advanceTimersByTime(20);
      expect(log).toEqual([10, 20]);
      tick(10);
      expect(log).toEqual([10, 20, 30]);
      expect([Date.now(), +new Date(), atImport.Date.now(), jest.now()]).toEqual(Array(4).fill(START + 30));
    }),
  );

  test(
    'advanceTimersByTime drives native await',
    withBoth(() => {
      (async () => {
        for (; log.length < 3; log.push(Date.now() - START)) await sleep(100);
      })();
      jest.advanceTimersByTime(300);
      expect(log).toEqual([100, 200, 300]);
    }),
  );

  test(
    'advanceTimersByTime works after an await',
    withBoth(async () => {
      await null;
      after(10);
      const woken = (async () => void (await sleep(5)))();
      jest.advanceTimersByTime(10);
      expect(log).toEqual([10]);
      await woken;
    }),
  );

  test.each(
    [
      ['runAllTimers', [], [10, 10, 5, 30, 100], 110],
      ['runOnlyPendingTimers', [], [10, 10, 5, 30], 30],
      ['advanceTimersToNextTimer', [], [10, 10], 10],
      ['advanceTimersToNextTimer', [2], [10, 10, 5], 15],
      ['advanceTimersByTime', [16], [10, 10, 5], 16],
    ].flatMap(([name, ...rest]) => [
      [name, ...rest],
      [`${name}Async`, ...rest],
    ]),
  )('%s(%j) stops where Jest does', async (name, args, ran, elapsed) => {
    const scenario = async () => {
      log = [];
      after(10);
      after(10);
      setTimeout(() => [after(5), after(100)], 10);
      after(30);
      await jest[name](...args);
      expect([log, Date.now() - START]).toEqual([ran, elapsed]);
      jest.clearAllTimers();
    };
    turnOn();
    await scenario();
    if (when === 'before') turnOn();
    else jest.useRealTimers();
    await withBoth(scenario)();
  });

  test(
    'runAllTimers runs an interval until it is cleared',
    withBoth(() => {
      const interval = setInterval(() => log.push(0) === 5 && clearInterval(interval), 10);
      jest.runAllTimers();
      expect(Date.now() - START).toBe(50);
    }),
  );

  test(
    'runAllTimers gives up on an endless interval at the timer limit',
    withBoth(() => {
      const interval = setInterval(function poll() {}, 10);
      expect(() => jest.runAllTimers()).toThrow(/Aborting after running 100000 timers[^]*calls poll/);
      clearInterval(interval);
    }),
  );

  test(
    'getTimerCount and clearAllTimers see every timer',
    withBoth(() => {
      after(10);
      after(20, atImport.setTimeout);
      after(30, setInterval);
      expect(jest.getTimerCount()).toBe(3);
      jest.clearAllTimers();
      expect(jest.getTimerCount()).toBe(0);
      tick(100);
      expect(log).toEqual([]);
    }),
  );

  test(
    'either setSystemTime moves wall time alone',
    withBoth(() => {
      const start = performance.now();
      after(10);
      jest.setSystemTime(5000);
      expect([Date.now(), atImport.Date.now()]).toEqual([5000, 5000]);
      setSystemTime(9000);
      expect([Date.now(), jest.now()]).toEqual([9000, 9000]);
      expect(log).toEqual([]);
      tick(10);
      expect([log, performance.now() - start]).toEqual([[10], 10]);
    }),
  );

  test(
    'their monotonic clocks follow tick',
    withBoth(() => {
      const [now, pair, bigint] = [performance.now(), process.hrtime(), process.hrtime.bigint()];
      tick(1500.5);
      expect(performance.now() - now).toBe(1500.5);
      expect(process.hrtime(pair)).toEqual([1, 500_500_000]);
      expect(String(process.hrtime.bigint() - bigint)).toBe('1500500000');
    }),
  );

  test(
    'their nextTick and queueMicrotask drain in the order of the engine',
    withBoth(() => {
      queueMicrotask(() => log.push('microtask'));
      process.nextTick((word) => log.push(word), 'tick');
      flushMicrotasks();
      expect(log).toEqual(['tick', 'microtask']);
      process.nextTick(() => log.push('again'));
      jest.runAllTicks();
      expect(log).toHaveLength(3);
    }),
  );

  test(
    'an async body jumps over their timers',
    withBoth(async () => {
      await sleep(3_600_000);
      await new Promise(process.nextTick);
      await tickAsync(1);
      expect(Date.now() - START).toBe(3_600_001);
    }),
  );

  test('a timer that is left fails the test, and names its line', () => {
    const leak = withBoth(() => void setTimeout(function autosave() {}, 900));
    expect(leak).toThrow(/^1 timer\(s\) still in the queue[^]*calls autosave\n +at .*cases\.js:\d+/);
  });

  test(
    'an error comes out of their advance',
    withBoth(() => {
      setTimeout(() => JSON.parse('{'), 10);
      expect(() => jest.advanceTimersByTime(10)).toThrow(/JSON/);
    }),
  );

  test(
    'a negative advance is refused',
    withBoth(() => {
      expect(() => jest.advanceTimersByTime(-1)).toThrow(
        'ms must be a finite number of milliseconds, 0 or more',
      );
    }),
  );

  test(
    'either clearTimeout reaches a timer, from any zone',
    withBoth(() => {
      atImport.clearTimeout(after(1));
      clearTimeout(after(2, atImport.setTimeout));
      const handle = after(3);
      Zone.root.run(() => clearTimeout(handle));
      expect(flush()).toBe(0);
    }),
  );

  test(
    'turning them off leaves our clock running',
    withBoth(() => {
      after(10);
      jest.useRealTimers();
      after(20);
      tick(20);
      expect([log, Date.now() - START]).toEqual([[10, 20], 20]);
    }),
  );

  test(
    'a spy on their setTimeout sees the call',
    withBoth(() => {
      const spy = jest.spyOn(globalThis, 'setTimeout');
      after(10);
      tick(10);
      expect([log, spy.mock.calls.length]).toEqual([[10], 1]);
      spy.mockRestore();
    }),
  );

  test('their clock goes on from where ours ended', () => {
    withBoth(() => tick(500))();
    expect(Date.now() - START).toBe(500);
    after(10);
    jest.advanceTimersByTime(10);
    expect(log).toEqual([10]);
  });

  if (typeof requestAnimationFrame === 'function') {
    test(
      "a frame's time is that of their performance.now()",
      withBoth(() => {
        requestAnimationFrame((time) => log.push(time - performance.now(), Date.now() - START));
        if (jest.advanceTimersToNextFrame) jest.advanceTimersToNextFrame();
        else jest.runAllTimers();
        expect(log).toEqual([0, 16]);
      }),
    );
  } else {
    test(
      'the promisified setTimeout is on our clock',
      withBoth(async () => {
        expect(await promisify(setTimeout)(5000, 'value')).toBe('value');
        expect(Date.now() - START).toBe(5000);
      }),
    );

    test(
      'marks and measures are true',
      withBoth(() => {
        performance.mark('foreign');
        tick(70);
        expect(performance.measure('span', 'foreign').duration).toBe(70);
      }),
    );
  }
});

describe('timers that were set on their clock before fakeAsync', () => {
  beforeEach(() => {
    jest.useFakeTimers({ now: START });
  });

  test('fire under tick, in order with ours, at their own time', () => {
    for (const ms of [30, 10, 20]) setTimeout(() => log.push(`theirs ${Date.now() - START}`), ms);
    fakeAsync(() => {
      after(15);
      after(20);
      tick(30);
    })();
    expect(log).toEqual(['theirs 10', 15, 'theirs 20', 20, 'theirs 30']);
  });

  test('are no leaks, and go back with the time that they have left', () => {
    after(100);
    after(30, setInterval);
    fakeAsync(() => {
      setSystemTime(0);
      tick(70);
    })();
    expect([log, jest.getTimerCount()]).toEqual([[30, 30], 2]);
    jest.advanceTimersByTime(29);
    expect(log).toEqual([30, 30, 30]);
    jest.advanceTimersByTime(1);
    expect(log).toEqual([30, 30, 30, 100]);
  });

  test('keep flush going as ours do', () => {
    after(100);
    after(150, setInterval);
    expect(fakeAsync(() => flush())()).toBe(150);
    expect(log).toEqual([100, 150]);
  });

  test('can be counted and cleared', () => {
    const handle = after(100);
    after(200);
    fakeAsync(() => {
      clearTimeout(handle);
      expect(jest.getTimerCount()).toBe(1);
      jest.clearAllTimers();
      expect(flush()).toBe(0);
    })();
    expect(jest.getTimerCount()).toBe(0);
  });

  test('end the wait of an async body', async () => {
    const woken = sleep(60_000);
    await fakeAsync(async () => await woken)();
    expect(Date.now() - START).toBe(60_000);
  });

  test('do not run when the body ends, even if they are due', async () => {
    after(0);
    await Promise.resolve().then(fakeAsync(() => void jest.getTimerCount()));
    fakeAsync(() => {
      realTime(() => after(0));
      jest.getTimerCount();
    })();
    expect([log, jest.getTimerCount()]).toEqual([[], 2]);
  });

  test('keep repeating in a body that has used the host', async () => {
    after(10, setInterval);
    await fakeAsync(async () => {
      await new Promise((resolve) => require('node:fs').stat(__filename, resolve));
      await sleep(25);
      realTime(() => after(7));
      jest.advanceTimersByTime(20);
    })();
    expect(log).toEqual([10, 10, 10, 7, 10]);
  });

  test('are dropped with their clock', () => {
    after(10);
    fakeAsync(() => {
      jest.useFakeTimers();
      tick(10);
    })();
    expect(log).toEqual([]);
  });

  test('include their nextTick callbacks', () => {
    process.nextTick(() => log.push('tick'));
    fakeAsync(() => flushMicrotasks())();
    expect(log).toEqual(['tick']);
  });

  test('include those set in realTime', fakeAsync(() => {
    realTime(() => after(10));
    tick(10);
    expect(log).toEqual([10]);
  }));

  test('keep their monotonic clock', () => {
    jest.advanceTimersByTime(40);
    fakeAsync(() => {
      tick(2);
      expect(performance.now()).toBe(42);
    })();
    expect(performance.now()).toBe(42);
  });

  test('give way to the option now', fakeAsync(() => expect(Date.now()).toBe(7), { now: 7 }));
});

describe('turned on inside fakeAsync', () => {
  test('with no time of their own, they keep ours', fakeAsync(
    () => {
      const start = performance.now();
      after(20);
      tick(10);
      jest.useFakeTimers();
      jest.advanceTimersByTime(10);
      expect([log, Date.now(), performance.now() - start]).toEqual([[20], START + 20, 20]);
    },
    { now: START },
  ));

  test('they may fake only some functions', fakeAsync(() => {
    jest.useFakeTimers({ doNotFake: ['setTimeout', 'clearTimeout', 'performance'] });
    after(10);
    jest.advanceTimersByTime(10);
    expect(log).toEqual([10]);
  }));

  test('advanceTimers does not disturb virtual time', fakeAsync(() => {
    jest.useFakeTimers({ advanceTimers: true, now: START });
    tick(1000);
    expect(Date.now() - START).toBe(1000);
  }));

  test('the globals stay plain properties', fakeAsync(() => {
    jest.useFakeTimers();
    jest.useRealTimers();
    for (const name of ['setTimeout', 'Date'])
      expect(Object.getOwnPropertyDescriptor(globalThis, name).value).toBe(atImport[name]);
  }));
});

describe.each(['runOnlyPendingTimers', 'runAllTimersAsync', 'clearAllTimers'])(
  'a plain afterEach that calls %s',
  (name) => {
    beforeEach(() => {
      jest.useFakeTimers();
    });
    afterEach(async () => {
      await jest[name]();
      expect(log).toEqual(name === 'clearAllTimers' ? [] : [10]);
    });
    test('reaches the timers that the test left', fakeAsync(() => void after(10)));
  },
);

describe('a plain hook between two steps on the clock', () => {
  beforeEach(fakeAsync(() => void jest.useFakeTimers({ now: START })));
  beforeEach(() => jest.advanceTimersByTime(100));
  test('moves the time that the body sees', fakeAsync(() => expect(Date.now() - START).toBe(100)));
});

describe('turned on in the body', () => {
  test.each([0, 300, 5000])('start at a now that lies %i ms before the real time', (age) =>
    fakeAsync(
      () => {
        const now = realTime(() => Date.now()) - age;
        jest.useFakeTimers({ now });
        expect(Date.now()).toBe(now);
      },
      { now: START },
    )(),
  );

  test("start at the test's time if given none, and still know the real one", fakeAsync(
    () => {
      tick(5);
      jest.useFakeTimers();
      expect(Date.now()).toBe(START + 5);
      const now = jest.getRealSystemTime();
      expect(now).toBeGreaterThan(Date.UTC(2024, 0));
      jest.useFakeTimers({ now });
      expect(Date.now()).toBe(now);
    },
    { now: START },
  ));

  test("keep the test's time zone", fakeAsync(
    () => {
      jest.useFakeTimers();
      const midnight = Date.parse('2030-01-01T00:00+05:45');
      expect([+new Date(2030, 0, 1), Date.parse('1/1/2030'), new Date(midnight).getHours()]).toEqual([
        midnight,
        midnight,
        0,
      ]);
    },
    { timeZone: 'Asia/Kathmandu' },
  ));
});

describe('outside fakeAsync', () => {
  test('their advance runs no promise reaction, and their timers are no leaks', () => {
    jest.useFakeTimers();
    sleep(10).then(() => log.push('then'));
    after(50);
    jest.advanceTimersByTime(10);
    expect([log, jest.getTimerCount()]).toEqual([[], 1]);
  });

  test('their dates are strictly equal to others', () => {
    const date = new Date(START);
    jest.useFakeTimers({ now: date });
    const faked = new Date();
    expect(faked).toStrictEqual(date);
    expect(faked).toBeInstanceOf(Date);
    jest.useRealTimers();
    expect(faked).toStrictEqual(new Date(START));
  });
});

describe("Jest's legacy timers", () => {
  const REFUSAL = "cannot share a time line with Jest's legacy fake timers";
  const turnOn = () => void jest.useFakeTimers({ legacyFakeTimers: true });

  test('are refused, whenever they are turned on', () => {
    expect(fakeAsync(turnOn)).toThrow(REFUSAL);
    expect(fakeAsync(() => {})).toThrow(REFUSAL);
  });

  test('leave fakeAsync working once they are off', () => {
    turnOn();
    jest.useRealTimers();
    fakeAsync(() => {
      after(10);
      tick(10);
    })();
    expect(log).toEqual([10]);
  });
});
