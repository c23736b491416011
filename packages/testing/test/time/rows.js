// One test for each row of the table in docs/what-is-virtual.md, by the row's first cell.
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const perfHooks = require('node:perf_hooks');
const timers = require('node:timers');
const promises = require('node:timers/promises');
const { promisify } = require('node:util');
const vm = require('node:vm');
const { Worker } = require('node:worker_threads');
const {
  assertNoPendingTasks,
  fakeAsync,
  flush,
  flushMicrotasks,
  realTime,
  setSystemTime,
  tick,
} = require('tickzone/testing');
const { runNode, runProgram } = require('../../../core/test/support/child');

const START = Date.UTC(2001, 1, 3, 4, 5, 6);
const HOUR = 3_600_000;
const inJsdom = typeof document === 'object';

const onClock = (body) => fakeAsync(body, { now: START });
const only = (applies, run) => Object.assign(run, { skip: !applies });
const expectRealWallTime = (time) => expect(time).toBeGreaterThan(Date.UTC(2024, 0));

/** Checks that `start` calls back after exactly `ms`. Returns what it passed. */
function expectAfter(ms, start) {
  const callback = jest.fn();
  start(callback);
  if (ms > 0) tick(ms - 1);
  expect(callback).not.toHaveBeenCalled();
  tick(Math.min(ms, 1));
  expect(callback).toHaveBeenCalledTimes(1);
  return callback.mock.calls[0][0];
}

/** Checks a monotonic clock that counts in units of `unit` milliseconds. */
function monotonic(read, unit = 1) {
  return () => {
    const before = read();
    onClock(() => {
      const start = read();
      expect(start).toBeGreaterThanOrEqual(before);
      tick(HOUR + 250);
      setSystemTime(0);
      expect(read() - start).toBe((HOUR + 250) / unit);
      expect(realTime(read) - before).toBeLessThan(HOUR / unit);
    })();
  };
}

// References that a module would take as it loads.
const { now } = Date;
const { hrtime, uptime } = process;
const performanceNow = performance.now.bind(performance);
const formatter = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', timeStyle: 'medium' });
const { format } = formatter;
const temporalNow = globalThis.Temporal?.Now.instant;

const NAMED_IMPORTS = `
  import { hrtime, uptime } from 'node:process';
  import { setTimeout } from 'node:timers';
  import { scheduler, setTimeout as sleep } from 'node:timers/promises';
  import { fakeAsync, flush } from 'tickzone/testing';
  fakeAsync(() => {
    const [start, startUptime] = [hrtime(), uptime()];
    const log = (name) => console.log(name, hrtime(start).join(), uptime() - startUptime);
    setTimeout(log, 1000, 'timers');
    sleep(2000, 'promises').then(log);
    scheduler.wait(3000).then(() => log('scheduler'));
    flush();
  })();`;

function idleProgram() {
  // Neither Node nor jsdom has these. e2e/browser tests Chromium's.
  globalThis.requestIdleCallback = (callback) => Number(setTimeout(callback));
  globalThis.cancelIdleCallback = clearTimeout;
  const { fakeAsync, flush, tick } = require('tickzone/testing');
  fakeAsync(() => {
    let deadline;
    cancelIdleCallback(requestIdleCallback(() => console.log('cancelled')));
    requestIdleCallback((given) => (deadline = given), { timeout: 500 });
    console.log(flush(), deadline.didTimeout, deadline.timeRemaining());
    tick(20);
    console.log(deadline.timeRemaining());
  })();
}

