require('tickzone');
const { promisify } = require('node:util');
const { runProgram } = require('../../support/child');
const { pause, until } = require('../../support/time');
const { catchingZone, countingZone, holdingZone, noop, thrower } = require('../../support/zones');

const dispose = Symbol.dispose ?? Symbol.for('nodejs.dispose');
const ONCE = ['+macroTask', '-macroTask'];

describe('callbacks', () => {
  const STARTERS = [
    ['setTimeout', (callback, ...args) => setTimeout(callback, 1, ...args)],
    ['setImmediate', (...args) => setImmediate(...args)],
    ['process.nextTick', (...args) => process.nextTick(...args)],
    ['queueMicrotask', (callback, ...args) => queueMicrotask(callback && (() => callback(...args)))],
  ];

  test.each(STARTERS)('%s calls back in its zone, as a task, with its arguments', async (source, start) => {
    const seen = await new Promise((resolve) => {
      const callback = (...args) => resolve([Zone.current.name, Zone.currentTask.source, args]);
      countingZone().zone.run(() => start(callback, 1, 2));
    });
    expect(seen).toEqual(['counting', source, [1, 2]]);
  });

  test.each(STARTERS)('%s gives errors to its zone', async (_, start) => {
    const { zone, errors } = catchingZone();
    zone.run(() => start(thrower('boom')));
    await until(() => errors.length > 0);
    expect(errors).toEqual(['boom']);
  });

  test.each(STARTERS)('%s refuses a missing callback as Node does', (_, start) => {
    const { zone, changes } = countingZone();
    expect(() => zone.run(() => start(undefined))).toThrow(
      expect.objectContaining({ code: 'ERR_INVALID_ARG_TYPE' }),
    );
    expect(changes).toEqual([]);
  });

  test('an error that no zone takes is an uncaught exception', () => {
    const { lines } = runProgram(() => {
      require('tickzone');
      process.on('uncaughtException', (error) => console.log(error));
      Zone.root.fork({ name: 'zone' }).run(() => {
        for (const start of [setTimeout, setImmediate, queueMicrotask, process.nextTick]) {
          start(() => {
            throw start.name;
          });
        }
      });
    });
    expect(lines.sort()).toEqual(['nextTick', 'queueMicrotask', 'setImmediate', 'setTimeout']);
  });

  test('patched functions keep their name, length and promisified form', async () => {
    for (const name of ['setTimeout', 'clearTimeout', 'setInterval', 'setImmediate', 'queueMicrotask']) {
      const original = globalThis[Zone.__symbol__(name)];
      expect(globalThis[name]).not.toBe(original);
      expect([globalThis[name].name, globalThis[name].length]).toEqual([original.name, original.length]);
    }
    const result = await countingZone().zone.run(async () => [
      await promisify(setTimeout)(1, 'timeout'),
      await promisify(setImmediate)('immediate'),
      Zone.current.name,
    ]);
    expect(result).toEqual(['timeout', 'immediate', 'counting']);
  });
});

