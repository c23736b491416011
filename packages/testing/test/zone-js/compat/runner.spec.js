const { fakeAsync, tick, waitForAsync, withProxyZone } = require('./record');
const { log, attempt, say, raise, sleep } = require('./record');

function click(listener) {
  const button = document.createElement('button');
  button.addEventListener('click', listener);
  button.click();
}

describe('real timers that synchronous steps leave', () => {
  let id;
  const spin = () => {
    for (const end = performance.now() + 3; performance.now() < end;);
  };
  beforeAll(() => void (id = setTimeout(raise('left over'))));
  beforeEach(spin);
  afterAll(() => clearTimeout(id));
  test('do not fire before a plain test', say('body'));
  test('do not fire before a fakeAsync test', fakeAsync(say('body')));
  test('do not fire around done', (done) => {
    log('body');
    done();
  });
  test('do not fire around microtasks', async () => log(await 'body'));
  test('do not fire around an async fakeAsync body', fakeAsync(async () => log(await 'body')));
  test('do not fire before the last test', say('body'));
});

describe('the early drain', () => {
  test('runs the whole queue when an event ends', () => {
    Promise.resolve().then(say('queued before'));
    click(() => Promise.resolve().then(say('queued inside')).then(say('chained')));
    log('after the click');
  });
  test('waits for the outermost task', () => {
    click(() => {
      click(() => Promise.resolve().then(say('then')));
      log('after the inner click');
    });
    log('after the outer click');
  });
  test('does not happen inside a timer', (done) => {
    setTimeout(() => {
      click(() => Promise.resolve().then(say('then')));
      log('after the click');
      setTimeout(done);
    });
  });
  test('does not happen inside a reaction', () =>
    Promise.resolve().then(() => {
      click(() => Promise.resolve().then(say('then')));
      log('after the click');
    }));
  test('happens after a native await', async () => {
    await sleep(1);
    click(() => Promise.resolve().then(say('then')));
    log('after the click');
  });
  test('does not happen in fakeAsync', fakeAsync(() => {
    click(() => Promise.resolve().then(say('then')));
    log('after the click');
  }));
  test('happens in waitForAsync', waitForAsync(() => {
    click(() => Promise.resolve().then(say('then')));
    log('after the click');
  }));
  test('does not happen after run', () => {
    Zone.current.run(() => Promise.resolve().then(say('then')));
    log('after run');
  });
  test('a root listener', () => {
    Promise.resolve().then(say('then'));
    Zone.root.run(() => click(() => Promise.resolve().then(say('inner'))));
    log('after');
  });
  test('runs queueMicrotask', () => {
    click(() => queueMicrotask(say('micro')));
    log('after');
  });
});

describe('errors on real time', () => {
  test('a rejection is logged', async () => {
    Promise.reject(new Error('nope'));
    await sleep(5);
  });
  test('a throwing reaction is logged', async () => {
    Promise.resolve().then(raise('nope'));
    await sleep(5);
  });
  test('a rejection at the end of a test is logged', () => {
    Promise.reject(new Error('nope'));
  });
  test('a throwing timer', async () => {
    setTimeout(raise('timer'));
    await sleep(10);
  });
  test('a throwing listener', () => attempt(() => click(raise('listener'))));
  test('a throwing queueMicrotask', async () => {
    queueMicrotask(raise('micro'));
    await sleep(10);
  });
  test('a leftover timer is no failure', () => void setTimeout(() => {}, 60_000));
  test('an await of a rejection', async () => {
    try {
      await Promise.reject(new Error('x'));
    } catch {
      log('caught');
    }
    await sleep(5);
  });
  test('rejects', async () => {
    await expect(Promise.reject(new Error('x'))).rejects.toThrow('x');
    await sleep(5);
  });
});

describe('hooks', () => {
  describe('each fakeAsync call has its own clock', () => {
    let start;
    beforeEach(fakeAsync(() => {
      start = Date.now();
      setTimeout(say('hook timer'), 10_000);
    }));
    test('so the hook flushes its own timer', fakeAsync(() => {
      log('body', Date.now() - start < 5000);
      tick(10_000);
    }));
  });
  describe('an interval of a fakeAsync hook', () => {
    beforeEach(fakeAsync(() => {
      setInterval(say('hook interval'), 100);
    }));
    test('in the body', fakeAsync(() => {
      log('body');
      tick(200);
    }));
  });
  describe('a hook that is not fakeAsync', () => {
    let zone, id, resolve;
    beforeEach(() => {
      zone = Zone.current.fork({ name: 'early' });
      id = setTimeout(say('real'), 1000);
      new Promise((r) => (resolve = r)).then(() => {
        log('hook reaction');
        setTimeout(say('its timer'), 10);
      });
      Promise.resolve().then(say('hook microtask'));
    });
    afterEach(() => clearTimeout(id));
    test('keeps real timers', fakeAsync(() => {
      tick(1000);
      log('ticked');
    }));
    test('has its zones on the clock', fakeAsync(() => {
      zone.run(() => setTimeout(say('virtual'), 10));
      tick(10);
    }));
    test('has its reactions on the clock', fakeAsync(() => {
      resolve();
      tick(10);
      log('ticked');
    }));
  });
  describe('a zone from beforeAll', () => {
    let zone;
    beforeAll(() => {
      zone = Zone.current.fork({ name: 'early' });
    });
    test('is on the clock', fakeAsync(() => {
      zone.run(() => setTimeout(say('virtual'), 10));
      tick(10);
      log('ticked');
    }));
  });
  describe('this', () => {
    beforeEach(fakeAsync(function () {
      this.value = 1;
    }));
    test('is shared', fakeAsync(function () {
      log(this.value);
    }));
  });
  test('the proxy', () => {
    const proxy = Zone.ProxyZoneSpec.assertPresent();
    log(Zone.ProxyZoneSpec.isLoaded(), proxy.getDelegate(), Zone.current.name);
    Zone.root.run(() => {
      log(Zone.ProxyZoneSpec.isLoaded());
    });
  });
});

