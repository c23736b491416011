const { fakeAsync, tick, flush, flushMicrotasks, discardPeriodicTasks } = require('./record');
const { log, attempt, firstLine, say, raise, sleep, currentSpec } = require('./record');

/** A test that calls its `fakeAsync` function by hand, so that the log has what it throws. */
function scenario(title, body, options) {
  test(title, () => attempt(fakeAsync(body, options)));
}

const NO_FLUSH = { flush: false };

describe('the end of a body', () => {
  scenario('runs leftover timers', () => void setTimeout(say('ran'), 1000));
  scenario('ticks only to the last deadline that was queued', () => {
    setTimeout(() => {
      setTimeout(say('within'), 50);
      setTimeout(say('beyond'), 500);
    }, 10);
    setTimeout(say('last'), 100);
  });
  scenario('runs an interval up to the last deadline', () => {
    setInterval(say('interval'), 30);
    setTimeout(say('last'), 100);
  });
  scenario('runs a lone interval once', () => void setInterval(say('interval'), 30));
  scenario('runs a frame', () => void requestAnimationFrame(say('frame')));
  scenario('runs microtasks, and the timers that they set', () => {
    Promise.resolve().then(() => setTimeout(say('timer'), 10));
  });
  scenario('throws what a leftover timer throws', () => void setTimeout(raise('late'), 10));
  scenario('throws an unhandled rejection', () => void Promise.reject('nope'));
  scenario('runs nothing more after the body threw', () => {
    setTimeout(say('timer'), 10);
    throw new Error('body');
  });
  scenario('reports a timer with flush off', () => void setTimeout(say('ran'), 10), NO_FLUSH);
  scenario('reports an interval with flush off', () => void setInterval(say('ran'), 10), NO_FLUSH);
  scenario(
    'reports intervals first',
    () => void [setTimeout(say('ran'), 10), setInterval(say('ran'), 10)],
    NO_FLUSH,
  );
  scenario('reports no frame with flush off', () => void requestAnimationFrame(say('frame')), NO_FLUSH);
  scenario('runs microtasks with flush off', () => void Promise.resolve().then(say('then')), NO_FLUSH);
  scenario('flushes when options are empty', () => void setTimeout(say('ran'), 10), {});
  scenario('gives the result', () => 42);
});

describe('tick', () => {
  scenario('orders timers by deadline, then creation', () => {
    for (const [label, ms] of [
      ['c', 20],
      ['a', 10],
      ['b', 10],
    ])
      setTimeout(log, ms, label);
    Promise.resolve().then(say('then'));
    tick(20);
  });
  scenario('drains microtasks between timers', () => {
    setTimeout(() => Promise.resolve().then(say('then')), 5);
    setTimeout(say('second'), 5);
    tick(5);
  });
  scenario('orders an interval against timers of the same deadline', () => {
    const id = setInterval(say('interval'), 10);
    setTimeout(say('timer at 20'), 20);
    tick(10);
    setTimeout(say('later timer at 20'), 10);
    tick(10);
    clearInterval(id);
  });
  scenario('holds back new timers on request', () => {
    setTimeout(() => setTimeout(say('nested')));
    tick(0, { processNewMacroTasksSynchronously: false });
    log('between');
    tick(0);
  });
  scenario('holds back the next round of an interval on request', () => {
    const id = setInterval(say('interval'), 10);
    tick(35, { processNewMacroTasksSynchronously: false });
    clearInterval(id);
  });
  scenario('takes empty options', () => {
    setTimeout(() => setTimeout(say('nested')));
    tick(0, {});
    log('between');
  });
  scenario('moves Date', () => {
    const start = Date.now();
    setTimeout(() => log(new Date() - start), 30);
    tick(100);
    log(Date.now() - start);
  });
  scenario('takes a fraction', () => {
    setTimeout(say('whole'), 1);
    tick(0.5);
    log('half');
    tick(0.5);
  });
  scenario('keeps a fraction of a delay', () => {
    setTimeout(say('timer'), 1.5);
    tick(1);
    log('at 1');
    tick(0.5);
    log('at 1.5');
  });
  scenario('runs a fractional interval', () => {
    let runs = 0;
    const id = setInterval(() => runs++, 1000 / 60);
    tick(1001);
    log(runs);
    clearInterval(id);
  });
  scenario('takes undefined and null', () => {
    setTimeout(say('first'));
    attempt(() => tick(undefined));
    setTimeout(say('second'));
    attempt(() => tick(null));
  });
  scenario('takes Infinity', () => {
    setTimeout(say('timer'), 1e9);
    tick(Infinity);
  });
  scenario('leaves a timer of a huge delay', () => {
    setTimeout(say('30 days'), 30 * 864e5);
    tick(1000);
    log('a second later');
    tick(30 * 864e5);
  });
  scenario('leaves a timer of an infinite delay', () => {
    const id = setTimeout(say('never'), Infinity);
    tick(1000);
    log('a second later');
    clearTimeout(id);
  });
  scenario('can be called from a timer', () => {
    setTimeout(() => {
      tick(20);
      log('outer ends');
    }, 10);
    setTimeout(say('inner'), 20);
    tick(10);
  });
  scenario('can be called from a reaction', () => {
    setTimeout(say('timer'), 10);
    Promise.resolve().then(() => {
      tick(10);
      log('reaction ends');
    });
    Promise.resolve().then(say('second reaction'));
    flushMicrotasks();
  });
  scenario('runs a frame after 16 ms', () => {
    tick(5);
    requestAnimationFrame((time) => log(typeof time));
    tick(15);
    log('at 15');
    tick(1);
  });
  scenario('cancels a frame', () => {
    cancelAnimationFrame(requestAnimationFrame(say('frame')));
    tick(16);
  });
  scenario('runs queueMicrotask', () => {
    queueMicrotask(say('micro'));
    log('before');
    tick();
  });
});