describe("Node's own handles", () => {
  function start(set = setTimeout, callback = noop, delay = 1) {
    const { zone, changes } = countingZone();
    const spy = jest.fn(callback);
    return { timer: zone.run(() => set(spy, delay)), spy, changes };
  }

  test("a timer returns a real Timeout, which is its callback's this", async () => {
    const { timer, spy } = start();
    const outside = setTimeout(noop);
    expect(Object.getPrototypeOf(timer)).toBe(Object.getPrototypeOf(outside));
    await until(() => spy.mock.calls.length);
    expect(spy.mock.contexts[0]).toBe(timer);
  });

  test('unref lets the process end, and ref takes that back', () => {
    const { lines } = runProgram(() => {
      require('tickzone');
      Zone.root.fork({ name: 'zone' }).run(() => {
        console.log(setTimeout(console.log, 1e5, 'unreferenced').unref().hasRef());
        setTimeout(console.log, 5, 'referenced').unref().ref();
      });
    });
    expect(lines).toEqual(['false', 'referenced']);
  });

  test.each([
    ['clearTimeout', (timer) => clearTimeout(timer)],
    ['clearInterval', (timer) => clearInterval(timer)],
    ['close', (timer) => timer.close()],
    ['dispose', (timer) => timer[dispose]()],
    ['its number', (timer) => clearTimeout(+timer)],
    ['its number as a string', (timer) => clearTimeout(`${timer}`)],
  ])('%s cancels the task for good', async (_, clear) => {
    const { timer, spy, changes } = start();
    clear(timer);
    timer.refresh();
    await pause();
    expect([changes, spy.mock.calls]).toEqual([ONCE, []]);
  });

  test.each([
    ['clearImmediate', (immediate) => clearImmediate(immediate)],
    ['dispose', (immediate) => immediate[dispose]()],
  ])('%s cancels an immediate', async (_, clear) => {
    const { timer, spy, changes } = start(setImmediate);
    clear(timer);
    await pause();
    expect([changes, spy.mock.calls]).toEqual([ONCE, []]);
  });

  test('clearing nothing, or an immediate as a timeout, does nothing', async () => {
    const { timer, spy } = start(setImmediate);
    for (const handle of [undefined, null, 0, {}, 'text']) clearTimeout(handle);
    clearTimeout(timer);
    await until(() => spy.mock.calls.length);
    expect(spy).toHaveBeenCalledTimes(1);
  });

  test('refresh puts off a pending timer', async () => {
    const order = [];
    const { timer, changes } = start(setTimeout, () => order.push('refreshed'), 5);
    setTimeout(() => order.push('other'), 5);
    expect(timer.refresh()).toBe(timer);
    await until(() => order.length === 2);
    expect([order, changes]).toEqual([['other', 'refreshed'], ONCE]);
  });

  test('refresh arms a fired timer again, in its own zone, any number of times', async () => {
    const { timer, spy, changes } = start(setTimeout, () => Zone.current.name);
    for (const runs of [1, 2, 3]) {
      if (runs > 1) timer.refresh();
      await until(() => spy.mock.calls.length === runs);
    }
    expect(spy).toHaveLastReturnedWith('counting');
    expect(changes).toEqual([...ONCE, ...ONCE, ...ONCE]);
  });

  test('refresh inside the callback keeps the zone busy', async () => {
    const { timer, spy, changes } = start(
      setTimeout,
      () => spy.mock.calls.length < 3 && timer.refresh().refresh(),
    );
    await until(() => changes.length === 2);
    expect([spy.mock.calls.length, changes]).toEqual([3, ONCE]);
  });

  test('a refreshed timer can be cleared, by handle or by the number that it had', async () => {
    for (const byNumber of [false, true]) {
      const { timer, spy, changes } = start();
      const id = +timer;
      await until(() => spy.mock.calls.length);
      timer.refresh();
      clearTimeout(byNumber ? id : timer);
      await pause();
      expect([spy.mock.calls.length, changes]).toEqual([1, [...ONCE, ...ONCE]]);
    }
  });

  test('a timer that is cleared after it fired cannot be refreshed', async () => {
    const { timer, spy } = start();
    await until(() => spy.mock.calls.length);
    clearTimeout(timer);
    timer.refresh();
    await pause();
    expect(spy).toHaveBeenCalledTimes(1);
  });

  test('an interval stays one task through refreshes', async () => {
    const { timer, spy, changes } = start(setInterval, () =>
      spy.mock.calls.length < 3 ? timer.refresh() : timer.close(),
    );
    await until(() => changes.length === 2);
    await pause();
    expect([spy.mock.calls.length, changes]).toEqual([3, ONCE]);
  });
});

describe('the handle of a timer that a spec took over', () => {
  test('has the shape of a Timeout, and a number that clears it', () => {
    const { zone, tasks } = holdingZone();
    const timer = zone.run(() => setTimeout(noop));
    expect([timer.hasRef(), timer.unref().hasRef(), timer.ref().hasRef()]).toEqual([true, false, true]);
    expect(+timer).toBe(+timer);
    clearTimeout(+timer);
    expect(tasks[0].state).toBe('notScheduled');
  });

  test('refresh replaces the task, and close ends it for good', () => {
    const { zone, tasks } = holdingZone();
    const timer = zone.run(() => setTimeout(noop, 7)).refresh();
    expect(tasks.map((task) => [task.state, task.data.delay])).toEqual([
      ['notScheduled', 7],
      ['scheduled', 7],
    ]);
    timer.close().refresh();
    expect(tasks.map((task) => task.state)).toEqual(['notScheduled', 'notScheduled']);
  });

  test('the task keeps the arguments that the timer was set with', () => {
    const { zone, tasks } = holdingZone();
    const callback = jest.fn();
    zone.run(() => setTimeout(callback, 1, 'a', 'b'));
    tasks[0].invoke(...tasks[0].data.extraArgs);
    expect(callback).toHaveBeenCalledWith('a', 'b');
  });
});
