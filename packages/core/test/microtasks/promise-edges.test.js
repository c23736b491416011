require('tickzone');
const vm = require('node:vm');
const { runProgram } = require('../support/child');
const { pause, sleep } = require('../support/time');
const { catchingZone, countingZone, holdingZone, noop, thrower } = require('../support/zones');

const zone = Zone.root.fork({ name: 'zone' });
const other = Zone.root.fork({ name: 'other' });
const where = () => Zone.current.name;
const error = new Error('boom');

function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Runs the tasks that a holding zone has, and those that they add. */
function runAll(tasks) {
  while (tasks.length > 0) tasks.shift().invoke();
}

describe('resolving', () => {
  test('with null, or an object whose then is no function, fulfils', async () => {
    for (const value of [null, { then: 1 }, noop]) {
      expect(await new Promise((resolve) => resolve(value))).toBe(value);
      expect(await Promise.resolve(value)).toBe(value);
    }
  });

  test('with a function that has a then follows it', async () => {
    const thenable = Object.assign(() => {}, { then: (resolve) => resolve(1) });
    expect(await Promise.resolve(thenable).then((value) => [value])).toEqual([1]);
  });

  test('or rejecting counts only the first time', async () => {
    const [adopting, rejected] = [deferred(), deferred()];
    adopting.resolve(Promise.resolve('first'));
    adopting.reject('second');
    rejected.reject('first');
    rejected.resolve('second');
    const outcomes = [adopting, rejected].map(({ promise }) => promise.then(String, (reason) => [reason]));
    expect(await Promise.all(outcomes)).toEqual(['first', ['first']]);

    const { zone, tasks } = holdingZone();
    const handler = jest.fn();
    const twice = new Promise((resolve, reject) => [reject('first'), resolve('second')]);
    zone.run(() => twice.then(noop, handler));
    runAll(tasks);
    expect(handler.mock.calls).toEqual([['first']]);
  });

  test('with the promise itself rejects', async () => {
    const { promise, resolve } = deferred();
    resolve(promise);
    await expect(promise).rejects.toThrow('Chaining cycle');
  });

  test('with an object whose then throws when read rejects, after one read', async () => {
    const get = jest.fn(thrower(error));
    await expect(Promise.resolve(Object.defineProperty({}, 'then', { get }))).rejects.toBe(error);
    expect(get).toHaveBeenCalledTimes(1);
  });

  test('with a look-alike or a proxy of a promise makes a real one', async () => {
    const then = (resolve) => resolve(1);
    const lookalikes = [
      Object.create(Promise.prototype, { then: { value: then } }),
      new Proxy(Promise.resolve(), { get: (target, key) => (key === 'then' ? then : target[key]) }),
    ];
    for (const lookalike of lookalikes) {
      const promise = Promise.resolve(lookalike);
      expect([promise === lookalike, await promise]).toEqual([false, 1]);
    }
  });
});

describe('a thenable is called', () => {
  const thenable = { then: (resolve) => resolve(where()) };

  test.each([
    ['in the zone that resolves with it', other, 'other'],
    ["in the promise's zone when the root resolves with it", Zone.root, 'zone'],
  ])('%s', async (_, resolver, expected) => {
    const { promise, resolve } = zone.run(deferred);
    resolver.run(() => resolve(thenable));
    expect(await promise).toBe(expected);
  });
});

