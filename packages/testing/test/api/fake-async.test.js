const { EventEmitter } = require('node:events');
const {
  assertNoPendingTasks,
  background,
  fakeAsync,
  FakeAsyncZoneSpec,
  flush,
  pendingTasks,
  ProxyZoneSpec,
  realTime,
  resetFakeAsyncZone,
  tick,
  useFakeAsync,
  withProxyZone,
} = require('tickzone/testing');
const { sleep, thrownBy } = require('../support/helpers');

test('keeps this, the arguments and the result', () => {
  const self = {};
  const wrapped = fakeAsync(function (a, b) {
    return [this, a + b];
  });
  expect(wrapped.call(self, 1, 2)).toEqual([self, 3]);
  expect(wrapped).toHaveLength(2);
});

test('called by hand, it has its own clock and gives its verdict on return', () => {
  const leaky = fakeAsync(() => void setTimeout(() => {}, 5));
  expect(leaky).toThrow(/^1 timer\(s\) still in the queue\.\n/);
  expect(fakeAsync(() => pendingTasks())()).toEqual([]);
});

test('is the delegate of a proxy, and reaches zones that were forked before it', () => {
  const early = Zone.current.fork({ name: 'early' });
  const callback = jest.fn();
  fakeAsync(() => {
    expect(ProxyZoneSpec.assertPresent().getDelegate()).toBeInstanceOf(FakeAsyncZoneSpec);
    early.run(() => setTimeout(callback, 1000));
    tick(1000);
  })();
  expect(callback).toHaveBeenCalled();
  expect(early.get('FakeAsyncTestZoneSpec')).toBeUndefined();
});

test('FakeAsyncZoneSpec works as the spec of a plain fork', () => {
  const spec = new FakeAsyncZoneSpec({ now: '2030-01-01T00:00:00Z' });
  let firedAt;
  Zone.root.fork(spec).run(() => setTimeout(() => (firedAt = new Date().toISOString()), 1500));
  expect(spec.getTimerCount()).toBe(1);
  expect(spec.flush()).toBe(1500);
  expect(firedAt).toBe('2030-01-01T00:00:01.500Z');
});

test('withProxyZone supplies a proxy only where there is none', () => {
  const proxy = withProxyZone(ProxyZoneSpec.get);
  expect(proxy()).toBe(ProxyZoneSpec.get());
  expect(Zone.root.run(ProxyZoneSpec.isLoaded)).toBe(false);
  expect(Zone.root.run(proxy)).toBeInstanceOf(ProxyZoneSpec);
});

test('resetFakeAsyncZone cancels the timers of the test', fakeAsync(() => {
  setInterval(() => {}, 5);
  resetFakeAsyncZone();
  expect(pendingTasks()).toEqual([]);
}));

describe('options', () => {
  const leak = () => void setTimeout(() => {}, 5);

  test('flush runs what is left before the leak check, but an interval still leaks', () => {
    const callback = jest.fn();
    fakeAsync(() => void setTimeout(callback, 5), { flush: true })();
    expect(callback).toHaveBeenCalled();
    expect(fakeAsync(() => void setInterval(callback, 5), { flush: true })).toThrow(/^1 periodic timer\(s\)/);
  });

  test('leaks can warn or be ignored', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    fakeAsync(leak, { leaks: 'ignore' })();
    expect(warn).not.toHaveBeenCalled();
    fakeAsync(leak, { leaks: 'warn' })();
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('1 timer(s) still in the queue.'));
    warn.mockRestore();
  });

  test.each([[new Date(5000)], [5000], ['1970-01-01T00:00:05Z']])('now takes %p', (now) => {
    expect(fakeAsync(() => Date.now(), { now })()).toBe(5000);
  });
});

