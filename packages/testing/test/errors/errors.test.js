const { EventEmitter } = require('node:events');
const { Readable } = require('node:stream');
const { runInThisContext } = require('node:vm');
const { fakeAsync, flush, flushMicrotasks, tick } = require('tickzone/testing');
const { sleep, thrownBy } = require('../support/helpers');

const throwing = (error) => () => {
  throw error;
};

describe('an error in a task', () => {
  test.each([
    ['a timer', (callback) => setTimeout(callback, 5)],
    ['an immediate', (callback) => setImmediate(callback)],
    ['queueMicrotask', (callback) => queueMicrotask(callback)],
    ['nextTick', (callback) => process.nextTick(callback)],
  ])(
    'comes out of the advancing call as the same object: %s',
    fakeAsync((_, schedule) => {
      const error = new Error('boom');
      schedule(throwing(error));
      expect(thrownBy(() => tick(5))).toBe(error);
      expect(error.message).toBe('boom');
      expect(error.stack).toMatch(/Thrown at \d ms of virtual time, in .*, scheduled\n.*errors\.test\.js/);
    }),
  );

  test('that is no Error, or is frozen, comes out as it is', fakeAsync(() => {
    for (const thrown of [undefined, 'text', Object.freeze(new Error('frozen'))]) {
      setTimeout(throwing(thrown));
      expect(thrownBy(tick)).toBe(thrown);
    }
  }));

  test('does not stop the advance, and several are all shown', fakeAsync(() => {
    const errors = [new Error('first'), new TypeError('second')];
    errors.forEach((error, index) => setTimeout(throwing(error), index));
    const later = jest.fn();
    setTimeout(later, 9);
    const thrown = thrownBy(() => tick(10));
    expect(thrown.errors).toEqual(errors);
    expect(thrown.message).toMatch(/^2 errors occurred[^]*Error: first[^]*TypeError: second/);
    expect(later).toHaveBeenCalled();
  }));

  test('fails the call even if nothing advances', () => {
    const error = new Error('boom');
    expect(thrownBy(fakeAsync(() => queueMicrotask(throwing(error))))).toBe(error);
  });

  test("is shown beside the body's own error", () => {
    const run = fakeAsync(() => {
      queueMicrotask(throwing(new Error('task')));
      throw new Error('body');
    });
    expect(thrownBy(run).errors.map(({ message }) => message)).toEqual(['body', 'task']);
  });

  test('from a stream with no listener comes out of the drain', fakeAsync(() => {
    // Node would wrap an error of the sandbox's realm.
    const error = runInThisContext("new Error('broken pipe')");
    new Readable({ read() {} }).destroy(error);
    expect(thrownBy(flushMicrotasks)).toBe(error);
  }));

  test("from a listener reaches emit's caller, and is not counted again", fakeAsync(() => {
    const emitter = new EventEmitter().on('x', throwing(new Error('listener')));
    expect(() => emitter.emit('x')).toThrow('listener');
    tick();
  }));
});

describe.each([
  ['from a macrotask', (work) => work()],
  ['inside a microtask', (work) => Promise.resolve().then(work)],
])('a rejection, %s,', (_, from) => {
  test('fails the call if it is still unhandled at the end', () =>
    from(() => {
      const error = new Error('nobody catches this');
      expect(thrownBy(fakeAsync(() => tick(5, void sleep(5).then(throwing(error)))))).toBe(error);
    }));

  test('is fine if it is handled later', () =>
    from(
      fakeAsync(() => {
        const rejected = Promise.reject(new Error('caught late'));
        tick(100);
        const handler = jest.fn();
        rejected.catch(handler);
        tick();
        expect(handler).toHaveBeenCalled();
      }),
    ));
});

test("a native async function's rejection counts the same way", () => {
  const error = new Error('native');
  const fail = async () => throwing(error)(await sleep(1));
  expect(thrownBy(fakeAsync(() => flush(void fail())))).toBe(error);
  fakeAsync(() => {
    const failing = fail();
    flush();
    (async () => await failing)().catch(() => {});
  })();
});

describe('work that re-arms for ever is stopped and named', () => {
  const LOOPS = {
    'a timer under flush': () => {
      const poll = () => setTimeout(poll, 100);
      poll();
      flush();
    },
    'a zero-delay timer under tick': () => {
      const poll = () => setTimeout(() => poll());
      setTimeout(poll);
      tick(1);
    },
    'a zero-delay interval': () => {
      setInterval(function poll() {});
      tick(1);
    },
    'a timer that branches': () => {
      const poll = () => [1, 2].forEach(() => setTimeout(poll, 1));
      poll();
      flush();
    },
    'a timer under a tick that would take for ever': () => {
      setInterval(function poll() {}, 1);
      tick(1e12);
    },
    'a timer that fans out': () => {
      const poll = () => Array.from({ length: 400 }, () => setTimeout(poll, 1));
      setTimeout(poll);
      flush();
    },
    'a then loop': () => {
      const poll = () => Promise.resolve().then(poll);
      poll();
      tick();
    },
    'a nextTick loop': () => {
      const poll = () => process.nextTick(poll);
      poll();
    },
    'a native sleep loop': () => {
      (async function poll() {
        for (;;) await new Promise((resolve) => setTimeout(resolve));
      })();
      tick();
    },
  };

  test.each(Object.keys(LOOPS))('%s', (name) => {
    const { message } = thrownBy(fakeAsync(LOOPS[name], { taskLimit: 2000 }));
    expect(message).toMatch(/^A \w+ keeps re-arming itself, and was stopped at the limit of 2000 runs/);
    expect(message).toMatch(/poll[^]*errors\.test\.js:\d+/);
  });

  test('by the default limit too', () => {
    expect(fakeAsync(LOOPS['a zero-delay interval'])).toThrow(/limit/);
    expect(fakeAsync(LOOPS['a then loop'])).toThrow(/limit/);
  });

  test('but an interval that time bounds, and a chain built beforehand, are no loops', fakeAsync(
    () => {
      let runs = 0;
      const interval = setInterval(() => runs++, 1);
      let chain = Promise.resolve();
      for (let i = 0; i < 500; i++) chain = chain.then(() => runs++);
      tick(500);
      clearInterval(interval);
      expect(runs).toBe(1000);
    },
    { taskLimit: 50 },
  ));
});
