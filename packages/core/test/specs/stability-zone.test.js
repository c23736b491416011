const { NoopStabilityZone, StabilityZone } = require('tickzone');
const { pause, sleep } = require('../support/time');
const { catchingZone, noop, thrower } = require('../support/zones');

const TURN = ['unstable', 'empty', 'stable'];

function watch(options) {
  const zone = new StabilityZone(options);
  const log = [];
  zone.onUnstable.subscribe(() => log.push('unstable'));
  zone.onMicrotaskEmpty.subscribe(() => log.push('empty'));
  zone.onStable.subscribe(() => log.push('stable'));
  return { zone, log };
}

/** A `StabilityZone` whose parent collects the errors that get past it. */
function underCollector() {
  const { zone: parent, errors: escaped } = catchingZone();
  return { zone: parent.run(() => new StabilityZone()), parent, escaped };
}

describe('running', () => {
  test.each(['run', 'runGuarded', 'runTask'])('%s passes this, arguments and the result', (method) => {
    const zone = new StabilityZone({ name: 'app' });
    function work(...args) {
      return [this, args, Zone.current.name, Zone.current.get('StabilityZone')];
    }
    expect(zone[method](work, Math, [1, 2])).toEqual([Math, [1, 2], 'app', zone]);
  });

  test('runTask runs a named event task and leaves nothing of it', () => {
    const task = new StabilityZone().runTask(() => Zone.currentTask, null, [], 'save');
    expect(task).toMatchObject({
      type: 'eventTask',
      source: 'StabilityZone.runTask:save',
      state: 'notScheduled',
    });
  });

  test('runOutside runs in the zone of construction, untracked', () => {
    const { zone, parent } = underCollector();
    const [timer, where] = zone.run(() => zone.runOutside(() => [setTimeout(noop, 1e4), Zone.current]));
    expect([where, zone.isStable]).toEqual([parent, true]);
    clearTimeout(timer);
  });

  test('names an unknown option and a listener that is no function', () => {
    expect(() => new StabilityZone({ coalesce: true })).toThrow("Unknown StabilityZone option 'coalesce'");
    expect(() => new StabilityZone().onStable.subscribe({})).toThrow('needs a function');
  });
});

describe('turns', () => {
  test('nested runs are one turn', () => {
    const { zone, log } = watch();
    zone.run(() => zone.run(() => log.push(zone.isStable)));
    expect(log).toEqual(['unstable', false, 'empty', 'stable']);
  });

  test('a turn lasts until reactions and native awaits have run', async () => {
    const { zone, log } = watch();
    zone.run(async () => {
      Promise.resolve().then(() => log.push('then'));
      await null;
      await null;
      log.push('await');
    });
    expect(zone.hasPendingMicrotasks).toBe(true);
    await pause();
    expect(log).toEqual(['unstable', 'then', 'await', 'empty', 'stable']);
  });

  test('the code after an await that is resumed from outside runs within a turn', async () => {
    const { zone, log } = watch();
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    zone.run(async () => log.push(await gate));
    open('resumed');
    await zone.whenStable();
    expect(log).toEqual([...TURN, 'unstable', 'resumed', 'empty', 'stable']);
  });

  test('each timer is a turn, and the zone is stable as the last one ends', async () => {
    const { zone, log } = watch();
    zone.onStable.subscribe(() => log.push(zone.isStable));
    zone.run(() => setTimeout(noop));
    expect(zone.hasPendingMacrotasks).toBe(true);
    await zone.whenStable();
    expect(log).toEqual([...TURN, false, ...TURN, true]);
  });

  test('a listener can render through run without causing another render', () => {
    const { zone, log } = watch();
    zone.onMicrotaskEmpty.subscribe(() => zone.run(() => log.push('render')));
    zone.run(noop);
    expect(log).toEqual(['unstable', 'empty', 'render', 'stable']);
  });

  test('a microtask from an onMicrotaskEmpty listener prolongs the turn', async () => {
    const { zone, log } = watch();
    const once = zone.onMicrotaskEmpty.subscribe(() => {
      once.unsubscribe();
      queueMicrotask(() => log.push('more'));
    });
    zone.run(noop);
    await zone.whenStable();
    expect(log).toEqual(['unstable', 'empty', 'more', 'empty', 'stable']);
  });

  test('only onMicrotaskEmpty listeners run inside the zone', () => {
    const zone = new StabilityZone();
    const names = [];
    for (const event of [zone.onUnstable, zone.onMicrotaskEmpty, zone.onStable]) {
      event.subscribe(() => names.push(Zone.current.name));
    }
    zone.run(noop);
    expect(names).toEqual(['<root>', 'stability', '<root>']);
  });
});

