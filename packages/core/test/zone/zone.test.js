const tickzone = require('tickzone');
const { catchingZone, noop, thrower } = require('../support/zones');

const error = new Error('boom');

test('code starts in the root zone, outside any task', () => {
  expect(tickzone.Zone).toBe(Zone);
  expect([Zone.current, Zone.root.name, Zone.root.parent]).toEqual([Zone.root, '<root>', null]);
});

test('properties are inherited, shadowed, and held by reference', () => {
  const properties = { a: 1, b: 2 };
  const parent = Zone.root.fork({ name: 'parent', properties });
  const child = parent.fork({ name: 'child', properties: { b: undefined } });
  properties.late = 3;
  expect(['a', 'b', 'late', 'toString'].map((key) => child.get(key))).toEqual([1, undefined, 3, undefined]);
  expect(['a', 'b', 'c'].map((key) => child.getZoneWith(key)?.name)).toEqual(['parent', 'child', undefined]);
});

test('run restores the zone, and keeps errors from onHandleError', () => {
  const { zone, errors } = catchingZone();
  expect(zone.run(() => Zone.current)).toBe(zone);
  expect(() => zone.run(thrower(error))).toThrow(error);
  expect([Zone.current.name, errors]).toEqual(['<root>', []]);
});

test('runGuarded and wrap throw only what no hook swallows', () => {
  const { zone, errors } = catchingZone();
  zone.runGuarded(thrower(error));
  zone.wrap(thrower(error), 'test')();
  expect(errors).toEqual([error, error]);
  expect(() => Zone.root.fork({ name: 'plain' }).runGuarded(thrower(error))).toThrow(error);
});

test('assertZonePatched notices a replaced Promise', () => {
  expect(() => Zone.assertZonePatched()).not.toThrow();
  const patched = Promise;
  globalThis.Promise = class Polyfill {
    then() {}
  };
  try {
    expect(() => Zone.assertZonePatched()).toThrow('Promise has been overwritten');
  } finally {
    globalThis.Promise = patched;
  }
});

test('__load_patch runs a patch once, and its patchMethod keeps the original', () => {
  const target = { double: (n) => n * 2 };
  const original = target.double;
  const patch = (_global, _zone, api) =>
    api.patchMethod(target, 'double', (double) => (self, args) => double.apply(self, args) + 1);
  Zone.__load_patch('doubling', patch);
  Zone.__load_patch('doubling', patch);
  expect([target.double(2), target[Zone.__symbol__('double')]]).toEqual([5, original]);
});

describe('hooks', () => {
  const schedule = (zone) => zone.scheduleMacroTask('test', noop, {}, noop, noop);
  const OPERATIONS = [
    ['onFork', 'fork', (zone) => zone.fork({ name: 'new' })],
    ['onIntercept', 'intercept', (zone) => zone.wrap(noop, 'test')],
    ['onInvoke', 'invoke', (zone) => zone.run(noop)],
    ['onHandleError', 'handleError', (zone) => zone.runGuarded(thrower(error))],
    ['onScheduleTask', 'scheduleTask', schedule],
    ['onInvokeTask', 'invokeTask', (zone) => schedule(zone).invoke()],
    ['onCancelTask', 'cancelTask', (zone) => zone.cancelTask(schedule(zone))],
    ['onHasTask', 'hasTask', schedule],
  ];

  test.each(OPERATIONS)('%s is looked up at each call, and reaches outwards', (hook, method, operate) => {
    const [outerSpec, innerSpec] = [{ name: 'outer' }, { name: 'inner' }];
    const outer = catchingZone().zone.fork(outerSpec);
    const leaf = outer.fork({ name: 'gap' }).fork(innerSpec).fork({ name: 'leaf' });
    const calls = [];
    outerSpec[hook] = innerSpec[hook] = function (delegate, current, target, ...rest) {
      if (target === leaf) calls.push([this.name, current.name, delegate.zone.name]);
      return delegate[method](target, ...rest);
    };
    operate(leaf);
    expect(calls).toEqual([
      ['inner', 'inner', 'gap'],
      ['outer', 'outer', 'catching'],
    ]);

    delete outerSpec[hook];
    delete innerSpec[hook];
    operate(leaf);
    expect(calls).toHaveLength(2);
  });

  test('onFork, onIntercept and onInvoke can replace their subject', () => {
    const zone = Zone.root.fork({
      name: 'replacing',
      onFork: (delegate, _current, target, spec) => delegate.fork(target, { name: `${spec.name}!` }),
      onIntercept: (_delegate, _current, _target, callback) => () => `<${callback()}>`,
      onInvoke: (delegate, _current, target, callback) => `(${delegate.invoke(target, callback)})`,
    });
    expect([zone.fork({ name: 'a' }).name, zone.wrap(() => 'b', 'test')()]).toEqual(['a!', '(<b>)']);
  });

  test('onInvoke gets the very array of arguments', () => {
    const args = [{ data: {} }];
    const onInvoke = (_delegate, _current, _target, _callback, _this, applyArgs) => applyArgs;
    expect(Zone.root.fork({ name: 'zone', onInvoke }).run(noop, null, args)).toBe(args);
  });
});