module.exports = {
  '`setTimeout`, `setInterval`': onClock(() => {
    expect(expectAfter(HOUR, (done) => setTimeout(done, HOUR, 'argument'))).toBe('argument');
    expectAfter(0, (done) => setTimeout(done));
    const beat = jest.fn();
    const interval = setInterval(beat, 100);
    tick(350);
    clearInterval(interval);
    expect(beat).toHaveBeenCalledTimes(3);
  }),

  '`setImmediate`': only(
    !inJsdom,
    onClock(() => void expectAfter(0, setImmediate)),
  ),

  "Node's timer handles": only(
    !inJsdom,
    onClock(() => {
      const fired = jest.fn();
      const handle = setTimeout(fired, 100);
      expect([handle.hasRef(), handle.unref().hasRef(), handle.ref().hasRef()]).toEqual([true, false, true]);
      tick(60);
      expect(handle.refresh()).toBe(handle);
      expect([flush(), fired.mock.calls.length]).toEqual([100, 1]);
      handle.refresh();
      expect([flush(), fired.mock.calls.length]).toEqual([100, 2]);

      setTimeout(fired, 1).close().refresh();
      clearTimeout(+setTimeout(fired, 1));
      clearInterval(`${setInterval(fired, 1)}`);
      const dispose = Symbol.dispose ?? Symbol.for('nodejs.dispose');
      setTimeout(fired, 1)[dispose]();
      setImmediate(fired)[dispose]();
      expect([flush(), fired.mock.calls.length]).toEqual([0, 2]);

      expectAfter(5, (done) => setTimeout(done, 5).unref());
      const left = setTimeout(fired, 1).unref();
      expect(assertNoPendingTasks).toThrow('1 timer(s) still in the queue.');
      left.close();
    }),
  ),

  "A window's timer ids": only(
    inJsdom,
    onClock(() => {
      const ids = [setTimeout(() => {}, 1), setInterval(() => {}, 1)];
      expect(ids).toEqual([expect.any(Number), expect.any(Number)]);
      ids.forEach((id) => clearTimeout(id));
      expect(flush()).toBe(0);
    }),
  ),

  '`node:timers`': () => {
    onClock(() => {
      expectAfter(HOUR, (done) => timers.setTimeout(done, HOUR));
      expectAfter(0, timers.setImmediate);
      timers.clearInterval(timers.setInterval(() => {}, 1));
    })();
    const { stdout, stderr } = runNode('--input-type=module', '--eval', NAMED_IMPORTS);
    expect(stdout + stderr).toBe('timers 1,0 1\npromises 2,0 2\nscheduler 3,0 3\n');
  },

  '`node:timers/promises`': onClock(() => {
    for (const value of [0, '', false, null])
      expect(expectAfter(HOUR, (done) => promises.setTimeout(HOUR, value).then(done))).toBe(value);
    expect(expectAfter(0, (done) => promises.setImmediate(0).then(done))).toBe(0);
    expectAfter(50, (done) => promises.scheduler.wait(50).then(done));
    expectAfter(0, (done) => promises.scheduler.yield().then(done));
    const beats = [];
    const error = expectAfter(250, async (done) => {
      try {
        for await (const beat of promises.setInterval(100, 0, { signal: AbortSignal.timeout(250) }))
          beats.push(beat);
      } catch (error) {
        done(error);
      }
    });
    expect([beats, error.name]).toEqual([[0, 0], 'AbortError']);
  }),

  '`util.promisify(setTimeout)`': only(
    !inJsdom,
    onClock(() => {
      expect(expectAfter(HOUR, (done) => promisify(setTimeout)(HOUR, 'value').then(done))).toBe('value');
      expectAfter(0, (done) => promisify(setImmediate)().then(done));
    }),
  ),

  '`AbortSignal.timeout`': onClock(() => {
    const signal = AbortSignal.timeout(HOUR);
    expectAfter(HOUR, (done) => signal.addEventListener('abort', done));
    expect(signal.reason.name).toBe('TimeoutError');
    AbortSignal.timeout(1);
  }),

  '`requestAnimationFrame`': only(
    inJsdom,
    onClock(() => {
      const start = performance.now();
      tick(5);
      cancelAnimationFrame(requestAnimationFrame(() => JSON.parse('')));
      expect(expectAfter(11, requestAnimationFrame)).toBe(start + 16);
      expect(expectAfter(16, requestAnimationFrame)).toBe(performance.now());
    }),
  ),

  '`requestIdleCallback`': only(!inJsdom, () => {
    expect(runProgram(idleProgram)).toMatchObject({ stderr: '', lines: ['1 false 50', '30'] });
  }),

  'Promises, `await`, `queueMicrotask`, `process.nextTick`': onClock(() => {
    const log = [];
    Promise.resolve('then').then((word) => log.push(word));
    (async () => log.push(await 'await'))();
    queueMicrotask(() => log.push('microtask'));
    process.nextTick(() => log.push('tick'));
    flushMicrotasks();
    expect(log).toEqual(['tick', 'then', 'await', 'microtask']);
  }),

  '`Date`': onClock(() => {
    class Stamp extends Date {}
    tick(1000);
    expect([now(), +new Date(), +new Stamp(), Date.parse(Date())]).toEqual(Array(4).fill(START + 1000));
    setSystemTime(0);
    expect(now()).toBe(0);
  }),

  '`Intl.DateTimeFormat`': onClock(() => {
    tick(HOUR);
    expect([format(), formatter.format(undefined), format(0)]).toEqual(['05:05:06', '05:05:06', '00:00:00']);
    expect(formatter.formatToParts()).toEqual(formatter.formatToParts(START + HOUR));
    expect(formatter.format).toBe(format);
  }),

  '`Temporal.Now`': only(
    temporalNow,
    onClock(() => {
      const { Now, Instant } = globalThis.Temporal;
      tick(HOUR);
      expect(temporalNow()).toBeInstanceOf(Instant);
      expect(temporalNow().epochMilliseconds).toBe(START + HOUR);
      const readers = ['zonedDateTimeISO', 'plainDateTimeISO', 'plainDateISO', 'plainTimeISO'];
      expect(readers.map((name) => String(Now[name]('UTC')))).toEqual([
        '2001-02-03T05:05:06+00:00[UTC]',
        '2001-02-03T05:05:06',
        '2001-02-03',
        '05:05:06',
      ]);
      expect(() => Now.plainDateISO('Nowhere')).toThrow(/time zone/i);
      expectRealWallTime(realTime(temporalNow).epochMilliseconds);
    }),
  ),

  '`performance.now`': () => {
    monotonic(performanceNow)();
    monotonic(() => perfHooks.performance.now())();
  },

  '`performance.timeOrigin`': onClock(() => {
    tick(HOUR);
    setSystemTime(0);
    for (const each of [performance, perfHooks.performance])
      expect(each.timeOrigin + each.now()).toBe(START + HOUR);
    expectRealWallTime(realTime(() => performance.timeOrigin));
  }),

  '`performance.mark`, `performance.measure`': onClock(() => {
    const { performance } = perfHooks;
    expect(performance.mark('a', { detail: 1 })).toMatchObject({ startTime: performance.now(), detail: 1 });
    tick(100);
    performance.mark('b');
    tick(20);
    const spans = [['a', 'b'], ['a'], [{ start: 'b' }], [{ start: 'a', duration: 7 }], [], [{ detail: 1 }]];
    const whole = performance.now();
    expect(spans.map((span) => performance.measure('m', ...span).duration)).toEqual([
      100,
      120,
      20,
      7,
      whole,
      whole,
    ]);
    expect(performance.getEntriesByName('m')).toHaveLength(spans.length);
    expect(performance.mark('given', { startTime: 3 }).startTime).toBe(3);
    expect(() => performance.measure('m', 'missing')).toThrow('missing');
    performance.clearMarks();
    performance.clearMeasures();
  }),

  '`process.hrtime`': () => {
    monotonic(() => Number(hrtime.bigint() / 1_000_000n))();
    onClock(() => {
      const [pair, bigint] = [hrtime(), hrtime.bigint()];
      tick(1999.000001);
      expect(hrtime(pair)).toEqual([1, 999_000_001]);
      expect(String(hrtime.bigint() - bigint)).toBe('1999000001');
      expect(() => hrtime(1)).toThrow('must be an instance of Array');
    })();
  },

  '`process.uptime`': monotonic(uptime, 1000),

  "`timeStamp` of jsdom's events": only(
    inJsdom,
    onClock(() => {
      const first = new Event('first');
      tick(300);
      expect([new MouseEvent('click').timeStamp, first.timeStamp]).toEqual([START + 300, START]);
      expectRealWallTime(realTime(() => new Event('real').timeStamp));
    }),
  ),

  "A DOM's cookies, files and documents": only(
    inJsdom,
    onClock(() => {
      document.cookie = 'short=1; max-age=60';
      document.cookie = `long=1; expires=${new Date(START + HOUR).toUTCString()}`;
      const cookiesAfter = (ms) => (tick(ms), document.cookie);
      expect([59_000, 2000, HOUR].map(cookiesAfter)).toEqual(['short=1; long=1', 'long=1', '']);
      expect(new File([], 'now').lastModified).toBe(Date.now());
      expect(Date.parse(document.implementation.createHTMLDocument().lastModified)).toBe(Date.now());
      expectRealWallTime(realTime(() => new File([], 'real').lastModified));
    }),
  ),

  "The `Date` header of Node's server": onClock(async () => {
    const http = require('node:http');
    const server = http.createServer((_, response) => response.end());
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const target = { host: '127.0.0.1', port: server.address().port, agent: false };
    const response = await new Promise((resolve) => http.get(target, resolve));
    await new Promise((resolve) => server.close(resolve, response.resume()));
    expectRealWallTime(Date.parse(response.headers.date));
  }),

  "`timeStamp` of the host's events": only(
    !inJsdom,
    onClock(() => {
      const first = new Event('first');
      tick(HOUR);
      expect(new Event('second').timeStamp - first.timeStamp).toBeLessThan(HOUR);
    }),
  ),

  'Files, sockets and other I/O': onClock(async () => {
    const guard = setTimeout(() => {}, 1);
    const { size } = await fs.promises.stat(__filename);
    clearTimeout(guard);
    expect([size > 0, Date.now()]).toEqual([true, START]);
  }),

  'Timeouts inside Node': only(
    !inJsdom,
    onClock(async () => {
      const error = await new Promise((resolve) =>
        execFile(process.execPath, ['-e', 'setTimeout(() => {}, 60000)'], { timeout: 20 }, resolve),
      );
      expect([error.killed, Date.now()]).toEqual([true, START]);
    }),
  ),

  '`Atomics.wait`': only(
    !inJsdom,
    onClock(() => {
      expect(Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)).toBe('timed-out');
      expect(Date.now()).toBe(START);
    }),
  ),

  'Workers and `vm` contexts': only(!inJsdom, async () => {
    const worker = onClock(() => {
      expectRealWallTime(vm.runInNewContext('Date.now()'));
      return new Worker("require('worker_threads').parentPort.postMessage(Date.now())", { eval: true });
    })();
    expectRealWallTime(await new Promise((resolve) => worker.once('message', resolve)));
  }),

  'Code in `realTime()`': onClock(async () => {
    expectRealWallTime(await realTime(() => new Promise((resolve) => setTimeout(() => resolve(now()), 2))));
    expect(now()).toBe(START);
  }),
};
