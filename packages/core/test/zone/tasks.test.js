require('tickzone');
const { pause } = require('../support/time');
const { catchingZone, countingZone, holdingZone, noop, thrower } = require('../support/zones');

const error = new Error('boom');
const plain = Zone.root.fork({ name: 'plain' });
const macroTask = (zone, callback = noop, data = {}) =>
  zone.scheduleMacroTask('test', callback, data, noop, noop);

describe('states', () => {
  test('a task passes through each state in turn', () => {
    const states = [];
    const note = (task) => states.push(task.state);
    const task = plain.scheduleEventTask('test', () => note(Zone.currentTask), {}, note, note);
    note(task);
    task.invoke();
    note(task);
    plain.cancelTask(task);
    note(task);
    expect(states).toEqual(['scheduling', 'scheduled', 'running', 'scheduled', 'canceling', 'notScheduled']);
  });

  test('a macrotask runs once, unless it is periodic', () => {
    const tasks = [macroTask(plain), macroTask(plain, noop, { isPeriodic: true })];
    const callbacks = tasks.map((task) => (task.callback = jest.fn()));
    for (const task of [...tasks, ...tasks]) task.invoke();
    expect(callbacks.map((callback) => callback.mock.calls.length)).toEqual([1, 2]);
  });

  test('a cancelled microtask does not run', async () => {
    const callback = jest.fn();
    const zone = Zone.root.fork({ name: 'cancelling', onCancelTask() {} });
    zone.cancelTask(zone.scheduleMicroTask('test', callback));
    await pause();
    expect(callback).not.toHaveBeenCalled();
  });

  test('an illegal change of state throws', () => {
    expect(() => plain.scheduleTask(macroTask(plain))).toThrow(
      "macroTask 'test': can not transition to 'scheduling', expecting state 'notScheduled', was 'scheduled'.",
    );
  });

  test('a task whose scheduling throws is unknown and uncounted', () => {
    const { zone, changes } = countingZone();
    const schedule = jest.fn(thrower(error));
    expect(() => zone.scheduleMacroTask('test', noop, {}, schedule)).toThrow(error);
    expect([schedule.mock.calls[0][0].state, changes]).toEqual(['unknown', []]);
  });

  test('a task that throws still ends, and gives back the current task', () => {
    const inner = macroTask(plain, thrower(error));
    const outer = macroTask(plain, () => {
      expect(inner.invoke).toThrow(error);
      return Zone.currentTask;
    });
    expect(outer.invoke()).toBe(outer);
    expect(inner.state).toBe('notScheduled');
  });

  test('a task that cancels itself leaves the count once', () => {
    const zone = Zone.root.fork({
      name: 'impatient',
      onHasTask: (_delegate, _current, _target, state) => states.push(state.macroTask),
    });
    const states = [];
    const task = macroTask(zone, () => zone.cancelTask(task));
    task.invoke();
    expect(states).toEqual([true, false]);
  });

  test('a task serialises without its zone', () => {
    expect(JSON.parse(JSON.stringify(macroTask(plain)))).toEqual({
      type: 'macroTask',
      state: 'scheduled',
      source: 'test',
      zone: 'plain',
      runCount: 0,
    });
  });
});

describe('onHasTask', () => {
  test('fires only between zero and one, for the zone and its descendants together', () => {
    const parent = countingZone();
    const child = countingZone(parent.zone);
    const [first, second] = [macroTask(child.zone), macroTask(parent.zone)];
    first.invoke();
    expect([parent.changes, child.changes]).toEqual([['+macroTask'], ['+macroTask', '-macroTask']]);
    parent.zone.cancelTask(second);
    expect(parent.changes).toEqual(['+macroTask', '-macroTask']);
  });

  test('sees no gap between a microtask and the one that it schedules', async () => {
    const { zone, changes } = countingZone();
    zone.run(async () => {
      await Promise.resolve().then(noop).then(noop);
      await null;
      queueMicrotask(() => process.nextTick(noop));
    });
    await pause();
    expect(changes).toEqual(['+microTask', '-microTask']);
  });

  test('counts a task that was scheduled before the hook was added', () => {
    const spec = { name: 'late' };
    const task = macroTask(Zone.root.fork(spec));
    spec.onHasTask = jest.fn();
    task.invoke();
    expect(spec.onHasTask.mock.calls.map((call) => call[3].macroTask)).toEqual([false]);
  });
});

