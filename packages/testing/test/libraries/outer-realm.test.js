/** @jest-environment jsdom */
const { fakeAsync, pendingTasks, tick, waitForAsync } = require('tickzone/testing');
const http = require('node:http');
const vm = require('node:vm');
const { listen, sleep, slowHandler, SLOW_MS } = require('../io/servers');

const outer = vm.runInThisContext('globalThis');

describe("the timers of Node's realm", () => {
  test('are on the clock, with callbacks in the zone of the caller', fakeAsync(() => {
    const log = [];
    const zone = Zone.current.fork({ name: 'caller' });
    const note = (what) => log.push(`${what} in ${Zone.current.name}`);
    const interval = zone.run(() => outer.setInterval(note, 40, 'interval'));
    zone.run(() => outer.setTimeout(note, 50, 'timeout'));
    zone.run(() => outer.setImmediate(note, 'immediate'));
    tick(50);
    outer.clearInterval(interval);
    expect(log).toEqual(['immediate in caller', 'interval in caller', 'timeout in caller']);
  }));

  test('are leaks, also where code of that realm sets them', () => {
    const poll = vm.runInThisContext('() => void setInterval(() => {}, 100)', 'helper.js');
    expect(fakeAsync(poll)).toThrow('1 periodic timer(s) still in the queue');
  });

  test('keep waitForAsync waiting', async () => {
    const done = jest.fn();
    await waitForAsync(() => void outer.setTimeout(done, 20))();
    expect(done).toHaveBeenCalled();
  });

  test("bring jsdom's deferred events onto the clock", fakeAsync(() => {
    const heard = jest.fn();
    window.addEventListener('message', heard, { once: true });
    window.postMessage('hello', '*');
    tick();
    expect(heard).toHaveBeenCalled();
  }));

  test("stay real beneath the window's unpatched setTimeout", fakeAsync(() => {
    const id = window[Zone.__symbol__('setTimeout')](() => {}, 100);
    expect(pendingTasks()).toEqual([]);
    clearTimeout(id);
  }));
});

describe("the Date of Node's realm", () => {
  const read = vm.runInThisContext('() => [Date.now(), +new Date(), +new Date(5)]', 'helper.js');

  test('follows the calling zone', () => {
    expect(fakeAsync(() => (tick(10), read()), { now: 0 })()).toEqual([10, 10, 5]);
    expect(Math.min(...read().slice(0, 2))).toBeGreaterThan(Date.UTC(2024, 0));
  });

  test('keeps its shape', fakeAsync(() => {
    const date = new outer.Date();
    expect([date.constructor === outer.Date, date instanceof outer.Date]).toEqual([true, true]);
    expect([outer.Date.name, outer.Date.now.name]).toEqual(['Date', 'now']);
  }));

  test('stays real for what Jest calls, such as a transformer', fakeAsync(
    () => {
      const transform = vm.runInThisContext('(read) => read()', '/app/node_modules/@jest/transform/index.js');
      expect(transform(read)[0]).toBeGreaterThan(Date.UTC(2024, 0));
    },
    { now: 0 },
  ));
});

describe("an XMLHttpRequest's timeout", () => {
  const serve = (handler) =>
    listen(
      http.createServer((request, response) =>
        handler(request, response.setHeader('access-control-allow-origin', '*')),
      ),
    );

  function send({ url }, timeout) {
    const request = Object.assign(new XMLHttpRequest(), { timeout });
    const start = Date.now();
    const outcome = new Promise((resolve) => {
      request.onload = request.ontimeout = ({ type }) => resolve([type, Date.now() - start]);
    });
    request.open('GET', url);
    request.send();
    return { request, outcome };
  }

  let slow, silent;
  beforeAll(async () => ([slow, silent] = await Promise.all([serve(slowHandler(SLOW_MS)), serve(() => {})])));
  afterAll(() => Promise.all([slow.close(), silent.close()]));

  test("fires on the clock, before the test's own server answers", fakeAsync(
    async () => {
      const server = await serve(slowHandler(60_000));
      expect(await send(server, 12_000).outcome).toEqual(['timeout', 12_000]);
      await server.close();
    },
    { flush: true },
  ));

  test('is gone once the answer has come', fakeAsync(async () => {
    const server = await serve(slowHandler(100));
    expect(await send(server, 12_000).outcome).toEqual(['load', 200]);
    await server.close();
    expect(pendingTasks()).toEqual([]);
  }));

  test('counts from send when it is changed', fakeAsync(async () => {
    const server = await serve(() => {});
    const { request, outcome } = send(server, 12_000);
    await sleep(10_000);
    request.timeout = 15_000;
    expect(await outcome).toEqual(['timeout', 15_000]);
    await server.close();
  }));

  test('does not fire because a server outside the test is slow', fakeAsync(async () => {
    expect(await send(slow, 1).outcome).toEqual(['load', 0]);
  }));

  test('fires in real time if such a server never answers', fakeAsync(async () => {
    expect(await send(silent, 1).outcome).toEqual(['timeout', 0]);
  }));
});