describe('species', () => {
  const withConstructor = (value) => Object.assign(Promise.resolve(1), { constructor: value });

  test.each([
    ['no constructor', undefined],
    ['no species', {}],
    ['a null species', { [Symbol.species]: null }],
    ["the engine's constructor for a species", { [Symbol.species]: Promise.prototype.constructor }],
  ])('a promise with %s derives a plain one, and keeps its property', async (_, constructor) => {
    const promise = withConstructor(constructor);
    const derived = [promise.then((n) => n + 1), promise.finally(noop)];
    expect(Object.getOwnPropertyDescriptor(promise, 'constructor')).toEqual({
      value: constructor,
      writable: true,
      enumerable: true,
      configurable: true,
    });
    expect(await Promise.all(derived)).toEqual([2, 1]);
  });

  test('a constructor that is no object is refused', () => {
    for (const constructor of [1, null]) {
      expect(() => withConstructor(constructor).then()).toThrow('.constructor property is not an object');
    }
  });

  test.each([
    ['resolve', [1, noop]],
    ['reject', [noop, 1]],
  ])('a species that gives no %s function is refused', (_, resolvers) => {
    function Broken(executor) {
      executor(...resolvers);
    }
    expect(() => withConstructor({ [Symbol.species]: Broken }).then()).toThrow('is not callable');
  });

  test('then and finally refuse a receiver that is no object', () => {
    expect(() => Promise.prototype.then.call(undefined)).toThrow('incompatible receiver');
    expect(() => Promise.prototype.finally.call(1)).toThrow('non-object');
  });

  test("a subclass's then passes outcomes on, rejects with what a handler throws, and leaves no trace", async () => {
    class Sub extends Promise {}
    const promise = Sub.resolve(1);
    expect(await promise.then(5)).toBe(1);
    await expect(promise.then(thrower(error))).rejects.toBe(error);
    expect(Object.getOwnPropertyNames(promise)).toEqual([]);
  });

  test('a derived promise gets its value through the resolving function of its subclass', async () => {
    class Doubling extends Promise {
      constructor(executor) {
        super((resolve, reject) => executor((n) => resolve(n * 2), reject));
      }
    }
    const seen = [];
    await Doubling.resolve(1)
      .then((n) => n + 1)
      .then((n) => seen.push(n));
    expect(seen).toEqual([6]);
  });

  test('a handler that is no function is passed over, also on a frozen promise', async () => {
    for (const promise of [Promise.resolve(1), Object.freeze(withConstructor(undefined))]) {
      expect(await promise.then(5)).toBe(1);
    }
  });

  test('a frozen subclass instance passes outcomes on, and its handlers get their value', async () => {
    class Sub extends Promise {}
    const promise = Object.freeze(Sub.resolve(1));
    expect([await promise.then(), await promise.then((n) => n + 1)]).toEqual([1, 2]);
  });
});

describe('a zone that holds its microtasks', () => {
  test('runs a chain on the spot, through finally and adoption, and the engine follows', async () => {
    const { zone, tasks } = holdingZone();
    const log = [];
    const end = zone.run(() =>
      Promise.resolve(1)
        .finally(noop)
        .then((n) => Promise.resolve(n + 1))
        .then((n) => (log.push(n), n)),
    );
    runAll(tasks);
    expect(log).toEqual([2]);
    expect(await end).toBe(2);
  });

  test("can run a reaction to an async function's promise before the engine shows the outcome", async () => {
    const { zone, tasks } = holdingZone();
    const promise = (async () => 1)();
    const handler = jest.fn((n) => [n, where()]);
    const derived = zone.run(() => promise.then(handler));
    expect(tasks).toHaveLength(1);
    runAll(tasks);
    expect(await derived).toEqual([1, 'holding']);
    expect(handler).toHaveBeenCalledTimes(1);
  });

  test('runs a reaction once, however often it calls the callback', async () => {
    const { zone, tasks } = holdingZone();
    const handler = jest.fn(() => 2);
    const derived = zone.run(() => Promise.resolve(1).then(handler));
    tasks[0].callback();
    tasks[0].callback();
    expect([await derived, handler.mock.calls]).toEqual([2, [[1]]]);
  });

  test('gets a reaction at once if the promise settled in the root zone, unseen', async () => {
    const { zone, tasks } = holdingZone();
    const promise = Zone.root.run(async () => 1);
    const derived = zone.run(() => promise.then((n) => n + 1));
    await pause();
    expect(tasks).toHaveLength(1);
    runAll(tasks);
    expect(await derived).toBe(2);
  });

  test('gets no reaction to a promise that is still pending', () => {
    const { zone, tasks } = holdingZone();
    const promise = (async () => await new Promise(noop))();
    zone.run(() => promise.then(noop));
    expect(tasks).toEqual([]);
  });
});