describe('taking over', () => {
  test.each([
    ['Promise.then', (callback) => Promise.resolve().then(callback)],
    ['queueMicrotask', (callback) => queueMicrotask(callback)],
    ['process.nextTick', (callback) => process.nextTick(callback)],
    ['setTimeout', (callback) => setTimeout(callback)],
    ['setImmediate', (callback) => setImmediate(callback)],
  ])('%s runs only when the spec invokes it, unseen by outer counts', async (source, start) => {
    const outer = countingZone();
    const { zone, tasks } = holdingZone(outer.zone);
    const callback = jest.fn(() => Zone.current);
    zone.run(() => start(callback));
    await pause();
    expect([tasks.map((task) => task.source), callback.mock.calls]).toEqual([[source], []]);
    tasks[0].invoke();
    await pause();
    expect(callback.mock.results.map(({ value }) => value.name)).toEqual(['holding']);
    expect(outer.changes).toEqual([]);
  });

  test('a chain that a spec runs at once settles its native promise, and runs no link twice', async () => {
    const { zone, tasks } = holdingZone();
    const add = jest.fn((n) => n + 1);
    const result = zone.run(() =>
      Promise.resolve(1)
        .then(add)
        .then((n) => Promise.resolve(n))
        .then(add),
    );
    while (tasks.length > 0) tasks.shift().invoke();
    expect(add).toHaveBeenCalledTimes(2);
    expect(await result).toBe(3);
    expect(add).toHaveBeenCalledTimes(2);
  });

  test('a native await resumes regardless, and invoking its task later does nothing', async () => {
    const { zone, tasks } = holdingZone();
    expect(await zone.run(async () => (await null, Zone.current.name))).toBe('holding');
    expect(tasks.map((task) => [task.invoke(), task.state])).toEqual([[undefined, 'notScheduled']]);
  });

  test('a spec can call the callback of a reaction itself', async () => {
    const { zone, tasks } = holdingZone();
    const result = zone.run(() => Promise.resolve(1).then((n) => n + 1));
    tasks[0].callback();
    expect(await result).toBe(2);
  });

  test('a spec can wrap the callback of a reaction', async () => {
    const wrapped = [];
    const onScheduleTask = (delegate, _current, target, task) => {
      const { callback } = task;
      task.callback = () => wrapped.push(callback());
      return delegate.scheduleTask(target, task);
    };
    const zone = Zone.root.fork({ name: 'wrapping', onScheduleTask });
    expect(await zone.run(() => Promise.resolve(1).then((n) => n + 1))).toBe(2);
    expect(wrapped).toHaveLength(1);
  });

  test('a held reaction can be handed to the host later', async () => {
    let release;
    const onScheduleTask = (delegate, _current, target, task) => {
      release = () => delegate.scheduleTask(target, task);
      return task;
    };
    const result = Zone.root
      .fork({ name: 'delaying', onScheduleTask })
      .run(() => Promise.resolve(1).then(String));
    await pause();
    release();
    expect(await result).toBe('1');
  });
});

describe('rescheduling', () => {
  test('a moved timer is counted and cleared in its new zone', () => {
    const [from, to] = [countingZone(), countingZone()];
    const onScheduleTask = (_delegate, _current, _target, task) => {
      task.cancelScheduleRequest();
      return to.zone.scheduleTask(task);
    };
    from.zone.fork({ name: 'moving', onScheduleTask }).run(() => clearTimeout(setTimeout(noop)));
    expect([from.changes, to.changes]).toEqual([[], ['+macroTask', '-macroTask']]);
  });

  test('a task cannot move to a descendant', () => {
    const { zone } = catchingZone();
    const task = macroTask(zone);
    zone.cancelTask(task);
    expect(() => zone.fork({ name: 'child' }).scheduleTask(task)).toThrow('can not reschedule task to child');
  });
});