describe('bad input', () => {
  test.each([
    [() => tick(), /tick\(\) was called outside fakeAsync\(\)/],
    [fakeAsync(() => fakeAsync(() => {})()), /^fakeAsync\(\) calls can not be nested$/],
    [fakeAsync(() => tick(-1)), /tick\(\): ms must be .* but is -1/],
    [fakeAsync(() => tick(NaN)), /ms must be .* but is NaN/],
    [fakeAsync(() => tick(Infinity)), /ms must be .* but is Infinity/],
    [fakeAsync(() => tick('5')), /ms must be .* but is '5'/],
    [fakeAsync(() => tick(1, { sync: true })), /unknown option 'sync'/],
    [fakeAsync(() => flush(-2)), /maxTurns must be/],
    [() => fakeAsync(() => {}, { flsh: true }), /unknown option 'flsh'.*flush/],
    [() => fakeAsync(() => {}, { leaks: 'no' }), /leaks must be 'fail' or 'warn' or 'ignore'/],
    [() => fakeAsync(() => {}, { now: 'soon' }), /now must be a valid Date/],
    [() => fakeAsync(() => {}, 500), /options must be an object/],
    [() => fakeAsync(), /fn must be a function/],
    [() => useFakeAsync(), /while tests are running/],
  ])('case %# throws %p, and the next call is untouched', (misuse, message) => {
    expect(thrownBy(misuse).message).toMatch(message);
    expect(fakeAsync(() => flush(void setTimeout(() => {}, 3)))()).toBe(3);
  });
});

describe('a test has one clock', () => {
  let start;
  let ranAt;
  let interval;

  beforeEach(fakeAsync(() => {
    start = Date.now();
    setTimeout(() => (ranAt = Date.now() - start), 100);
    tick(30);
  }));

  afterEach(fakeAsync(() => {
    tick(20);
    expect(ranAt).toBe(100);
  }));

  afterEach(() => {
    expect(assertNoPendingTasks).toThrow(/^1 periodic timer/);
    clearInterval(interval);
    assertNoPendingTasks();
  });

  test('which its hooks share, with the verdict after them', fakeAsync(() => {
    interval = setInterval(() => {}, 7);
    tick(50);
  }));

  test.each([1])(
    'also through .each',
    fakeAsync(() => {
      interval = setInterval(() => {}, 7);
      tick(50);
      expect(Date.now() - start).toBe(80);
    }),
  );
});

describe('useFakeAsync', () => {
  useFakeAsync({ now: 0 });
  beforeEach(() => tick(5));

  test('puts plain tests and hooks on the clock', () => expect(Date.now()).toBe(5));
  test('takes a fakeAsync test too', fakeAsync(() => expect(Date.now()).toBe(5)));
  test('advances for an async test', async () =>
    expect(await sleep(3_600_000).then(Date.now)).toBe(3_600_005));
  test('advances for a done callback', (done) => void setTimeout(() => done(Date.now() !== 60_005), 60_000));

  describe('nested', () => {
    useFakeAsync({ now: 100 });
    test('merges options', () => expect(Date.now()).toBe(105));
  });
});

test('background work runs on the clock, holds no flush and is cancelled at the end', () => {
  const beat = jest.fn();
  let zone;
  fakeAsync(() => {
    background(async () => {
      zone = Zone.current;
      for (;;) beat(await sleep(10));
    });
    setTimeout(() => {}, 35);
    expect(flush()).toBe(35);
    expect(pendingTasks()).toEqual([]);
  })();
  expect(beat).toHaveBeenCalledTimes(3);
  expect(zone.macroTasks).toBe(0);
});

test('realTime work is off the clock', async () => {
  let real;
  fakeAsync(
    () => {
      real = realTime(() => sleep(2).then(Date.now));
      expect(pendingTasks()).toEqual([]);
      expect(() => realTime(tick)).toThrow(/outside fakeAsync/);
    },
    { now: 0 },
  )();
  expect(await real).toBeGreaterThan(Date.parse('2020-01-01'));
});

describe('a listener from beforeAll', () => {
  const emitter = new EventEmitter();
  const callback = jest.fn();
  beforeAll(() => void emitter.on('input', () => setTimeout(callback, 300)));

  test('acts on the clock of the test that sets it off', fakeAsync(() => {
    emitter.emit('input');
    tick(300);
    expect(callback).toHaveBeenCalled();
  }));
});
