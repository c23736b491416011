const { longStackTraceZoneSpec, SyncTestZoneSpec, TaskTrackingZoneSpec } = require('tickzone');
const { until } = require('../support/time');
const { catchingZone, noop, thrower } = require('../support/zones');

test('the specs that Angular would fork into every NgZone are not on Zone', () => {
  expect([Zone.longStackTraceZoneSpec, Zone.TaskTrackingZoneSpec]).toEqual([undefined, undefined]);
});

describe('longStackTraceZoneSpec', () => {
  async function errorOf(start, spec = longStackTraceZoneSpec) {
    const { zone, errors } = catchingZone();
    zone.fork(spec).run(start);
    await until(() => errors.length);
    return errors[0];
  }

  function explode() {
    throw new Error('boom');
  }
  const secondStep = () => setImmediate(explode);
  const firstStep = () => setImmediate(secondStep);
  const stepsOf = (error) => error.stack.match(/explode|\w+Step|Elapsed/g);

  test('adds where each task was scheduled, latest first', async () => {
    const error = await errorOf(firstStep);
    expect(stepsOf(error)).toEqual(['explode', 'Elapsed', 'secondStep', 'Elapsed', 'firstStep']);
    expect(longStackTraceZoneSpec.getLongStackTrace(error)).toBe(error.stack);
  });

  test('goes back no further than longStackTraceLimit', async () => {
    const error = await errorOf(firstStep, { ...longStackTraceZoneSpec, longStackTraceLimit: 1 });
    expect(stepsOf(error)).toEqual(['explode', 'Elapsed', 'secondStep']);
  });

  test('covers a rejection from a reaction', async () => {
    const promiseStep = () => Promise.resolve().then(explode);
    expect(stepsOf(await errorOf(promiseStep))).toEqual(['explode', 'Elapsed', 'promiseStep']);
  });

  test('lengthens a stack once where the spec is forked twice', async () => {
    const error = await errorOf(() => Zone.current.fork(longStackTraceZoneSpec).run(secondStep));
    expect(stepsOf(error)).toEqual(['explode', 'Elapsed', 'secondStep']);
  });

  test('covers a rejection that is handled', async () => {
    const rejectStep = (reject) => setImmediate(() => reject(new Error('boom')));
    const error = await Zone.root
      .fork(longStackTraceZoneSpec)
      .run(() => new Promise((_, reject) => rejectStep(reject)).catch((reason) => reason));
    expect(longStackTraceZoneSpec.getLongStackTrace(error)).toMatch(/Elapsed[^]*rejectStep/);
  });

  test('copes with a stack setter that throws', async () => {
    const thrown = Object.defineProperty(new Error(), 'stack', { get: () => 'mine', set: explode });
    expect(await errorOf(() => setImmediate(thrower(thrown)))).toBe(thrown);
    expect(thrown.longStack).toMatch(/^mine\n.*Elapsed/);
  });

  test('adds nothing once stackTraceLimit is 0', async () => {
    const limit = Error.stackTraceLimit;
    const turnOff = () => {
      Error.stackTraceLimit = 0;
      explode();
    };
    const error = await errorOf(() => setImmediate(turnOff)).finally(() => (Error.stackTraceLimit = limit));
    expect(error.stack).not.toContain('Elapsed');
  });

  test.each(['text', null, Object.freeze(new Error('frozen'))])('passes on %p as it is', async (thrown) => {
    expect(await errorOf(() => setImmediate(thrower(thrown)))).toBe(thrown);
  });
});

describe('TaskTrackingZoneSpec', () => {
  test('lists a task, with where it came from, until it runs', async () => {
    const spec = new TaskTrackingZoneSpec();
    const done = Zone.root.fork(spec).run(async function startWork() {
      await new Promise((resolve) => setTimeout(resolve));
    });
    expect(spec.macroTasks.map((task) => task.creationLocation.stack)).toEqual([
      expect.stringContaining('startWork'),
    ]);
    await done;
    expect([spec.microTasks, spec.macroTasks]).toEqual([[], []]);
  });

  test('does not list a task that an outer zone refuses', () => {
    const spec = new TaskTrackingZoneSpec();
    const zone = Zone.root.fork(new SyncTestZoneSpec('test')).fork(spec);
    expect(() => zone.run(() => setTimeout(noop))).toThrow('Cannot call setTimeout');
    expect(spec.macroTasks).toEqual([]);
  });
});

test('SyncTestZoneSpec refuses a reaction at the call of then', () => {
  expect(() => Zone.root.fork(new SyncTestZoneSpec('suite')).run(() => Promise.resolve().then(noop))).toThrow(
    'Cannot call Promise.then from within a sync test (syncTestZone for suite).',
  );
});
