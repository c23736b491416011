const { Zone } = require('tickzone');
const { startServer } = require('./support');

let server;
beforeAll(async () => (server = await startServer()));
afterAll(() => server.close());

function watchedZone() {
  const log = [];
  const zone = Zone.root.fork({
    name: 'mine',
    onScheduleTask(delegate, _, target, task) {
      if (task.type !== 'microTask') log.push(`${task.source} ${task.data.url ?? ''}`.trim());
      return delegate.scheduleTask(target, task);
    },
    onHasTask(_delegate, _current, _target, state) {
      if (!state.macroTask && !state.microTask && !state.eventTask) log.push('idle');
    },
  });
  return { zone, log };
}

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

test.each([
  [
    'then',
    (url) =>
      fetch(url)
        .then((response) => response.json())
        .then((body) => [body, Zone.current.name]),
  ],
  ['await', async (url) => [await (await fetch(new Request(url))).json(), Zone.current.name]],
])('fetch and the read of its body keep the zone, and keep it busy, through %s', async (_, load) => {
  const { zone, log } = watchedZone();
  const url = `${server.url}/slow-body`;
  expect(await zone.run(() => load(url))).toEqual(['slow body', 'mine']);
  await nextTurn();
  expect(log).toEqual([`fetch ${url}`, `Response.json ${url}`, 'idle']);
});

test.each([
  ['a dropped connection', () => fetch(`${server.url}/reset`), 'TypeError'],
  ['a bad URL', () => fetch(Object.create(null)), 'TypeError'],
  ['an abort', () => fetch(`${server.url}/hang`, { signal: AbortSignal.abort() }), 'AbortError'],
])('%s rejects the fetch and ends its task', async (_, load, name) => {
  const { zone, log } = watchedZone();
  await expect(zone.run(load)).rejects.toMatchObject({ name });
  await nextTurn();
  expect(log.slice(1)).toEqual(['idle']);
});

test('reading a Response that was made by hand is no macrotask', async () => {
  await (await fetch(server.url)).text();
  const { zone, log } = watchedZone();
  expect(await zone.run(() => new Response('mock').text())).toBe('mock');
  expect(log.filter((line) => line.startsWith('Response'))).toEqual([]);
});

test('listeners and handlers of an AbortSignal are one task each', () => {
  const { zone, log } = watchedZone();
  const controller = new AbortController();
  const seen = [];
  zone.run(() => {
    controller.signal.addEventListener('abort', () => seen.push(Zone.current.name), { once: true });
    controller.signal.onabort = () => seen.push(Zone.current.name);
  });
  controller.abort();
  controller.signal.onabort = null;
  expect(seen).toEqual(['mine', 'mine']);
  expect(log).toEqual(['AbortSignal.addEventListener:abort', 'AbortSignal.addEventListener:abort', 'idle']);
});

test("a signal takes a listener off Node's EventTarget and ends its task", () => {
  const { zone, log } = watchedZone();
  const target = new EventTarget();
  const controller = new AbortController();
  const listener = jest.fn();
  zone.run(() => target.addEventListener('ping', listener, { signal: controller.signal }));
  target.dispatchEvent(new Event('ping'));
  controller.abort();
  target.dispatchEvent(new Event('ping'));
  expect(listener).toHaveBeenCalledTimes(1);
  expect(log).toEqual(['EventTarget.addEventListener:ping', 'idle']);
});

test.each([
  ['onmessage', (port, hear) => (port.onmessage = (event) => hear(event.data))],
  ['addEventListener', (port, hear) => port.addEventListener('message', (event) => hear(event.data))],
  ['on', (port, hear) => port.on('message', hear)],
  ['once', (port, hear) => port.once('message', hear)],
])('a MessagePort delivers in the zone that used %s', async (_, listen) => {
  const { zone, log } = watchedZone();
  const { port1, port2 } = new MessageChannel();
  const heard = new Promise((resolve) =>
    zone.run(() => listen(port1, (data) => resolve([data, Zone.current.name]))),
  );
  port2.postMessage('hello');
  expect(await heard).toEqual(['hello', 'mine']);
  port1.close();
  expect(log[0]).toBe('MessagePort.addEventListener:message');
});

test('a spec that takes a fetch over answers it by invoking the task', async () => {
  const zone = Zone.root.fork({
    name: 'offline',
    onScheduleTask(delegate, _, target, task) {
      if (task.source !== 'fetch') return delegate.scheduleTask(target, task);
      Zone.root.run(() => setImmediate(task.invoke, new Response('canned')));
      return task;
    },
  });
  expect(await (await zone.run(() => fetch(`${server.url}/hang`))).text()).toBe('canned');
});