describe('whenStable', () => {
  test.each([
    ['timers and native awaits', () => sleep(1).then(() => sleep(1))],
    ['an async function that returns a promise', async () => Promise.resolve()],
    ['a thenable', () => ({ then: (resolve) => resolve({ then: (again) => again() }) })],
    ['a promise of another realm', () => require('node:vm').runInNewContext('Promise.resolve()')],
    [
      'a chain of jobs in another realm',
      () => require('node:vm').runInNewContext('(async () => { for (let n = 0; n < 5; n++) await n; })()'),
    ],
    ['a timer in a descendant', () => Zone.current.fork({ name: 'child' }).run(() => sleep(2))],
  ])('waits through %s', async (_, step) => {
    const zone = new StabilityZone();
    let done = false;
    zone.run(async () => {
      await step();
      await step();
      await sleep(2);
      done = true;
    });
    await zone.whenStable();
    expect([done, zone.isStable]).toEqual([true, true]);
  });

  test('waits until an interval is cleared', async () => {
    const zone = new StabilityZone();
    let runs = 0;
    const interval = zone.run(() => setInterval(() => ++runs === 3 && clearInterval(interval), 1));
    await zone.whenStable();
    expect(runs).toBe(3);
  });

  test('resolves when the last timer is cleared from outside', async () => {
    const zone = new StabilityZone();
    const timer = zone.run(() => setTimeout(noop, 1e5));
    const stable = zone.whenStable();
    clearTimeout(timer);
    await expect(stable).resolves.toBeUndefined();
  });

  test('waits for every hold, and a release counts once', async () => {
    const zone = new StabilityZone();
    const [first, second] = [zone.hold(), zone.hold()];
    const resolved = jest.fn();
    const stable = zone.whenStable().then(resolved);
    first();
    first();
    await pause();
    expect([zone.isStable, resolved.mock.calls.length]).toEqual([false, 0]);
    second();
    await stable;
    expect(zone.isStable).toBe(true);
  });

  test('can be awaited inside the zone, and ignores listeners', async () => {
    const zone = new StabilityZone();
    const where = await zone.run(async () => {
      Zone.current.scheduleEventTask('click', noop, {}, noop, noop);
      await zone.whenStable();
      return Zone.current.name;
    });
    expect(where).toBe('stability');
  });
});

describe('errors', () => {
  const error = new Error('boom');

  test('run throws to its caller and still ends the turn', () => {
    const { zone, log } = watch();
    expect(() => zone.run(thrower(error))).toThrow(error);
    expect(log).toEqual(TURN);
  });

  test('onError takes the errors of guarded runs and tasks', async () => {
    const { zone, escaped } = underCollector();
    const errors = [];
    zone.onError.subscribe((e) => errors.push(e));
    zone.runGuarded(thrower(error));
    zone.runTask(thrower(error));
    zone.run(() => setTimeout(thrower(error)));
    await zone.whenStable();
    expect([errors, escaped]).toEqual([[error, error, error], []]);
  });

  test('an error goes on to the parent when nobody listens', () => {
    const { zone, escaped } = underCollector();
    zone.onError.subscribe(noop).unsubscribe();
    zone.runGuarded(thrower(error));
    expect(escaped).toEqual([error]);
  });

  test('a throwing listener is reported, and stops neither the others nor the turn', () => {
    const { zone, escaped } = underCollector();
    const later = jest.fn();
    zone.onMicrotaskEmpty.subscribe(thrower(error));
    zone.onMicrotaskEmpty.subscribe(later);
    expect(zone.run(() => 1)).toBe(1);
    expect([escaped, later.mock.calls.length, zone.isStable]).toEqual([[error], 1, true]);
  });
});

describe('coalescing', () => {
  test('coalesceEvents makes one turn of a burst of events, and leaves runs alone', async () => {
    const { zone, log } = watch({ coalesceEvents: true });
    zone.run(noop);
    zone.runTask(noop);
    zone.runTask(noop);
    expect(log).toEqual([...TURN, 'unstable']);
    await zone.whenStable();
    expect(log).toEqual([...TURN, ...TURN]);
  });

  test('coalesceRuns makes one turn of a burst of runs, also when a listener calls run', async () => {
    const { zone, log } = watch({ coalesceRuns: true });
    zone.onMicrotaskEmpty.subscribe(() => zone.run(noop));
    zone.run(noop);
    zone.run(noop);
    await zone.whenStable();
    await pause();
    expect(log).toEqual(TURN);
  });
});

test('NoopStabilityZone calls straight through, and is always stable', async () => {
  const zone = new NoopStabilityZone();
  const listener = jest.fn();
  zone.onUnstable.subscribe(listener);
  zone.hold();
  for (const method of ['run', 'runGuarded', 'runTask']) {
    expect(zone[method]((a) => [a, Zone.current], null, [1])).toEqual([1, Zone.root]);
  }
  expect(zone.runOutside(() => 2)).toBe(2);
  await zone.whenStable();
  expect([zone.isStable, listener.mock.calls]).toEqual([true, []]);
});
