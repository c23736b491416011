const { Zone } = require('tickzone');
const { EventEmitter, once } = require('node:events');
const fc = require('fast-check');
const { recordingZone, zoneOfCallback } = require('./support');

test('a listener is an event task of the zone that added it', () => {
  const { zone, log } = recordingZone();
  class Bus extends EventEmitter {}
  const bus = new Bus();
  const calls = [];
  function listener(...args) {
    calls.push([Zone.current, this, args]);
  }
  zone.run(() => bus.on('news', listener));
  bus.emit('news', 1, 2);
  bus.off('news', listener);

  expect(calls).toEqual([[zone, bus, [1, 2]]]);
  expect(log).toEqual(
    ['schedule', 'invoke', 'cancel'].map((verb) => `${verb} eventTask Bus.addListener:news`),
  );
});

test('cancelling the task removes that listener and no duplicate of it', () => {
  const emitter = new EventEmitter();
  const tasks = [];
  const listener = () => tasks.push(Zone.currentTask);
  for (const name of ['first', 'second']) Zone.root.fork({ name }).run(() => emitter.on('x', listener));
  emitter.emit('x');
  tasks[0].zone.cancelTask(tasks[0]);
  emitter.emit('x');
  expect(tasks.map((task) => task.zone.name)).toEqual(['first', 'second', 'second']);
});

test("a listener's error reaches the zone and then the caller of emit", () => {
  const { zone, errors } = recordingZone();
  const emitter = new EventEmitter();
  const error = new Error('from the listener');
  zone.run(() =>
    emitter.on('x', () => {
      throw error;
    }),
  );
  expect(() => emitter.emit('x')).toThrow(error);
  expect(errors).toEqual([error]);
});

test('a refused listener leaves no task, and its error goes to the caller alone', () => {
  const { zone, log, errors } = recordingZone();
  const emitter = new EventEmitter().on('newListener', () => {
    throw new Error('refused');
  });
  expect(() => zone.run(() => emitter.on('x', () => {}))).toThrow('refused');
  expect(() => zone.run(() => emitter.on('x', 'no function'))).toThrow(/must be of type function/);
  expect(log.map((line) => line.split(' ')[0])).toEqual(['schedule', 'cancel']);
  expect(errors).toEqual([]);
});

test('captureRejections sees the promise of an async listener', async () => {
  const emitter = new EventEmitter({ captureRejections: true });
  recordingZone().zone.run(() => emitter.on('x', async () => Promise.reject(new Error('later'))));
  emitter.emit('x');
  expect((await once(emitter, 'error'))[0].message).toBe('later');
});

test('a listener that is removed during an emit still runs, in its zone', async () => {
  const emitter = new EventEmitter().on('x', () => emitter.removeAllListeners());
  const name = zoneOfCallback((callback) => emitter.on('x', callback));
  emitter.emit('x');
  expect(await name).toBe('caller');
});

test('the methods keep their names and aliases', () => {
  const { prototype } = EventEmitter;
  expect([prototype.on, prototype.off]).toEqual([prototype.addListener, prototype.removeListener]);
  expect([prototype.on.name, prototype.on.length]).toEqual(['addListener', 2]);
});

describe('a random program', () => {
  const adders = ['on', 'once', 'prependListener', 'prependOnceListener'];
  const others = ['off', 'offRaw', 'callRaw', 'readd', 'emit', 'removeAll', 'removeEverything'];
  const step = fc.record({
    action: fc.constantFrom(...adders, ...adders, ...others),
    type: fc.constantFrom('a', Symbol('b')),
    index: fc.nat(2),
    inZone: fc.boolean(),
  });

  function play(steps, zone, observed) {
    const emitter = new EventEmitter().setMaxListeners(0);
    const log = [];
    const listeners = [0, 1, 2].map((index) => () => {
      log.push(`called ${index}`);
      if (index === 0) emitter.off('a', listeners[1]);
    });
    const label = (fn) => `${listeners.indexOf(fn)}/${listeners.indexOf(fn.listener)}`;
    for (const event of observed ? ['newListener', 'removeListener'] : [])
      emitter.on(event, (type, fn) => log.push(`${event} ${String(type)} ${label(fn)}`));

    for (const { action, type, index, inZone } of steps) {
      (inZone ? zone : Zone.root).run(() => {
        const raw = emitter.rawListeners(type)[index];
        if (action === 'offRaw') return raw && emitter.off(type, raw);
        if (action === 'callRaw') return raw?.();
        if (action === 'readd') return raw && emitter.on(type, raw);
        if (action === 'emit') return log.push(emitter.emit(type));
        if (action === 'removeAll') return emitter.removeAllListeners(type);
        if (action === 'removeEverything') return emitter.removeAllListeners();
        return log.push(emitter[action](type, listeners[index]) === emitter);
      });
      const raws = emitter.rawListeners(type);
      log.push(emitter.listeners(type).map(label), raws.map(label), emitter.eventNames().map(String));
      log.push([undefined, ...listeners, ...raws].map((fn) => emitter.listenerCount(type, fn)));
    }
    emitter.removeAllListeners();
    return log;
  }

  test('behaves in a zone as in the root zone, and ends every task', () => {
    const property = fc.property(
      fc.array(step, { maxLength: 25, size: 'max' }),
      fc.boolean(),
      (steps, observed) => {
        let pending = false;
        const zone = Zone.root.fork({
          name: 'z',
          onHasTask: (_, __, ___, state) => (pending = state.eventTask),
        });
        expect(play(steps, zone, observed)).toEqual(play(steps, Zone.root, observed));
        expect(pending).toBe(false);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
