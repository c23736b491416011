/** @jest-environment jsdom */
// What Angular needs of tickzone/compat, and where it does better than zone.js. compat/ has what they share.
require('tickzone/compat');
const jestGlobals = require('@jest/globals');
const harness = require('tickzone/testing');

const { fakeAsync, tick, flush, flushMicrotasks } = Zone[Zone.__symbol__('fakeAsyncTest')];
const waitForAsync = Zone[Zone.__symbol__('asyncTest')];
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe('what Angular needs', () => {
  test('the functions are those of tickzone/testing', () => {
    for (const name of ['fakeAsync', 'tick', 'flush', 'flushMicrotasks', 'discardPeriodicTasks'])
      expect(Zone[Zone.__symbol__('fakeAsyncTest')][name]).toBe(harness[name]);
    expect(waitForAsync).toBe(harness.waitForAsync);
  });

  test('a second load, as for zone.js/testing, keeps the runtime', () => {
    const before = [Zone, Zone.ProxyZoneSpec, Promise, setTimeout, Object.prototype.toString];
    jest.isolateModules(() => require('tickzone/compat'));
    [Zone, Zone.ProxyZoneSpec, Promise, setTimeout, Object.prototype.toString].forEach((value, index) =>
      expect(value).toBe(before[index]),
    );
  });

  describe("Angular's reset around each test", () => {
    const { resetFakeAsyncZone } = Zone[Zone.__symbol__('fakeAsyncTest')];
    beforeEach(() => resetFakeAsyncZone());
    afterEach(() => resetFakeAsyncZone());
    test('leaves the proxy loaded', () => expect(Zone.ProxyZoneSpec.isLoaded()).toBe(true));
  });

  test('the costly specs, which NgZone would fork, are absent', () => {
    expect([Zone.longStackTraceZoneSpec, Zone.TaskTrackingZoneSpec]).toEqual([undefined, undefined]);
  });

  describe('a zone that is forked in beforeEach', () => {
    let zone;
    beforeEach(() => void (zone = Zone.current.fork({ name: 'angular' })));

    test('sees the FakeAsyncTestZoneSpec property only inside fakeAsync', () => {
      const read = () => zone.get('FakeAsyncTestZoneSpec');
      expect(fakeAsync(read)()).toBeInstanceOf(Zone.FakeAsyncTestZoneSpec);
      expect(read()).toBeUndefined();
    });

    test('has native await driven by tick', fakeAsync(() => {
      let seen;
      zone.run(async () => {
        await sleep(1000);
        await sleep(1000);
        seen = Zone.current;
      });
      tick(1999);
      expect(seen).toBeUndefined();
      tick(1);
      expect(seen).toBe(zone);
    }));
  });

  test('hooks get the very array of arguments, and may write on tasks', fakeAsync(() => {
    const args = [{ data: {} }];
    const seen = [];
    const zone = Zone.current.fork({
      name: 'angular',
      onInvoke(delegate, _current, target, callback, self, applyArgs) {
        seen.push(applyArgs === args);
        return delegate.invoke(target, callback, self, applyArgs);
      },
      onScheduleTask: (delegate, _current, target, task) =>
        delegate.scheduleTask(target, Object.assign(task, { marked: true })),
    });
    zone.run(() => setTimeout(() => seen.push(Zone.currentTask.marked)), undefined, args);
    tick();
    expect(seen).toEqual([true, true]);
  }));

  test('a native await is a pending microtask until its code has run', fakeAsync(() => {
    const log = [];
    const onHasTask = (_delegate, _current, _target, { microTask }) => log.push(microTask);
    Zone.current.fork({ name: 'angular', onHasTask }).run(async () => log.push(await 'resumed'));
    expect(log).toEqual([true]);
    flushMicrotasks();
    expect(log.slice(-2)).toEqual(['resumed', false]);
  }));

  test.each([
    ['queueMicrotask', queueMicrotask],
    ['a reaction', (fn) => Promise.resolve().then(fn)],
  ])('%s finds a zone busy while an async function adopts a promise', async (_, queue) => {
    let busy = false;
    const onHasTask = (_delegate, _current, _target, { microTask }) => (busy = microTask);
    const seen = new Promise((resolve) => queue(() => resolve(busy)));
    const adopt = async () => Promise.resolve();
    Zone.current.fork({ name: 'angular', onHasTask }).run(async () => await adopt());
    expect(await seen).toBe(true);
  });

  test('the early drain finds that zone busy too', async () => {
    let busy = false;
    const onHasTask = (_delegate, _current, _target, { microTask }) => (busy = microTask);
    const button = document.createElement('button');
    const adopt = async () => Promise.resolve();
    Zone.current.fork({ name: 'angular', onHasTask }).run(() => {
      button.addEventListener('click', async () => await adopt());
    });
    const seen = [];
    queueMicrotask(() => seen.push(busy));
    button.click();
    expect(seen).toEqual([true]);
    await sleep(0);
    expect(busy).toBe(false);
  });

  test("the proxy's onHasTask can be replaced after the fork", async () => {
    const proxy = Zone.ProxyZoneSpec.assertPresent();
    const onHasTask = jest.spyOn(proxy, 'onHasTask');
    const id = setTimeout(() => {}, 1000);
    expect(proxy.lastTaskState.macroTask).toBe(true);
    clearTimeout(id);
    expect(onHasTask.mock.calls.map((call) => call[3].macroTask)).toEqual([true, false]);
    onHasTask.mockRestore();
  });

  test('a delegate can be set, read and reset', () => {
    const proxy = Zone.ProxyZoneSpec.get();
    const delegate = { name: 'mine', properties: { answer: 42 } };
    proxy.setDelegate(delegate);
    expect([proxy.getDelegate(), Zone.current.get('answer')]).toEqual([delegate, 42]);
    proxy.resetDelegate();
    expect([proxy.getDelegate(), Zone.current.get('answer')]).toEqual([null, undefined]);
  });

  test('eventListeners gives the original functions', () => {
    const button = document.createElement('button');
    const listener = () => {};
    button.addEventListener('click', listener);
    expect(button.eventListeners('click')).toEqual([listener]);
  });

  test("jsdom's toBlob, which never calls back, holds no zone", () => {
    const quiet = jest.spyOn(console, 'error').mockImplementation(() => {});
    fakeAsync(() => document.createElement('canvas').toBlob(() => {}))();
    expect(Zone.ProxyZoneSpec.get().lastTaskState.macroTask).toBe(false);
    quiet.mockRestore();
  });

  test('the __zone globals can be deleted', () => {
    const entries = Object.entries(globalThis).filter(([key]) => /^__zone/i.test(key));
    for (const [key] of entries) delete globalThis[key];
    const elapsed = fakeAsync(() => (sleep(10), flush()))();
    Object.assign(globalThis, Object.fromEntries(entries));
    expect(entries).not.toEqual([]);
    expect(elapsed).toBe(10);
  });
});

