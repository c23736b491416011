// Runs under Jest, where Node's modules are in another realm, and under node:test, where they are not.
const { fakeAsync, waitForAsync, background, realTime } = require('tickzone/testing');
const assert = require('node:assert/strict');
const { AsyncResource } = require('node:async_hooks');
const childProcess = require('node:child_process');
const crypto = require('node:crypto');
const dns = require('node:dns');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const http2 = require('node:http2');
const https = require('node:https');
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');
const { pipeline } = require('node:stream/promises');
const { promisify } = require('node:util');
const { Worker } = require('node:worker_threads');
const zlib = require('node:zlib');
const { get, listen, sleep, slowHandler, SLOW_MS, textOf } = require('./servers');

const sqlite = process.getBuiltinModule('node:sqlite');

const HOUR = 3_600_000;
const key = Buffer.alloc(16, 1);
// A pre-shared key needs no certificate.
const TLS = { ciphers: 'PSK', maxVersion: 'TLSv1.2' };
const TLS_SERVER = { ...TLS, pskCallback: () => key };
const TLS_CLIENT = { ...TLS, pskCallback: () => ({ psk: key, identity: 'test' }), checkServerIdentity() {} };

/** Awaits `work` under a guard timeout. Gives its result, or 'timed out', and the virtual time that passed. */
async function guarded(work, ms = 2 * HOUR + 1) {
  const start = Date.now();
  let guard;
  const timeout = new Promise((resolve) => (guard = setTimeout(resolve, ms, 'timed out')));
  const result = await Promise.race([work(), timeout]).finally(() => clearTimeout(guard));
  return [result, Date.now() - start];
}

async function ask(options) {
  const socket = net.connect(options);
  socket.write('ping');
  const [reply] = await once(socket, 'data');
  socket.destroy();
  return String(reply);
}

/** A client that asks twice for each query, the second time from its listener, as a database driver does. */
async function connectDriver(server, listensBy = 'data') {
  let left, answer;
  const onReply = () => void (--left > 0 ? setImmediate(() => socket.write('more')) : answer('done'));
  const onread = listensBy === 'onread' ? { buffer: Buffer.alloc(16), callback: onReply } : undefined;
  const socket = net.connect({ ...server, onread });
  if (!onread) socket.on('data', onReply);
  await once(socket, 'connect');
  const query = () => new Promise((resolve) => (([left, answer] = [2, resolve]), socket.write('ask')));
  return { query, close: () => socket.destroy() };
}

async function getOverHttp2(url) {
  const session = http2.connect(url);
  return textOf(session.request({ ':path': '/' })).finally(() => session.destroy());
}

async function greetSlowly(socket) {
  await sleep(SLOW_MS);
  socket.write('hel');
  await sleep(SLOW_MS);
  socket.end('lo');
}

const echoAfter = (ms) => (socket) => socket.on('data', (data) => setTimeout(() => socket.write(data), ms));
const fetchText = async (url, options) => (await fetch(url, options)).text();
const fetchStream = async (url) => textOf((await fetch(url)).body);
const runScript = (script) => promisify(childProcess.execFile)(process.execPath, ['-e', script]);
const ANSWER_LATER = `const { parentPort } = require('node:worker_threads');
  parentPort.on('message', (value) => setTimeout(() => parentPort.postMessage(value), ${SLOW_MS}));`;