describe('flush', () => {
  const poll = (times) => times > 0 && setTimeout(poll, 10, times - 1);
  scenario('returns the time that passed', () => {
    setTimeout(() => setTimeout(say('nested'), 20), 10);
    return [flush(), flush()];
  });
  scenario('leaves intervals and frames alone', () => {
    const id = setInterval(say('interval'), 10);
    requestAnimationFrame(say('frame'));
    log(flush());
    clearInterval(id);
  });
  scenario('runs intervals and frames on the way to a timer', () => {
    const id = setInterval(say('interval'), 10);
    requestAnimationFrame(say('frame'));
    setTimeout(say('timer'), 25);
    log(flush());
    clearInterval(id);
  });
  test.each([18, 19, 20, 21])('has a limit, against a chain of %i', (length) =>
    attempt(
      fakeAsync(() => {
        poll(length);
        return flush();
      }),
    ),
  );
  test.each([19, 20, 21])('has a limit, against %i timers side by side', (length) =>
    attempt(
      fakeAsync(() => {
        for (let i = 0; i < length; i++) poll(1);
        return flush();
      }),
    ),
  );
  test.each([0, 1, 2, 3])('takes a limit of %i', (limit) =>
    attempt(
      fakeAsync(() => {
        poll(2);
        return flush(limit);
      }),
    ),
  );
  scenario('counts the runs of an interval', () => {
    setInterval(() => {}, 1);
    setTimeout(say('timer'), 100);
    return flush();
  });
  scenario('drains after each timer', () => {
    sleep(10)
      .then(() => sleep(10))
      .then(say('done'));
    return flush();
  });
});

describe('discardPeriodicTasks', () => {
  scenario(
    'lets the queued run fire',
    () => {
      setInterval(say('interval'), 10);
      discardPeriodicTasks();
      tick(100);
    },
    NO_FLUSH,
  );
  scenario('leaves the queued run to the final flush', () => {
    setInterval(say('interval'), 10);
    discardPeriodicTasks();
  });
  scenario(
    'leaves the queued run out of flush',
    () => {
      setInterval(say('interval'), 10);
      discardPeriodicTasks();
      return flush();
    },
    NO_FLUSH,
  );
  scenario('lets the interval be cleared afterwards', () => {
    const id = setInterval(say('interval'), 10);
    discardPeriodicTasks();
    clearInterval(id);
    tick(100);
  });
  scenario(
    'leaves timers',
    () => {
      setTimeout(say('timer'), 10);
      discardPeriodicTasks();
    },
    NO_FLUSH,
  );
});

describe('errors', () => {
  scenario('a rejection keeps time from moving', () => {
    const start = Date.now();
    Promise.reject('nope');
    attempt(() => tick(10));
    return Date.now() - start;
  });
  scenario('a reaction that throws is matched by class and text', () => {
    sleep(10).then(() => JSON.parse('{'));
    try {
      tick(10);
    } catch (error) {
      log(error instanceof SyntaxError, /JSON/.test(error.message));
    }
  });
  scenario('a timer stops the tick', () => {
    setTimeout(raise('first'), 10);
    setTimeout(say('second'), 20);
    const start = Date.now();
    attempt(() => tick(50));
    log(Date.now() - start);
    attempt(() => tick(50));
  });
  scenario('a timer stops the flush', () => {
    setTimeout(raise('first'), 10);
    setTimeout(raise('second'), 20);
    attempt(flush);
    attempt(flush);
  });
  scenario('an interval that throws', () => {
    const id = setInterval(raise('interval'), 10);
    attempt(() => tick(10));
    attempt(() => tick(10));
    clearInterval(id);
  });
  scenario('an interval that throws, left', () => {
    setInterval(raise('interval'), 10);
    attempt(() => tick(10));
  });
  scenario(
    'a timer that throws is no leak',
    () => {
      setTimeout(raise('timer'), 10);
      attempt(() => tick(10));
    },
    NO_FLUSH,
  );
  scenario('queueMicrotask that throws', () => {
    queueMicrotask(raise('microtask'));
    queueMicrotask(say('next'));
    attempt(flushMicrotasks);
    attempt(flushMicrotasks);
  });
  test.each([
    ['an error', new TypeError('bad')],
    ['a string', 'bad'],
    ['an object', { status: 404 }],
    ['undefined', undefined],
    [
      'an instance',
      new (class Response {
        status = 404;
      })(),
    ],
    ['an array', [1, 2]],
    [
      'toString',
      new (class {
        toString() {
          return 'custom';
        }
      })(),
    ],
  ])('a rejection with %s', (_, reason) =>
    fakeAsync(() => {
      const promise = Promise.reject(reason);
      try {
        flushMicrotasks();
      } catch (error) {
        log(
          firstLine(error),
          error.rejection === reason,
          error.promise === promise,
          error.zone === Zone.current,
        );
      }
    })(),
  );
  scenario('a rejection that is handled before the drain', () => {
    const promise = Promise.reject('early');
    promise.catch(log);
    flushMicrotasks();
  });
  scenario('a rejection that is handled during the drain', () => {
    const promise = Promise.reject('early');
    Promise.resolve().then(() => promise.catch(log));
    flushMicrotasks();
  });
  scenario('a listener that throws', () => {
    const button = document.createElement('button');
    button.addEventListener('click', raise('listener'));
    attempt(() => button.click());
    attempt(tick);
  });
  scenario('runGuarded that throws', () => {
    attempt(() => Zone.current.runGuarded(raise('guarded')));
    attempt(tick);
  });
});