describe('a zone is busy', () => {
  test.each([
    ['a value', () => 1],
    ['a settled promise', () => Promise.resolve()],
    ['a thenable', () => ({ then: (resolve) => resolve() })],
    ['an async function that returns a promise', async () => Promise.resolve()],
  ])('without a break while it awaits %s, and idle afterwards', async (_, make) => {
    const { zone, changes } = countingZone();
    await zone.run(async () => {
      await null;
      queueMicrotask(noop);
      Promise.resolve().then(noop);
      await make();
      changes.push('resumed');
    });
    await pause();
    expect(changes).toEqual(['+microTask', 'resumed', '-microTask']);
  });

  test('from the moment that an async function of the root zone settles what it waits for', async () => {
    const { zone, changes } = countingZone();
    const promise = Zone.root.run(async () => {
      await null;
      queueMicrotask(() => changes.push('ahead'));
    });
    await zone.run(() => promise.then(noop));
    expect(changes).toEqual(['+microTask', 'ahead', '-microTask']);
  });

  test("with another realm's reaction only if that had to wait", async () => {
    const { zone, changes } = countingZone();
    const ForeignPromise = vm.runInNewContext('Promise');
    expect(await zone.run(() => ForeignPromise.resolve().then(where))).toBe('counting');
    expect(changes).toEqual([]);

    let open;
    const derived = zone.run(() => new ForeignPromise((resolve) => (open = resolve)).then(where));
    open();
    expect(changes).toEqual(['+microTask']);
    await derived;
    await pause();
    expect(changes).toEqual(['+microTask', '-microTask']);
  });
});

test('the task of a reaction counts its run', async () => {
  expect(await zone.run(() => Promise.resolve().then(() => Zone.currentTask.runCount))).toBe(1);
});

test('code after an await in the root zone is no task', async () => {
  expect(await Zone.root.run(async () => (await sleep(1), Zone.currentTask))).toBe(null);
});

describe('an unhandled rejection', () => {
  test('that gains a handler is news to the host, unless a zone took it', async () => {
    const host = vm.runInThisContext('process');
    const listener = jest.fn();
    const taken = catchingZone().zone.run(() => Promise.reject(error));
    await pause();
    // Promise libraries emit this event themselves, with whatever they like.
    const others = [zone.run(deferred).promise, {}, null, undefined];
    host.on('rejectionHandled', listener);
    for (const promise of [taken, ...others]) host.emit('rejectionHandled', promise);
    host.off('rejectionHandled', listener);
    expect(listener.mock.calls.map(([promise]) => others.indexOf(promise))).toEqual([0, 1, 2, 3]);
  });

  test('belongs to the zone that rejects, unless that is the root', async () => {
    const [maker, rejecter] = [catchingZone(), catchingZone()];
    const [first, second] = [maker.zone.run(deferred), maker.zone.run(deferred)];
    rejecter.zone.run(() => first.reject('first'));
    Zone.root.run(() => second.reject('second'));
    await pause();
    expect([rejecter.errors, maker.errors]).toEqual([['first'], ['second']]);
  });
});

test.each([
  [
    'onScheduleTask, for a reaction',
    'onScheduleTask',
    '() => { let open; new Promise((resolve) => (open = resolve)).then(() => {}); open(); }',
  ],
  ['onInvokeTask, for a reaction', 'onInvokeTask', '() => Promise.resolve().then(() => {})'],
  ['onInvokeTask, for an await', 'onInvokeTask', 'async () => await Promise.resolve()'],
  ['onHandleError, for a rejection', 'onHandleError', '() => Promise.reject(1)'],
])('an error in %s is an uncaught exception, and spares the caller', (_, hook, work) => {
  const result = runProgram(`() => {
    require('tickzone');
    process.on('uncaughtException', (error) => console.log(error.message));
    Zone.root.fork({ name: 'zone', ${hook}() { throw new Error('hook'); } }).run(${work});
    console.log('spared');
  }`);
  expect(result).toEqual({ status: 0, stderr: '', lines: ['spared', 'hook'] });
});