module.exports = ({ test, before, after }) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-'));
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  let web, secure, multiplexed, echo, greeter, worker, driver;

  before(async () => {
    // On a loaded machine the default would close a connection whose body a test has yet to cancel.
    web = await listen(http.createServer({ keepAliveTimeout: 600_000 }, slowHandler(SLOW_MS)));
    secure = await listen(https.createServer(TLS_SERVER, slowHandler(SLOW_MS)));
    multiplexed = await listen(http2.createServer(slowHandler(SLOW_MS)));
    echo = await listen(net.createServer(echoAfter(SLOW_MS)));
    greeter = await listen(net.createServer(greetSlowly));
    worker = new Worker(ANSWER_LATER, { eval: true });
    driver = await connectDriver(echo);
  });
  after(async () => {
    agent.destroy();
    driver.close();
    for (const server of [web, secure, multiplexed, echo, greeter]) server.close();
    fs.rmSync(folder, { recursive: true });
    await worker.terminate();
  });

  const realWork = {
    'fs.readFile': () => promisify(fs.readFile)(__filename),
    'fs.promises': async () => {
      const nested = path.join(folder, 'a/b');
      await fs.promises.mkdir(nested, { recursive: true });
      await fs.promises.writeFile(path.join(nested, 'file'), 'text');
      await fs.promises.rm(path.join(folder, 'a'), { recursive: true });
    },
    'a pipeline of files and zlib': () =>
      pipeline(
        fs.createReadStream(__filename),
        zlib.createGzip(),
        fs.createWriteStream(path.join(folder, 'gz')),
      ),
    'crypto.pbkdf2': () => promisify(crypto.pbkdf2)('a', 'b', 20_000, 32, 'sha256'),
    'crypto.subtle': async () => {
      const material = await crypto.subtle.importKey('raw', key, 'PBKDF2', false, ['deriveBits']);
      await crypto.subtle.deriveBits(
        { name: 'PBKDF2', hash: 'SHA-256', salt: key, iterations: 20_000 },
        material,
        256,
      );
    },
    zlib: () => promisify(zlib.gzip)(crypto.randomBytes(1 << 19)),
    'a blob in memory': () => new Response(new Blob(['a'])).text(),
    'a file that is read as a blob': async () => (await fs.openAsBlob(__filename)).text(),
    "a file's blob as a stream": async () => textOf((await fs.openAsBlob(__filename)).stream()),
    'WebAssembly.compile': () => WebAssembly.compile(Buffer.from('\0asm\x01\0\0\0')),
    ...(sqlite?.backup && {
      "node:sqlite's backup": () =>
        sqlite.backup(new sqlite.DatabaseSync(':memory:'), path.join(folder, 'db')),
    }),
    dns: () => dns.promises.lookup('localhost'),
    'a child process': () => runScript('console.log(1)'),
    'a child process that cannot start': () =>
      once(childProcess.spawn(path.join(folder, 'missing')), 'error'),
    'a worker': () => once(new Worker('', { eval: true }), 'exit'),
    'a worker from before the test': () => (worker.postMessage(1), once(worker, 'message')),
    'a message channel': async () => {
      const { port1, port2 } = new MessageChannel();
      port1.postMessage(1);
      await once(port2, 'message');
      port2.close();
    },
    'a raw socket': () => ask(echo),
    'a query in two rounds, on a connection from before the test': () => driver.query(),
    'a socket that reads through onread': async () => {
      const { query, close } = await connectDriver(echo, 'onread');
      await query().finally(close);
    },
    'the end of a worker that was only idle': () => {
      const idle = Zone.root.run(() => new Worker(ANSWER_LATER, { eval: true }));
      return idle.terminate();
    },
    'the end of a child that was only idle': () => {
      const child = Zone.root.run(() =>
        childProcess.spawn(process.execPath, ['-e', 'process.stdin.resume()']),
      );
      return (child.kill(), once(child, 'close'));
    },
    'the closing of a port': () => {
      const { port1, port2 } = new MessageChannel();
      return (port1.close(), once(port2, 'close'));
    },
    'a greeting in two slow parts': () => textOf(net.connect(greeter)),
    http: () => get(web.url, { agent: false }),
    'http on a socket from an earlier test, with a queue': () =>
      Promise.all([get(web.url, { agent }), get(web.url, { agent })]),
    https: () => get(`https://127.0.0.1:${secure.port}`, { ...TLS_CLIENT, agent: false }, https),
    'HTTP/2': () => getOverHttp2(multiplexed.url),
    fetch: () => fetchText(web.url),
    "fetch's body stream after a redirect": () => fetchStream(`${web.url}/redirect`),
    "fetch's compressed body stream": () => fetchStream(`${web.url}/gzip`),
    'a refused connection': async () => {
      const closed = await listen(net.createServer());
      closed.close();
      await assert.rejects(fetch(closed.url));
      await assert.rejects(get(closed.url));
    },
  };

  for (const [name, work] of Object.entries(realWork)) {
    test(`time holds for ${name}, and moves afterwards`, fakeAsync(async () => {
      assert.equal((await guarded(work, 1))[1], 0);
      await sleep(HOUR);
    }));
    test(`waitForAsync waits for ${name}`, async () => {
      let done = false;
      await waitForAsync(() => void work().then(() => (done = true)))();
      assert.equal(done, true);
    });
  }

  const secureUrl = ({ port }) => `https://127.0.0.1:${port}`;
  const ownServers = {
    http: [() => http.createServer(slowHandler(HOUR)), ({ url }) => get(url)],
    https: [
      () => https.createServer(TLS_SERVER, slowHandler(HOUR)),
      (server) => get(secureUrl(server), TLS_CLIENT, https),
    ],
    'HTTP/2': [() => http2.createServer(slowHandler(HOUR)), ({ url }) => getOverHttp2(url)],
    fetch: [() => http.createServer(slowHandler(HOUR)), ({ url }) => fetchText(`${url}/redirect`)],
    'a body stream': [() => http.createServer(slowHandler(HOUR)), ({ url }) => fetchStream(`${url}/gzip`)],
  };
  for (const [name, [createServer, request]] of Object.entries(ownServers)) {
    test(`the test's own server answers ${name} on the virtual clock`, fakeAsync(async () => {
      const server = await listen(createServer());
      assert.deepEqual(await guarded(() => request(server)).finally(server.close), ['hello', 2 * HOUR]);
    }));
  }

  for (const [name, pipe] of [
    ['port'],
    ...(process.platform === 'win32' ? [] : [['pipe', `${folder}/pipe`]]),
  ]) {
    test(`the test's own raw server on a ${name} answers on the virtual clock`, fakeAsync(async () => {
      const server = await listen(net.createServer(echoAfter(HOUR)), pipe);
      assert.deepEqual(await guarded(() => ask(pipe ?? server)).finally(server.close), ['ping', HOUR]);
    }));
  }

  test("a guard timeout fires when the test's own server never answers", fakeAsync(async () => {
    const server = await listen(http.createServer(slowHandler(HOUR)));
    const start = Date.now();
    await assert.rejects(fetch(`${server.url}/never`, { signal: AbortSignal.timeout(HOUR) }), {
      name: 'TimeoutError',
    });
    await assert.rejects(get(`${server.url}/never`, { signal: AbortSignal.timeout(HOUR) }), {
      name: 'AbortError',
    });
    server.close();
    assert.equal(Date.now() - start, 2 * HOUR);
  }));

  test("time holds while megabytes travel to and from the test's own server", fakeAsync(async () => {
    const server = await listen(http.createServer((request, response) => request.pipe(response)));
    const body = 'x'.repeat(4_000_000);
    const [text, elapsed] = await guarded(() => fetchText(server.url, { method: 'POST', body }), 1);
    server.close();
    assert.deepEqual([text.length, elapsed], [body.length, 0]);
  }));

  test('time holds until the other end has heard of a close', fakeAsync(async () => {
    const raw = net.createServer();
    const server = await listen(raw);
    const client = net.connect(server);
    const [accepted] = await once(raw, 'connection');
    await sleep(HOUR);
    const [, elapsed] = await guarded(() => (client.destroy(), once(accepted.resume(), 'close')), 1);
    server.close();
    assert.equal(elapsed, 0);
  }));

  for (const [how, leave] of Object.entries({
    'destroys its socket': (client) => client.destroy(),
    'resets its connection': (client) => client.resetAndDestroy(),
    'ends its socket': (client) => client.end(),
  })) {
    test(`time holds until the server has heard of a client that ${how} at once`, fakeAsync(async () => {
      const raw = net.createServer((socket) => socket.on('error', () => {}).resume());
      const server = await listen(raw);
      const comeAndGo = async () => {
        for (let round = 0; round < 20; round++) {
          const client = net.connect(server, () => leave(client));
          const [accepted] = await once(raw, 'connection');
          await new Promise((resolve) => accepted.on('close', resolve));
        }
      };
      assert.deepEqual(await guarded(comeAndGo, 1).finally(server.close), [undefined, 0]);
    }));
  }

  test("each of many open requests is answered at its own time by the test's own server", fakeAsync(async () => {
    const server = await listen(
      http.createServer((request, response) =>
        setTimeout(() => response.end(), Number(request.url.slice(1))),
      ),
    );
    const start = Date.now();
    const delays = Array.from({ length: 30 }, (_, index) => 1000 * (1 + ((index * 7) % 30)));
    const oneAtATime = new http.Agent({ keepAlive: true, maxSockets: 1 });
    const timeOf = (request) => request.then(() => Date.now() - start);
    const times = await Promise.all([
      ...delays.map((ms) => timeOf(fetchText(`${server.url}/${ms}`))),
      ...[1, 2, 3].map(() => timeOf(get(`${server.url}/500`, { agent: oneAtATime }))),
    ]);
    server.close();
    assert.deepEqual(times, [...delays, 500, 1000, 1500]);
  }));

  test("a handler that the test adds to an older server is the test's own", async () => {
    const shared = http.createServer();
    const server = await Zone.root.run(() => listen(shared));
    await fakeAsync(async () => {
      shared.on('request', slowHandler(HOUR));
      assert.deepEqual(await guarded(() => fetchText(server.url)), ['hello', 2 * HOUR]);
    })().finally(server.close);
  });

  test('a server in realTime() holds time, and one in background() does not', fakeAsync(async () => {
    const real = await realTime(() => listen(http.createServer(slowHandler(SLOW_MS))));
    const virtual = await background(() => listen(http.createServer(slowHandler(HOUR))));
    assert.deepEqual(await guarded(() => fetchText(real.url), 1).finally(real.close), ['hello', 0]);
    assert.deepEqual(await guarded(() => fetchText(virtual.url)).finally(virtual.close), ['hello', 2 * HOUR]);
  }));

  test('keep-alive sockets outlast hours of virtual time, and their test', async () => {
    const ports = () => Promise.all([get(`${web.url}/port`, { agent }), fetchText(`${web.url}/port`)]);
    const seen = [];
    for (let round = 0; round < 2; round++) {
      await fakeAsync(async () => {
        seen.push(await ports());
        await sleep(HOUR);
      })();
    }
    assert.equal(seen[0][0], seen[1][0]);
    assert.match(seen[1][1], /^\d+$/);
  });

  const idleThings = {
    'a listening server': async () => (await listen(http.createServer())).close,
    'an idle socket': async () => {
      const socket = net.connect(echo).on('data', () => {});
      socket.write('ping');
      return () => socket.destroy();
    },
    "an unref'd socket": async () => {
      const socket = net
        .connect(web)
        .unref()
        .on('data', () => {});
      socket.write('GET /never HTTP/1.1\r\nHost: a\r\n\r\n');
      return () => socket.destroy();
    },
    'a file that was read as a web stream': async () => {
      const file = await fs.promises.open(__filename);
      await textOf(file.readableWebStream());
      return () => file.close();
    },
    "a blob's stream that nobody reads": async () => {
      const stream = (await fs.openAsBlob(__filename)).stream();
      return () => stream.cancel();
    },
    "a library's own async resource": async () => {
      const resource = new AsyncResource('pool');
      return () => resource.emitDestroy();
    },
    'an open file, an open folder and a resolver': async () => {
      const open = [await fs.promises.open(__filename), await fs.promises.opendir(folder)];
      const resolver = new dns.Resolver();
      return () => Promise.all([resolver.cancel(), ...open.map((each) => each.close())]);
    },
    'a file watcher': async () => {
      const watcher = fs.watch(folder);
      return () => watcher.close();
    },
    "an unref'd child": async () => {
      const child = childProcess.spawn(process.execPath, ['-e', 'process.stdin.resume()']);
      child.unref();
      return () => child.kill();
    },
    "an unref'd worker": async () => {
      const idle = new Worker(ANSWER_LATER, { eval: true });
      idle.unref();
      return () => idle.terminate();
    },
    'a body that nobody reads': async () => {
      const responses = await Promise.all(
        [20_000, 70_000, 5_000_000].map((size) => fetch(`${web.url}/bytes/${size}`)),
      );
      const [message] = await once(http.get(`${web.url}/bytes/5000000`), 'response');
      return () => [message.destroy(), responses.map(({ body }) => body.cancel())];
    },
    'calls that end at once': async () => {
      crypto.pbkdf2Sync('a', 'b', 1, 8, 'sha1');
      process.stdout.write('');
      assert.throws(() => fs.stat({}, () => {}));
      assert.throws(() => dns.reverse('no address', () => {}));
      assert.throws(() => childProcess.spawn(process.execPath, { stdio: 'nonsense' }));
      const unused = zlib.createGzip();
      return () => unused.destroy();
    },
  };
  for (const [name, open] of Object.entries(idleThings)) {
    test(`${name} holds neither time nor waitForAsync`, async () => {
      const closers = [];
      await fakeAsync(async () => {
        closers.push(await open());
        await sleep(HOUR);
      })();
      await waitForAsync(async () => void closers.push(await open()))();
      assert.equal(closers.length, 2);
      await Promise.all(closers.map((close) => close()));
    });
  }

  test('a request in the background holds no time', fakeAsync(async () => {
    const request = background(() => http.get(`${web.url}/never`).on('error', () => {}));
    await sleep(HOUR);
    assert.equal(request.res, null);
    request.destroy();
  }));

  test("concurrent tests do not wait for each other's requests", async () => {
    const run = fakeAsync(async () => {
      const server = await listen(http.createServer(slowHandler(HOUR)));
      return guarded(() => fetchText(server.url)).finally(server.close);
    });
    assert.deepEqual(await Promise.all([run(), run()]), Array(2).fill(['hello', 2 * HOUR]));
  });
};
