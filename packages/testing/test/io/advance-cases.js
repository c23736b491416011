// Waits other than that of a body, and what is said when one has to give up. It runs wherever `cases.js` does.
const { background, fakeAsync, flushAsync, realTime, tick, tickAsync } = require('tickzone/testing');
const assert = require('node:assert/strict');
const { createHash } = require('node:crypto');
const { once } = require('node:events');
const { readFile } = require('node:fs/promises');
const http = require('node:http');
const http2 = require('node:http2');
const net = require('node:net');
const { promisify } = require('node:util');
const zlib = require('node:zlib');
const { get, listen, sleep, slowHandler, SLOW_MS, textOf } = require('./servers');

const HOUR = 3_600_000;
const AT_ZERO = { now: 0 };
const realSleep = (ms) => Zone.root.run(() => sleep(ms));

/** Runs `work`, and gives the warnings that it caused. */
async function warningsOf(work) {
  const { stderr } = require('node:vm').runInThisContext('process');
  const { write } = stderr;
  let text = '';
  stderr.write = (chunk) => Boolean((text += chunk));
  try {
    await work();
  } finally {
    stderr.write = write;
  }
  return text;
}

/** Reads a file a second after each read has ended. Gives the times of the reads, and a way to stop. */
function pollFile() {
  const times = [];
  let timer = setTimeout(async function poll() {
    await readFile(__filename);
    times.push(Date.now());
    timer = setTimeout(poll, 1000);
  }, 1000);
  return { times, stop: () => clearTimeout(timer) };
}

