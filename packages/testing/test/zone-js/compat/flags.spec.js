globalThis.__zone_symbol__DISABLE_WRAPPING_UNCAUGHT_PROMISE_REJECTION = false;
globalThis.__zone_symbol__supportWaitUnResolvedChainedPromise = true;
const { fakeAsync, flush, flushMicrotasks, resetFakeAsyncZone, tick, waitForAsync } = require('./record');
const { log, attempt, firstLine, say, raise, sleep } = require('./record');

describe('with wrapping on', () => {
  test('a zone hears of a rejection in a wrapper', async () => {
    const onHandleError = (_delegate, _current, _target, error) => {
      log(firstLine(error), error.rejection.message, error.zone.name);
      return false;
    };
    Zone.current.fork({ name: 'mine', onHandleError }).run(() => void Promise.reject(new Error('nope')));
    await sleep(5);
  });
  test('a drain wraps it once', fakeAsync(() => {
    Promise.reject(new Error('nope'));
    attempt(flushMicrotasks);
  }));
});

describe('waitForAsync, told to wait for then,', () => {
  const settleOutside = (how) =>
    new Promise((resolve, reject) => Zone.root.run(() => setTimeout({ resolve, reject }[how], 30)));
  afterEach(say('ended'));

  test('waits for a chain', waitForAsync(() => {
    settleOutside('resolve')
      .then(() => settleOutside('resolve'))
      .then(say('then'));
  }));
  test('waits for a catch', waitForAsync(() => void settleOutside('reject').catch(say('caught'))));
  test('does not wait for a promise with no then', waitForAsync(() => void new Promise(() => {})));
  test('times out on one that never settles', waitForAsync(() =>
    void new Promise(() => {}).then(say('never'))), 50);
});

describe('where a global jasmine exists, waitForAsync', () => {
  beforeAll(() => void (globalThis.jasmine = {}));
  afterAll(() => void delete globalThis.jasmine);
  const outcomeOf = (body) =>
    new Promise((resolve) => {
      const done = Object.assign((...args) => resolve(['done', args.length]), {
        fail: (error) => resolve(['fail', error.message]),
      });
      log('returned', typeof waitForAsync(body)(done));
    }).then(log);

  test('calls done after the work', () => outcomeOf(() => void setTimeout(say('fired'), 5)));
  test('calls done.fail with an error', () => outcomeOf(() => void setTimeout(raise('timer'))));
  test('makes an error of a string', () =>
    outcomeOf(() => {
      throw 'text';
    }));
});

test("the message of flush's limit is one sentence", fakeAsync(() => {
  const poll = () => setTimeout(poll, 1);
  poll();
  try {
    flush(3);
  } catch (error) {
    log(error.message);
  }
}));

test.each(['any', 'allSettled'])('Promise.%s works detached', async (name) => {
  const detached = Promise[name];
  log(await detached([1]));
});

test('resetFakeAsyncZone takes the clock away', () => {
  const body = fakeAsync(() => {
    resetFakeAsyncZone();
    attempt(() => tick(1));
    throw new Error('zone.js cannot end such a body in any other way');
  });
  attempt(body);
});

test('resetFakeAsyncZone drops a delegate that was set by hand', () => {
  Zone.ProxyZoneSpec.get().setDelegate({ name: 'mine', properties: { mine: true } });
  resetFakeAsyncZone();
  log(Zone.current.get('mine') ?? null);
});