describe('misuse', () => {
  scenario('nesting', () => fakeAsync(() => {})());
  test.each([
    ['tick', tick],
    ['flush', flush],
    ['flushMicrotasks', flushMicrotasks],
    ['discardPeriodicTasks', discardPeriodicTasks],
  ])('%s outside', (_, fn) => attempt(fn));
  scenario('an XHR', () => {
    const request = new XMLHttpRequest();
    request.open('GET', 'data:,hello');
    request.send();
  });
  scenario('an XHR, caught', () => {
    const request = new XMLHttpRequest();
    request.open('GET', 'data:,hello');
    attempt(() => request.send());
  });
  scenario(
    'an unknown macrotask',
    () => void Zone.current.scheduleMacroTask('custom', say('ran'), {}, () => {}),
  );
});

describe('the spec', () => {
  scenario('tickToNext', () => {
    for (const ms of [10, 10, 20, 30, 40]) setTimeout(log, ms, ms);
    currentSpec().tickToNext();
    log('then');
    currentSpec().tickToNext(3);
    log('end');
  });
  scenario('flushOnlyPendingTimers', () => {
    setTimeout(() => setTimeout(say('nested'), 1), 10);
    setTimeout(say('last'), 20);
    log(currentSpec().flushOnlyPendingTimers() ?? null);
  });
  scenario('flush with periodic', () => {
    const id = setInterval(say('interval'), 10);
    log(currentSpec().flush(20, true));
    clearInterval(id);
  });
  scenario(
    'removeAllTimers',
    () => {
      setTimeout(say('timer'), 10);
      setInterval(say('interval'), 10);
      currentSpec().removeAllTimers();
      tick(10);
    },
    NO_FLUSH,
  );
  scenario('getTimerCount', () => {
    setTimeout(() => {}, 10);
    setInterval(() => {}, 10);
    requestAnimationFrame(() => {});
    log(currentSpec().getTimerCount());
  });
  scenario('system time', () => {
    tick(5);
    currentSpec().setFakeBaseSystemTime(1000);
    tick(5);
    log(Date.now(), currentSpec().getFakeSystemTime(), currentSpec().getRealSystemTime() > 1e12);
  });
  scenario('pending lists', () => {
    const ids = [setTimeout(() => {}, 10), setInterval(() => {}, 10)];
    requestAnimationFrame(() => {});
    const { pendingTimers, pendingPeriodicTimers } = currentSpec();
    log(pendingTimers.length, pendingPeriodicTimers.length);
    log(pendingTimers[0] === ids[0], pendingPeriodicTimers[0] === ids[1]);
  });
  scenario(
    'assigning to the pending lists',
    () => {
      setTimeout(say('timer'), 10);
      setInterval(say('interval'), 10);
      currentSpec().pendingTimers = [];
      currentSpec().pendingPeriodicTimers = [];
    },
    NO_FLUSH,
  );
  scenario(
    'clearing the pending ids',
    () => {
      setTimeout(say('timer'), 10);
      [...currentSpec().pendingTimers].forEach((id) => clearTimeout(id));
    },
    NO_FLUSH,
  );
  scenario('identity', () => {
    const spec = currentSpec();
    log(
      spec instanceof Zone.FakeAsyncTestZoneSpec,
      Zone.ProxyZoneSpec.get().getDelegate() === spec,
      Zone.current.name,
    );
    attempt(() => Zone.FakeAsyncTestZoneSpec.assertInZone());
  });
  test('assertInZone outside', () => attempt(() => Zone.FakeAsyncTestZoneSpec.assertInZone()));
  test('as the spec of a fork', () => {
    const spec = new Zone.FakeAsyncTestZoneSpec('mine');
    log(spec.name);
    Zone.current.fork(spec).run(() => {
      sleep(10).then(say('slept'));
      attempt(() => spec.tick(10));
    });
  });
});