describe('test functions', () => {
  test.each([[1, 2]])(
    'each passes %i and %i',
    fakeAsync((a, b) => log(a, b)),
  );
  test.each([[1]])(
    'each with waitForAsync %i',
    waitForAsync((a) => log(typeof a)),
  );
  test('fakeAsync with done', fakeAsync((done) => log(typeof done)));
  test('fakeAsync that returns a value', fakeAsync(() => 1));
  test('plain returns a value', () => 1);
  test('done around fakeAsync', (done) => {
    fakeAsync(() => {
      setTimeout(done, 10);
      tick(10);
    })();
  });
  test('two fakeAsync calls', () => {
    fakeAsync(() => {
      setInterval(say('first'), 10);
    })();
    log('second');
    fakeAsync(() => tick(20))();
  });
  test('waitForAsync called by hand', () => {
    attempt(
      () =>
        void waitForAsync(() => {
          log('body');
        })(),
    );
  });
  test('waitForAsync called by hand, and awaited', async () => {
    waitForAsync(() => {
      setTimeout(say('timer'), 1);
    })();
    await sleep(10);
  });
  test('waitForAsync with done parameter', waitForAsync((done) => {
    log(typeof done);
  }));
  test(
    'withProxyZone',
    withProxyZone(
      fakeAsync(() => {
        setTimeout(say('timer'));
        tick();
      }),
    ),
  );
});

describe('async bodies', () => {
  test('ticks before its first await', fakeAsync(async () => {
    sleep(10).then(say('slept'));
    tick(10);
    log('ticked');
  }));
  test('awaits a timer', fakeAsync(async () => {
    await sleep(10);
    log('slept');
  }));
  test('awaits two timers', fakeAsync(async () => {
    await sleep(10);
    await sleep(10);
    log('slept');
  }));
  test('awaits a value, then a timer', fakeAsync(async () => {
    await 1;
    await sleep(10);
    log('slept');
  }));
  test('returns a chain', fakeAsync(() => sleep(10).then(say('slept'))));
  test('returns a chain of two timers', fakeAsync(() =>
    sleep(10)
      .then(() => sleep(10))
      .then(say('slept'))), 100);
  test('returns a chain that ticks', fakeAsync(() =>
    Promise.resolve().then(() => {
      setTimeout(say('timer'), 10);
      tick(10);
    })));
  test('throws', fakeAsync(async () => {
    throw new Error('body');
  }));
});

describe('with Jest timers on', () => {
  beforeEach(() => {
    jest.useFakeTimers();
  });
  afterEach(() => {
    jest.useRealTimers();
  });
  test('plain', () => {
    setTimeout(say('timer'), 10);
    jest.advanceTimersByTime(10);
    log('advanced');
  });
  test('plain async', async () => {
    sleep(10).then(say('slept'));
    await jest.advanceTimersByTimeAsync(10);
    log('advanced');
  });
});
describe('spies', () => {
  afterEach(() => jest.restoreAllMocks());
  test('Date.now inside', fakeAsync(() => {
    jest.spyOn(Date, 'now').mockReturnValue(5000);
    log(Date.now());
  }));
  test('setTimeout', fakeAsync(() => {
    const spy = jest.spyOn(window, 'setTimeout');
    setTimeout(say('timer'), 10);
    tick(10);
    log(spy.mock.calls.length);
  }));
  test('expect.any(Promise)', () => {
    attempt(() => expect(Promise.resolve()).toEqual(expect.any(Promise)));
    attempt(() => expect(Promise.resolve()).toBeInstanceOf(Promise));
  });
  test('Promise spies', async () => {
    const spy = jest.spyOn(Promise, 'all');
    await Promise.all([1]);
    log(spy.mock.calls.length);
  });
  test('mockResolvedValue', fakeAsync(() => {
    jest.fn().mockResolvedValue(1)().then(log);
    tick();
    log('ticked');
    jest.fn().mockRejectedValue(2)().catch(log);
    tick();
    log('ticked');
  }));
  test('mockRejectedValue unhandled', async () => {
    jest.fn().mockRejectedValue(new Error('x'))();
    await sleep(5);
  });
  test('mockRejectedValue then, unhandled', async () => {
    jest
      .fn()
      .mockRejectedValue(new Error('x'))()
      .then(() => {});
    await sleep(5);
  });
  test('async function rejection unhandled', async () => {
    (async () => {
      throw new Error('x');
    })();
    await sleep(5);
  });
  test('async function then rejection unhandled', async () => {
    (async () => {
      throw new Error('x');
    })().then(() => {});
    await sleep(5);
  });
});

test('V8 names a frozen object as it does with zone.js', () => {
  'use strict';
  attempt(() => (Object.freeze({ count: 0 }).count = 1));
  log([undefined, null, 1, [], Promise.resolve()].map((value) => Object.prototype.toString.call(value)));
});

test('toBlob can be declared as fakeable', () => {
  require('zone.js/plugins/zone-patch-canvas');
  const key = Zone.__symbol__('FakeAsyncTestMacroTask');
  globalThis[key] = [{ source: 'HTMLCanvasElement.toBlob', callbackArgs: [{ size: 200 }] }];
  attempt(
    fakeAsync(() => {
      document.createElement('canvas').toBlob(log);
      log('asked');
      tick();
    }),
  );
  delete globalThis[key];
});
