/** @jest-environment jsdom */
// Each of Tickzone's own defaults can be turned on alone under tickzone/compat.
require('tickzone/compat');
const { configure, fakeAsync, flush, flushMicrotasks, tick } = require('tickzone/testing');

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const COMPAT = {
  flush: true,
  autoAdvance: false,
  realTimerLeaks: false,
  sharedClock: false,
  strictAwait: false,
  strictFlush: false,
  strictErrors: false,
  realIo: false,
  earlyDrain: true,
};

/** Declares the same tests twice: with compat's value of the option, and with the opposite. */
function eitherWay(option, declare) {
  describe.each([false, true])(`${option} turned over: %s`, (strict) => {
    beforeAll(() => strict && configure({ [option]: !COMPAT[option] }));
    afterAll(() => configure({ [option]: COMPAT[option] }));
    declare(strict, strict ? test.failing : test);
  });
}

/** The first line of what `fn` throws. */
function errorOf(fn) {
  try {
    fn();
    return undefined;
  } catch (error) {
    return error.message.split('\n')[0];
  }
}

eitherWay('flush', (strict) => {
  test('decides whether a leftover timer runs or is a leak', () => {
    const fired = jest.fn();
    const error = errorOf(fakeAsync(() => void setTimeout(fired, 10)));
    expect([fired.mock.calls.length, error]).toEqual(
      strict ? [0, '1 timer(s) still in the queue.'] : [1, undefined],
    );
  });
});

eitherWay('realTimerLeaks', (_, failsIfStrict) => {
  failsIfStrict('decides whether a real timer fails its test', () => void setTimeout(() => {}, 60_000));
});

eitherWay('sharedClock', (strict) => {
  const fired = jest.fn();
  beforeEach(fakeAsync(() => void setTimeout(fired, 10)));
  test("decides whether a hook's timer waits for the body", fakeAsync(() => {
    expect(fired).toHaveBeenCalledTimes(strict ? 0 : 1);
    tick(10);
    expect(fired).toHaveBeenCalledTimes(1);
  }));
});

eitherWay('autoAdvance', (strict) => {
  test('decides whether time jumps while a body waits', async () => {
    const waits = fakeAsync(async () => void (await sleep(60_000)), { flush: false, stallLimit: 20 });
    const outcome = await waits().then(
      () => 'ended',
      (error) => error.message,
    );
    expect(outcome).toMatch(strict ? 'ended' : 'autoAdvance is off');
  });
});

eitherWay('strictAwait', (strict) => {
  test('decides whether tick throws where it cannot run an await', async () => {
    await null;
    const error = errorOf(
      fakeAsync(() => {
        (async () => await null)();
        tick();
      }),
    );
    expect(error).toEqual(strict ? expect.stringContaining('tickAsync') : undefined);
  });
});

eitherWay('strictFlush', (strict) => {
  test('decides whether flush runs intervals', fakeAsync(() => {
    const id = setInterval(() => {}, 10);
    expect(flush()).toBe(strict ? 10 : 0);
    clearInterval(id);
  }));

  test('decides whether flush stops at 20 timers', fakeAsync(() => {
    for (let ms = 0; ms < 21; ms++) setTimeout(() => {}, ms);
    const limit = 'flush failed after reaching the limit of 20 tasks. Does your code use a polling timeout?';
    expect(errorOf(flush)).toBe(strict ? undefined : limit);
  }));
});

eitherWay('strictErrors', (strict, failsIfStrict) => {
  failsIfStrict(
    'decides whether a rejection on real time fails its test',
    () => void Promise.reject(new Error('nope')),
  );

  test('decides whether a rejection may be handled after a drain', fakeAsync(() => {
    const rejected = Promise.reject('nope');
    expect(errorOf(flushMicrotasks)).toBe(strict ? undefined : 'Uncaught (in promise): nope');
    rejected.catch(() => {});
  }));
});

eitherWay('realIo', (strict) => {
  test('decides whether an XHR may start in fakeAsync', () => {
    const request = new XMLHttpRequest();
    request.open('GET', 'data:,hello');
    const error = errorOf(fakeAsync(() => (request.send(), request.abort())));
    expect(error).toBe(
      strict ? undefined : 'Cannot make XHRs from within a fake async test. Request URL: data:,hello',
    );
  });
});

eitherWay('earlyDrain', (strict) => {
  test('decides whether microtasks run as soon as an event ends', () => {
    const reaction = jest.fn();
    const button = document.createElement('button');
    button.addEventListener('click', () => Promise.resolve().then(reaction));
    button.click();
    expect(reaction).toHaveBeenCalledTimes(strict ? 0 : 1);
  });
});

test("leaks: 'fail' reports what the final flush leaves", () => {
  const poller = () => void setInterval(() => {}, 10);
  expect(errorOf(fakeAsync(poller))).toBeUndefined();
  expect(errorOf(fakeAsync(poller, { leaks: 'fail' }))).toBe('1 periodic timer(s) still in the queue.');
});