describe('what it keeps of Tickzone', () => {
  test("promises run in the engine's order", fakeAsync(() => {
    const log = [];
    new Promise((resolve) => resolve(Promise.resolve())).then(() => log.push('adopted'));
    Promise.resolve()
      .then(() => log.push(1))
      .then(() => log.push(2))
      .then(() => log.push(3));
    flushMicrotasks();
    expect(log).toEqual([1, 2, 'adopted', 3]);
  }));

  test('a leak names its line', () => {
    const leak = fakeAsync(() => void setTimeout(() => {}, 10), { flush: false });
    expect(leak).toThrow(/^1 timer\(s\) still in the queue\.\n[^]*compat\.test\.js:\d+/);
  });

  describe('waitForAsync', () => {
    let finished = false;
    beforeEach(waitForAsync(() => {
      void (async () => {
        await sleep(2);
        await sleep(2);
        finished = true;
      })();
    }));
    test('follows a native await', () => expect(finished).toBe(true));
  });

  test.each([
    ['at once', () => undefined, 10],
    ['after a microtask', () => Promise.resolve(), 10],
    ['after a timer', () => sleep(5), 15],
  ])(
    'tickAsync takes its own time, and no flush runs beside it, when it is called %s',
    async (_, first, ms) => {
      const late = jest.fn();
      await fakeAsync(async () => {
        const [start, waiting] = [Date.now(), first()];
        setTimeout(late, 3_600_000);
        if (waiting) await waiting;
        await harness.tickAsync(10);
        expect([Date.now() - start, late.mock.calls]).toEqual([ms, []]);
      })();
      expect(late).toHaveBeenCalledTimes(1);
    },
  );

  test('an async body keeps its clock after an await', fakeAsync(async () => {
    await null;
    const fired = jest.fn();
    setTimeout(fired, 60_000);
    tick(60_000);
    expect(fired).toHaveBeenCalled();
  }));

  test('every unhandled rejection is shown', fakeAsync(() => {
    Promise.reject('first');
    (async () => {
      throw 'second';
    })();
    expect(flushMicrotasks).toThrow(/Uncaught \(in promise\): first[^]*Uncaught \(in promise\): second/);
  }));

  test.each([NaN, -1, '10'])(
    'tick(%p) names the mistake',
    fakeAsync((ms) => {
      expect(() => tick(ms)).toThrow('tick(): ms must be');
    }),
  );

  test('a rejection on real time is logged once the silence is lifted', async () => {
    const log = jest.spyOn(console, 'error').mockImplementation(() => {});
    const silence = jest.replaceProperty(Zone, Zone.__symbol__('ignoreConsoleErrorUncaughtError'), false);
    Promise.reject(new Error('nope'));
    await sleep(1);
    expect(log.mock.calls.map((call) => call.slice(0, 2))).toEqual([
      ['Unhandled Promise rejection:', 'nope'],
    ]);
    silence.restore();
    log.mockRestore();
  });

  describe('a done that is called during a tick', () => {
    let tickEnded = false;
    beforeEach((done) => {
      fakeAsync(() => {
        setTimeout(done, 10);
        tick(20);
        tickEnded = true;
      })();
    });
    test('does not start the next step inside that tick', () => expect(tickEnded).toBe(true));
  });
});

