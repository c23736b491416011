require('tickzone');
const { getEventListeners } = require('node:events');
const timers = require('node:timers');
const promises = require('node:timers/promises');
const { promisify } = require('node:util');
const { holdingZone, recordingZone } = require('./support');

const HOUR = 3_600_000;

test.each(['Timeout', 'Interval', 'Immediate'])(
  'timers.set%s is a task that the global function clears',
  (name) => {
    const { zone, log } = recordingZone();
    globalThis[`clear${name}`](zone.run(() => timers[`set${name}`](() => {})));
    timers[`clear${name}`](zone.run(() => globalThis[`set${name}`](() => {})));
    const pair = [`schedule macroTask set${name}`, `cancel macroTask set${name}`];
    expect(log).toEqual([...pair, ...pair]);
  },
);

test.each([
  ['setTimeout', () => promises.setTimeout(HOUR, 0), 'setTimeout', HOUR, 0],
  ['setImmediate', () => promises.setImmediate(''), 'setImmediate', undefined, ''],
  ['scheduler.wait', () => promises.scheduler.wait(HOUR), 'setTimeout', HOUR, undefined],
  ['scheduler.yield', () => promises.scheduler.yield(), 'setImmediate', undefined, undefined],
  ['promisify(setTimeout)', () => promisify(setTimeout)(HOUR, null), 'setTimeout', HOUR, null],
  ['promisify(setImmediate)', () => promisify(setImmediate)(false), 'setImmediate', undefined, false],
])('%s resolves when its timer task runs', async (_, start, source, delay, value) => {
  const { zone, held } = holdingZone();
  const promise = zone.run(start);
  expect(promise).toBeInstanceOf(Promise);
  expect(held.map((task) => [task.source, task.data.delay])).toEqual([[source, delay]]);
  held[0].invoke();
  expect(await promise).toBe(value);
});

test("an abort clears the timer and rejects with Node's own error", async () => {
  const { zone, held } = holdingZone();
  const controller = new AbortController();
  controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
  const start = () => promises.setTimeout(HOUR, 1, { signal: controller.signal }).catch((error) => error);
  const both = Promise.all([zone.run(start), start()]);
  controller.abort('why');
  const [ours, nodes] = await both;
  expect(held[0].state).toBe('notScheduled');
  expect([ours.constructor, ours.message, ours.cause]).toEqual([nodes.constructor, nodes.message, 'why']);
});

test('a timer that fires leaves no listener on its signal', async () => {
  const { signal } = new AbortController();
  await recordingZone().zone.run(() => promises.setTimeout(1, 1, { signal }));
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('ref: false gives a timer that keeps nothing alive', () => {
  const { zone, held } = holdingZone();
  for (const ref of [true, false]) zone.run(() => promises.setTimeout(1, 1, { ref }));
  expect(held.map((task) => task.keepsAlive)).toEqual([true, false]);
});

test.each([
  ['1', {}],
  [1, null],
  [1, 'options'],
  [1, { signal: {} }],
  [1, { signal: null }],
  [1, { ref: 1 }],
  [1, { signal: AbortSignal.abort('early') }],
])('a delay of %j with %j ends as it does in Node', async (delay, options) => {
  const outcomes = () =>
    Promise.all(
      [
        promises.setTimeout(delay, 'value', options),
        promises.setImmediate('value', options),
        (async () => {
          for await (const value of promises.setInterval(delay, 'value', options)) return value;
        })(),
      ].map((promise) => promise.catch(({ name, code, message, cause }) => ({ name, code, message, cause }))),
    );
  expect(await recordingZone().zone.run(outcomes)).toEqual(await outcomes());
});

test('setInterval keeps the beats that its consumer missed, and stops when the consumer does', async () => {
  const { zone, held } = holdingZone();
  const beats = zone.run(() => promises.setInterval(HOUR, 0));
  const first = beats.next();
  held[0].invoke();
  held[0].invoke();
  expect([await first, await beats.next()]).toEqual(Array(2).fill({ value: 0, done: false }));
  await beats.return();
  expect(held.map((task) => [task.source, task.state])).toEqual([['setInterval', 'notScheduled']]);
});

test('an abort ends a waiting setInterval', async () => {
  const { zone, held } = holdingZone();
  const controller = new AbortController();
  const next = zone.run(() => promises.setInterval(HOUR, 0, { signal: controller.signal }).next());
  controller.abort();
  await expect(next).rejects.toMatchObject({ name: 'AbortError' });
  expect(held[0].state).toBe('notScheduled');
});

require('./abort-signal-cases')();