module.exports = ({ test, before, after }) => {
  let web, twoReplies, sendSecondReply;
  before(async () => {
    web = await listen(http.createServer(slowHandler(SLOW_MS)));
    const answer = (socket) =>
      socket.on('data', () => {
        socket.write('first');
        sendSecondReply = () => socket.write('second');
      });
    twoReplies = await listen(net.createServer(answer));
  });
  after(() => [web, twoReplies].forEach((server) => server.close()));

  test('tickAsync waits for the read of each timer before the next', fakeAsync(async () => {
    const { times, stop } = pollFile();
    await tickAsync(3500);
    stop();
    assert.deepEqual([times, Date.now()], [[1000, 2000, 3000], 3500]);
  }, AT_ZERO));

  test('flushAsync runs the timer that follows a read, and counts the time once', fakeAsync(async () => {
    setTimeout(() => readFile(__filename).then(() => sleep(10)), 10);
    assert.equal(await flushAsync(), 20);
  }));

  test("tickAsync lets requests reach the test's own server, and their answers return", fakeAsync(
    async () => {
      const server = await listen(http.createServer(slowHandler(1000)));
      const times = [];
      const note = () => times.push(Date.now());
      setTimeout(() => get(server.url).then(note), 100);
      setTimeout(async () => note(await (await fetch(`${server.url}/gzip`)).text()), 200);
      await tickAsync(1500);
      assert.deepEqual(times, []);
      await tickAsync(1500).finally(server.close);
      assert.deepEqual(times, [2100, 2200]);
    },
    AT_ZERO,
  ));

  test("tickAsync waits for the frames of HTTP/2 to and from the test's own server", fakeAsync(async () => {
    const server = await listen(http2.createServer(slowHandler(1000)));
    const session = http2.connect(server.url);
    const times = [];
    const request = () => textOf(session.request({ ':path': '/' })).then(() => times.push(Date.now()));
    request();
    await sleep(1);
    setTimeout(request, 499);
    await tickAsync(5000);
    session.destroy();
    server.close();
    assert.deepEqual(times, [2000, 2500]);
  }, AT_ZERO));

  test("tickAsync lets the test's own server hear of a request that it aborts", fakeAsync(async () => {
    const raw = http.createServer();
    const server = await listen(raw);
    const aborted = assert.rejects(fetch(server.url, { signal: AbortSignal.timeout(1000) }));
    const [, response] = await once(raw, 'request');
    let closedAt;
    response.on('close', () => (closedAt = Date.now()));
    await tickAsync(5000).finally(server.close);
    await aborted;
    assert.equal(closedAt, 1000);
  }, AT_ZERO));

  test('tickAsync waits for a server outside the test', fakeAsync(async () => {
    let answeredAt;
    setTimeout(() => get(web.url, { agent: false }).then(() => (answeredAt = Date.now())), 100);
    await tickAsync(HOUR);
    assert.equal(answeredAt, 100);
  }, AT_ZERO));

  test('tickAsync does not wait for a request from before the call, nor for its later steps', fakeAsync(
    async () => {
      const stopper = new AbortController();
      const request = fetch(`${web.url}/never`, { signal: stopper.signal });
      const { times, stop } = pollFile();
      assert.equal(await warningsOf(() => tickAsync(5500)), '');
      stop();
      stopper.abort();
      await assert.rejects(request);
      assert.deepEqual(times, [1000, 2000, 3000, 4000, 5000]);
    },
    AT_ZERO,
  ));

  test('tickAsync gives up on a silent server once, and names the line', fakeAsync(
    async () => {
      let tries = 0;
      const ask = () => fetch(`${web.url}/never`, { signal: AbortSignal.timeout(1000) }).catch(() => tries++);
      const interval = setInterval(function askAgain() {
        ask();
      }, 2000);
      const warnings = await warningsOf(async () => {
        for (let round = 0; round < 3; round++) await tickAsync(2000);
        await tickAsync(1000);
      });
      clearInterval(interval);
      assert.equal(tries, 3);
      assert.equal(
        warnings.match(/tickAsync\(\) set off real work that was then silent for 200 ms/g).length,
        1,
      );
      assert.match(warnings, /GET http:\S+\/never\n[^]*advance-cases\.js:\d+/);
    },
    { stallLimit: 200 },
  ));

  test('tickAsync runs every timer before it throws what one threw', fakeAsync(async () => {
    const { times, stop } = pollFile();
    setTimeout(() => assert.fail('from a timer'), 500);
    await assert.rejects(tickAsync(2500), /from a timer/);
    stop();
    assert.deepEqual(times, [1000, 2000]);
  }, AT_ZERO));

  test('two calls of tickAsync at once take their turns', fakeAsync(async () => {
    const { times, stop } = pollFile();
    await Promise.all([tickAsync(1500), tickAsync(1000)]);
    stop();
    assert.deepEqual([times, Date.now()], [[1000, 2000], 2500]);
  }, AT_ZERO));

  for (const [name, wait] of Object.entries({ 'a waiting body': sleep, tickAsync })) {
    test(`under ${name}, timers that fall due together run before the real work of any`, fakeAsync(async () => {
      const events = [];
      for (let index = 0; index < 20; index++) {
        setTimeout(() => {
          events.push('timer');
          zlib.gzip('a', () => events.push('work'));
        }, 10);
      }
      await wait(20);
      assert.deepEqual(events, [...Array(20).fill('timer'), ...Array(20).fill('work')]);
    }));
  }

  test('time holds for work that a plain function began before it returned its promise', async () => {
    const digest = () => crypto.subtle.digest('SHA-256', Buffer.alloc(1 << 22));
    for (const work of [
      digest,
      () => promisify(zlib.gzip)(createHash('shake256', { outputLength: 1 << 19 }).digest()),
    ]) {
      const body = () => {
        const guard = setTimeout(() => {}, 1);
        return work().then(() => (clearTimeout(guard), Date.now()));
      };
      assert.equal(await fakeAsync(body, AT_ZERO)(), 0);
    }
  });

  const unseenWork = {
    'a promise': () => realSleep(SLOW_MS),
    'an async function': async () => void (await realSleep(SLOW_MS)),
    'a rejection': () => realSleep(SLOW_MS).then(() => Promise.reject(new Error('expected'))),
  };
  for (const [name, work] of Object.entries(unseenWork)) {
    test(`time holds for ${name} that is awaited in realTime(), and moves afterwards`, fakeAsync(async () => {
      const guard = sleep(1);
      try {
        await realTime(work);
      } catch (error) {
        assert.equal(error.message, 'expected');
      }
      assert.equal(Date.now(), 0);
      await guard;
    }, AT_ZERO));
  }

  test('realTime() gives the very thenable, and runs a lazy one once', fakeAsync(async () => {
    let runs = 0;
    const query = {
      then: (...handlers) =>
        realSleep(SLOW_MS)
          .then(() => ++runs)
          .then(...handlers),
    };
    const result = realTime(() => query);
    assert.equal(result, query);
    const guard = sleep(HOUR);
    assert.equal(await Promise.race([result, guard]), 1);
    assert.deepEqual([runs, Date.now()], [1, 0]);
    await guard;
  }, AT_ZERO));

  test('a promise from realTime() that the test does not wait for holds no time', fakeAsync(async () => {
    const never = () => new Promise(() => {});
    realTime(never);
    background(() => realTime(never).then(assert.fail));
    assert.equal(await warningsOf(() => sleep(HOUR)), '');
    assert.equal(Date.now(), HOUR);
  }, AT_ZERO));

  /** Asks once, and waits for the second reply, which is sent only when time has jumped. */
  async function awaitSecondReply(wait) {
    const socket = net.connect(twoReplies);
    socket.write('ask');
    await once(socket, 'data');
    const second = once(socket, 'data');
    await sleep(HOUR);
    sendSecondReply();
    await wait(() => second);
    socket.destroy();
  }

  test('a reply that comes after time has jumped gives a warning that names realTime()', fakeAsync(async () => {
    const warnings = await warningsOf(() => awaitSecondReply((reply) => reply()));
    assert.match(
      warnings,
      /after virtual time had jumped[^]*socket to 127\.0\.0\.1[^]*advance-cases\.js[^]*realTime\(\)/,
    );
  }));

  test('a reply that is awaited in realTime() gives none', fakeAsync(async () => {
    assert.equal(await warningsOf(() => awaitSecondReply(realTime)), '');
  }));

  test('a test that fails after tick is told of the real work that tick left behind', async () => {
    const failAfterTick = (before, after) =>
      fakeAsync(() => {
        setTimeout(before, 10);
        tick(10);
        after();
        assert.fail('not loaded');
      });
    const load = () => void readFile(__filename);
    // From a macrotask, where `tick` can run an `await`.
    const stackOf = (body) =>
      new Promise((resolve) =>
        setImmediate(() => assert.throws(body, ({ stack }) => (resolve(stack), true))),
      );
    const noop = () => {};
    assert.match(
      await stackOf(failAfterTick(load, noop)),
      /not loaded[^]*tick\(\) cannot wait for real work[^]*\n {2}fs[^]*advance-cases\.js[^]*tickAsync/,
    );
    assert.doesNotMatch(await stackOf(failAfterTick(noop, load)), /real work/);
  });
};