describe("zone.js's faults", () => {
  describe('after a leftover timer', () => {
    let leftover;
    let finished = false;
    beforeAll(() => void (leftover = [setTimeout(() => {}, 1), setInterval(() => {}, 60_000)]));
    beforeEach(waitForAsync(() => void setTimeout(() => (finished = true), 20)));
    afterAll(() => leftover.forEach((id) => clearTimeout(id)));
    test('waitForAsync neither hangs nor ends early', () => expect(finished).toBe(true));
  });

  const expectProxy = () => expect(Zone.ProxyZoneSpec.isLoaded()).toBe(true);
  jestGlobals.test('a test from @jest/globals is wrapped', expectProxy);
  test.concurrent('a concurrent test is wrapped', async () => expectProxy());
  test.failing('a failing test is wrapped', () => expect(Zone.ProxyZoneSpec.isLoaded()).toBe(false));

  test('a zero-delay interval is stopped and named', () => {
    const spin = fakeAsync(
      () => {
        setInterval(function poll() {}, 0);
        tick(1);
      },
      { taskLimit: 100 },
    );
    expect(spin).toThrow(/limit[^]*poll/);
  });

  test('a string delay is a number, and a negative one is zero', fakeAsync(() => {
    const start = Date.now();
    const times = [];
    tick(5);
    for (const delay of ['10', -50]) setTimeout(() => times.push(Date.now() - start), delay);
    flush();
    expect(times).toEqual([5, 15]);
  }));

  test('a subclass of Date keeps its methods and follows the clock', fakeAsync(() => {
    class Stamp extends Date {
      age() {
        return Date.now() - this.getTime();
      }
    }
    const stamp = new Stamp();
    tick(10);
    expect(stamp.age()).toBe(10);
  }));
});

describe('a configure call', () => {
  function drainsEarly() {
    const reaction = jest.fn();
    const button = document.createElement('button');
    button.addEventListener('click', () => Promise.resolve().then(reaction));
    button.click();
    return reaction.mock.calls.length > 0;
  }

  test('leaves the tests above it alone', () => expect(drainsEarly()).toBe(true));
  harness.configure({ earlyDrain: false });
  test('applies to the tests below it', () => expect(drainsEarly()).toBe(false));
});
