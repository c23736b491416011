// Whatever takes a callback or an iterable, by Node's API index and then the language's built-ins. Each entry has the
// host call `probe` later, and clears up after itself. It gets a folder of its own, and `atEnd` for what it must close.
const { AsyncLocalStorage, AsyncResource } = require('node:async_hooks');
const childProcess = require('node:child_process');
const crypto = require('node:crypto');
const dgram = require('node:dgram');
const channels = require('node:diagnostics_channel');
const dns = require('node:dns');
const events = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const http2 = require('node:http2');
const net = require('node:net');
const { join } = require('node:path');
const perfHooks = require('node:perf_hooks');
const readline = require('node:readline');
const stream = require('node:stream');
const consumers = require('node:stream/consumers');
const timers = require('node:timers');
const tls = require('node:tls');
const util = require('node:util');
const threads = require('node:worker_threads');
const zlib = require('node:zlib');

const { once } = events;
const { Duplex, PassThrough, Readable, Transform, Writable } = stream;
const LOOPBACK = '127.0.0.1';
const ignore = () => {};
const optional = (name) => process.getBuiltinModule(name);

/** Probes between its chunks, where the consumer has come back for more. */
async function* chunks(probe) {
  yield Buffer.from('a');
  probe();
  yield Buffer.from('b');
}

/** Unlike a generator, it has no `await` that would bring a zone back. */
function bareIterable(probe) {
  let left = 2;
  const next = () => {
    if (left === 1) probe();
    return Promise.resolve(left-- > 0 ? { value: Buffer.from('a') } : { done: true });
  };
  return { [Symbol.asyncIterator]: () => ({ next }) };
}

function pulled(probe) {
  let left = 4;
  return new ReadableStream({
    pull(controller) {
      if (left-- > 0) return controller.enqueue(Buffer.from('a'));
      probe();
      controller.close();
    },
  });
}

/** A callback in Node's style, which probes and then answers with `results`. */
function answering(probe, ...results) {
  return (...args) => {
    probe();
    args.at(-1)(null, ...results);
  };
}

function returning(probe, result) {
  return () => (probe(), result);
}

function fileIn({ folder }) {
  fs.writeFileSync(join(folder, 'file'), 'text');
  return join(folder, 'file');
}

async function listening(server, { atEnd }) {
  const event = 'updateSettings' in server ? 'session' : 'connection';
  server.on(event, (connection) => closedAtEnd(connection, { atEnd }));
  await once(server.listen(0, LOOPBACK), 'listening');
  atEnd(() => server.close());
  return { host: LOOPBACK, port: server.address().port };
}

const urlOf = ({ host, port }) => `http://${host}:${port}`;
const sink = () =>
  http.createServer((request, response) => request.resume().on('end', () => response.end('a')));
const greeter = () => net.createServer((socket) => socket.write('a'));

function closedAtEnd(socket, { atEnd }) {
  atEnd(() => socket.destroy());
  return socket.on('error', ignore);
}

async function request(handler, kit, options) {
  const address = await listening(http.createServer(handler), kit);
  return closedAtEnd(http.get({ ...address, agent: false, ...options }), kit);
}

async function upload(body, kit, send = fetch) {
  const response = await send(urlOf(await listening(sink(), kit)), { method: 'POST', duplex: 'half', body });
  await response.text();
}

async function session(kit, onStream = ignore, server = http2.createServer()) {
  server.on('stream', (...args) => onStream(args[0].on('error', ignore))).on('sessionError', ignore);
  const client = closedAtEnd(http2.connect(urlOf(await listening(server, kit))), kit);
  await once(client, 'connect');
  return client.on('stream', (pushed) => pushed.on('error', ignore));
}

async function serveStream(onStream, kit, server) {
  (await session(kit, onStream, server)).request().on('error', ignore).resume();
}

/** With a shared key, so that there is no certificate to keep. */
async function handshake(kit, serverOptions, clientOptions) {
  const psk = Buffer.alloc(16);
  const shared = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' };
  const server = tls.createServer({ ...shared, pskCallback: () => psk, ...serverOptions }, (socket) =>
    socket.on('error', ignore).resume(),
  );
  const client = tls.connect({
    ...(await listening(server, kit)),
    ...shared,
    servername: 'localhost',
    ALPNProtocols: ['a'],
    pskCallback: () => ({ psk, identity: 'a' }),
    checkServerIdentity: ignore,
    ...clientOptions,
  });
  await once(closedAtEnd(client, kit), 'secureConnect');
  return client.resume();
}

async function datagrams({ atEnd }, options) {
  const socket = dgram.createSocket({ type: 'udp4', ...options });
  atEnd(() => socket.close());
  await new Promise((resolve) => socket.bind(0, LOOPBACK, resolve));
  return socket;
}

function ports({ atEnd }, listen) {
  const { port1, port2 } = new threads.MessageChannel();
  atEnd(() => port1.close());
  listen(port1);
  port2.postMessage(1);
}

function observe(Observer, probe) {
  const observer = new Observer(() => {
    observer.disconnect();
    probe();
  });
  observer.observe({ type: 'mark' });
  perfHooks.performance.mark('probe');
}

/** A module whose start function is its one import, `a.b`. */
const CALLS_AT_START = Buffer.from('0061736d01000000010401600000020701016101620000080100', 'hex');

// An entry is `false` where this version of Node lacks the API.
module.exports = {
  'AsyncLocalStorage.run': (probe) => new AsyncLocalStorage().run(1, () => setImmediate(probe)),
  'AsyncLocalStorage.exit': (probe) => new AsyncLocalStorage().exit(probe),
  'AsyncLocalStorage.snapshot from outside': (probe, { outside }) =>
    outside(AsyncLocalStorage.snapshot)(probe),
  'AsyncResource.bind from outside': (probe, { outside }) => outside(() => AsyncResource.bind(probe))(),

  'child_process.exec': (probe) => childProcess.exec('exit', probe),
  'child_process.execFile': (probe) => childProcess.execFile(process.execPath, ['-v'], probe),
  'subprocess.send'(probe, { atEnd }) {
    const stdio = ['ignore', 'ignore', 'ignore', 'ipc'];
    const child = childProcess.spawn(process.execPath, ['-e', 'process.on("message", () => {})'], { stdio });
    atEnd(() => child.kill());
    // Too long to be written at once.
    child.send('a'.repeat(1_000_000), probe);
  },

  'crypto.checkPrime': (probe) => crypto.checkPrime(7n, probe),
  'crypto.generateKey': (probe) => crypto.generateKey('hmac', { length: 64 }, probe),
  'crypto.generateKeyPair': (probe) => crypto.generateKeyPair('ed25519', probe),
  'crypto.generatePrime': (probe) => crypto.generatePrime(16, probe),
  'crypto.hkdf': (probe) => crypto.hkdf('sha256', 'a', 'b', 'c', 8, probe),
  'crypto.pbkdf2': (probe) => crypto.pbkdf2('a', 'b', 1, 8, 'sha256', probe),
  'crypto.randomBytes': (probe) => crypto.randomBytes(8, probe),
  'crypto.randomFill': (probe) => crypto.randomFill(Buffer.alloc(8), probe),
  'crypto.randomInt': (probe) => crypto.randomInt(8, probe),
  'crypto.scrypt': (probe) => crypto.scrypt('a', 'b', 8, { N: 2 }, probe),
  'crypto.sign': (probe) =>
    crypto.sign(null, Buffer.from('a'), crypto.generateKeyPairSync('ed25519').privateKey, probe),
  'crypto.subtle': (probe) => crypto.subtle.digest('SHA-256', Buffer.from('a')).then(probe),

  'dgram bind': (probe) => {
    const socket = dgram.createSocket('udp4').bind(0, LOOPBACK, () => socket.close(probe));
  },
  'dgram connect': async (probe, kit) => {
    const socket = await datagrams(kit);
    socket.connect(socket.address().port, LOOPBACK, probe);
  },
  'dgram send': async (probe, kit) => {
    const socket = await datagrams(kit);
    socket.send('a', socket.address().port, LOOPBACK, probe);
  },
  'dgram message': async (probe, kit) => {
    const socket = await datagrams(kit);
    socket.on('message', probe).send('a', socket.address().port, LOOPBACK);
  },
  'dgram lookup': (probe, kit) => datagrams(kit, { lookup: answering(probe, LOOPBACK, 4) }),

  'channel.subscribe'(probe, { atEnd }) {
    channels.subscribe('probe', probe);
    atEnd(() => channels.unsubscribe('probe', probe));
    setImmediate(() => channels.channel('probe').publish(1));
  },
  "a subscriber to one of Node's channels"(probe, kit) {
    channels.subscribe('http.server.request.start', probe);
    kit.atEnd(() => channels.unsubscribe('http.server.request.start', probe));
    return request(ignore, kit);
  },
  'tracingChannel.traceCallback': (probe) =>
    channels.tracingChannel('probe').traceCallback(setImmediate, 0, {}, null, probe),

  'dns.lookup': (probe) => dns.lookup('localhost', probe),
  'dns.promises.lookup': (probe) => dns.promises.lookup('localhost').then(probe),
  async 'resolver.resolve4'(probe, kit) {
    const [server, resolver] = [await datagrams(kit), new dns.Resolver()];
    resolver.setServers([`${LOOPBACK}:${server.address().port}`]);
    server.once('message', () => kit.outside(() => resolver.cancel()));
    resolver.resolve4('probe.test', probe);
  },

  'events.addAbortListener': (probe) => events.addAbortListener(AbortSignal.timeout(1), probe),
  'events.addAbortListener, aborted from outside'(probe, { outside }) {
    const controller = new AbortController();
    events.addAbortListener(controller.signal, probe);
    outside(() => controller.abort());
  },
  'events.addAbortListener, aborted before': (probe) => events.addAbortListener(AbortSignal.abort(), probe),
  'events.on': (probe) => events.on(Readable.from('a'), 'data').next().then(probe),
  'events.once': (probe) => once(Readable.from('a'), 'data').then(probe),
  captureRejections(probe) {
    const emitter = new events.EventEmitter({ captureRejections: true });
    emitter[events.captureRejectionSymbol] = probe;
    emitter.on('a', () => Promise.reject(new Error('captured'))).emit('a');
  },
  EventEmitterAsyncResource: (probe, { outside }) =>
    outside(() => new events.EventEmitterAsyncResource({ name: 'a' }).on('a', probe)).emit('a'),

  'fs.readFile': (probe, kit) => fs.readFile(fileIn(kit), probe),
  'fs.exists': (probe, kit) => fs.exists(fileIn(kit), probe),
  'fs.realpath.native': (probe, kit) => fs.realpath.native(fileIn(kit), probe),
  'fs.cp, its filter': (probe, kit) =>
    util.promisify(fs.cp)(fileIn(kit), join(kit.folder, 'copy'), { filter: returning(probe, true) }),
  'fs.promises.cp, its filter': (probe, kit) =>
    fs.promises.cp(fileIn(kit), join(kit.folder, 'copy'), { filter: returning(probe, true) }),
  'fs.glob, its exclude':
    !!fs.glob &&
    ((probe, kit) => fileIn(kit) && util.promisify(fs.glob)('**', { cwd: kit.folder, exclude: probe })),
  'fs.promises.writeFile, an iterable': (probe, kit) =>
    fs.promises.writeFile(fileIn(kit), bareIterable(probe)),
  'fs.createReadStream, its own fs': (probe, kit) =>
    consumers.text(fs.createReadStream(fileIn(kit), { fs: { ...fs, read: answering(probe, 0) } })),
  'writeStream.close': (probe, kit) => fs.createWriteStream(fileIn(kit)).close(probe),
  'dir.read'(probe, { folder, atEnd }) {
    const dir = fs.opendirSync(folder);
    atEnd(() => dir.close());
    dir.read(probe);
  },
  'dir.close': (probe, { folder }) => fs.opendirSync(folder).close(probe),
  'fs.watch'(probe, kit) {
    const watcher = fs.watch(kit.folder, probe);
    kit.atEnd(() => watcher.close());
    fileIn(kit);
  },
  'fs.watchFile'(probe, { folder, atEnd }) {
    fs.watchFile(join(folder, 'missing'), probe);
    atEnd(() => fs.unwatchFile(join(folder, 'missing')));
  },

  'http.createServer': (probe, kit) => request(probe, kit),
  'http.createServer, its classes'(probe, kit) {
    class IncomingMessage extends http.IncomingMessage {
      probed = probe();
    }
    return listening(http.createServer({ IncomingMessage }), kit).then((at) =>
      closedAtEnd(http.get(at), kit),
    );
  },
  'http.get': async (probe, kit) => closedAtEnd(http.get(await listening(sink(), kit), probe), kit),
  'http.get, its createConnection': (probe, kit) =>
    request(ignore, kit, { agent: undefined, createConnection: (at) => (probe(), net.connect(at)) }),
  'request.setTimeout': async (probe, kit) => (await request(ignore, kit)).setTimeout(1, probe),
  'response.end': (probe, kit) => request((_, response) => response.end('a', probe), kit),
  'response.write': (probe, kit) => request((_, response) => response.write('a', probe), kit),
  'response.writeContinue': (probe, kit) => request((_, response) => response.writeContinue(probe), kit),
  'response.writeEarlyHints': (probe, kit) =>
    request((_, response) => response.writeEarlyHints({ link: '</a>; rel=preload' }, probe), kit),

  'http2session.close': async (probe, kit) => (await session(kit)).close(probe),
  'http2session.ping': async (probe, kit) => (await session(kit)).ping(probe),
  'http2session.settings': async (probe, kit) => (await session(kit)).settings({ enablePush: false }, probe),
  'http2stream.close': (probe, kit) => serveStream((served) => served.close(0, probe), kit),
  'http2stream.pushStream': (probe, kit) =>
    serveStream((served) => served.pushStream({}, (_, pushed) => probe(pushed.on('error', ignore))), kit),
  'http2stream.respondWithFile, its statCheck': (probe, kit) =>
    serveStream(
      (served) => served.respondWithFile(fileIn(kit), {}, { statCheck: returning(probe, false) }),
      kit,
    ),
  'http2stream.respondWithFile, its onError': (probe, kit) =>
    serveStream((served) => served.respondWithFile(join(kit.folder, 'missing'), {}, { onError: probe }), kit),
  "http2's response.end": (probe, kit) =>
    serveStream(
      ignore,
      kit,
      http2.createServer((_, response) => response.end('a', probe)),
    ),

  'inspector session.post'(probe, { atEnd }) {
    const inspection = new (optional('node:inspector').Session)();
    inspection.connect();
    atEnd(() => inspection.disconnect());
    inspection.post('Runtime.evaluate', { expression: 'Promise.resolve()', awaitPromise: true }, probe);
  },

  'net.connect': async (probe, kit) => closedAtEnd(net.connect(await listening(greeter(), kit), probe), kit),
  'net.connect, its lookup': async (probe, kit) => {
    const { port } = await listening(greeter(), kit);
    closedAtEnd(
      net.connect({ port, host: 'probe.test', family: 4, lookup: answering(probe, LOOPBACK, 4) }),
      kit,
    );
  },
  'net.connect, its onread': async (probe, kit) => {
    const onread = { buffer: Buffer.alloc(8), callback: probe };
    closedAtEnd(net.connect({ ...(await listening(greeter(), kit)), onread }), kit);
  },
  'server.close': (probe) => {
    const server = net.createServer().listen(0, LOOPBACK, () => server.close(probe));
  },
  'server.getConnections': (probe) => net.createServer().getConnections(probe),
  'socket.end': async (probe, kit) =>
    closedAtEnd(net.connect(await listening(greeter(), kit)), kit).end(probe),
  'socket.setTimeout': async (probe, kit) =>
    closedAtEnd(net.connect(await listening(greeter(), kit)), kit).setTimeout(1, probe),

  PerformanceObserver: (probe) => observe(perfHooks.PerformanceObserver, probe),
  'PerformanceObserver, the global':
    !!globalThis.PerformanceObserver && ((probe) => observe(PerformanceObserver, probe)),
  'PerformanceObserver, set off from outside'(probe, { outside, atEnd }) {
    const observer = new perfHooks.PerformanceObserver(probe);
    atEnd(() => observer.disconnect());
    observer.observe({ type: 'mark' });
    outside(() => perfHooks.performance.mark('probe'));
  },
  'performance.timerify': (probe) => perfHooks.performance.timerify(probe)(),

  'process.nextTick': (probe) => process.nextTick(probe),

  'readline.question'(probe, { outside }) {
    const input = new PassThrough();
    readline.createInterface({ input }).question('a', probe);
    outside(() => input.end('b\n'));
  },
  'readline, its completer'(probe, { outside }) {
    const [input, output] = [new PassThrough(), new PassThrough()];
    readline.createInterface({ input, output, terminal: true, completer: returning(probe, [[], '']) });
    outside(() => input.end('\t'));
  },
  'readline.cursorTo': (probe) => readline.cursorTo(new PassThrough(), 0, 0, probe),

  'sqlite.backup, its progress':
    !!optional('node:sqlite')?.backup &&
    (async (progress, { folder }) => {
      const { backup, DatabaseSync } = optional('node:sqlite');
      const database = new DatabaseSync(':memory:');
      database.exec('CREATE TABLE a (b); CREATE TABLE c (d)');
      await backup(database, join(folder, 'copy'), { rate: 1, progress });
      database.close();
    }),

  'stream construct': (probe) => new Readable({ construct: answering(probe) }),
  'stream read': (probe) => new Readable({ read: probe }).resume(),
  'stream write': (probe, kit) =>
    fs.createReadStream(fileIn(kit)).pipe(new Writable({ write: answering(probe) })),
  'stream final': (probe) => new Writable({ final: answering(probe) }).end(),
  'stream destroy': (probe) => new Writable({ destroy: answering(probe) }).end(),
  'stream transform, behind zlib': (probe) =>
    zlib
      .createGzip()
      .end('a')
      .pipe(new Transform({ transform: answering(probe) })),
  'stream flush': (probe) => new Transform({ flush: answering(probe) }).end(),
  'stream.finished': (probe) => stream.finished(Readable.from('a').resume(), probe),
  'stream.pipeline': (probe) => stream.pipeline(Readable.from('a'), new PassThrough().resume(), probe),
  'stream.pipeline, an iterable': (probe) => stream.promises.pipeline(bareIterable(probe), consumers.text),
  'stream.compose': (probe) => consumers.text(stream.compose(bareIterable(probe), new PassThrough())),
  'Duplex.from': (probe) => consumers.text(Duplex.from(bareIterable(probe))),
  'Readable.from': (probe) => consumers.text(Readable.from(bareIterable(probe))),
  'Readable.fromWeb': (probe) => consumers.text(Readable.fromWeb(pulled(probe))),
  'Readable.toWeb': (probe) => consumers.text(Readable.toWeb(Readable.from(bareIterable(probe)))),
  'readable.map': (probe) => Readable.from('a').map(probe).toArray(),
  'readable.reduce': (probe) => Readable.from('a').reduce(probe, 0),

  'ReadableStream pull': (probe) => consumers.text(pulled(probe)),
  'ReadableStream cancel': (cancel) =>
    Promise.all(new ReadableStream({ cancel }).tee().map((half) => half.cancel())),
  'ReadableStream.from': (probe) => consumers.text(ReadableStream.from(bareIterable(probe))),
  'WritableStream write': (write) => pulled(ignore).pipeTo(new WritableStream({ write })),
  'WritableStream close': (close) => pulled(ignore).pipeTo(new WritableStream({ close })),
  'WritableStream abort': (abort) => new WritableStream({ abort }).abort(),
  'WritableStream size': (probe) =>
    pulled(ignore).pipeTo(new WritableStream({}, { size: returning(probe, 1) })),
  'TransformStream transform': (transform) =>
    consumers.text(pulled(ignore).pipeThrough(new TransformStream({ transform }))),
  'TransformStream flush': (flush) =>
    consumers.text(pulled(ignore).pipeThrough(new TransformStream({ flush }))),
  'a web stream behind CompressionStream': (write) =>
    pulled(ignore).pipeThrough(new CompressionStream('gzip')).pipeTo(new WritableStream({ write })),
  "a web stream behind a Blob's": (write) => new Blob(['a']).stream().pipeTo(new WritableStream({ write })),

  'timers.setImmediate': (probe) => timers.setImmediate(probe),
  'timers.setTimeout': (probe) => timers.setTimeout(probe, 1),
  'timers.promises.setTimeout': (probe) => timers.promises.setTimeout(1).then(probe),

  'tls.connect, its pskCallback': (probe, kit) =>
    handshake(kit, {}, { pskCallback: returning(probe, { psk: Buffer.alloc(16), identity: 'a' }) }),
  'tls.connect, its checkServerIdentity': (probe, kit) => handshake(kit, {}, { checkServerIdentity: probe }),
  'tls.createServer, its ALPNCallback': (probe, kit) =>
    handshake(kit, { ALPNCallback: returning(probe, 'a') }),
  'tls.createServer, its pskCallback': (probe, kit) =>
    handshake(kit, { pskCallback: returning(probe, Buffer.alloc(16)) }),
  'tls.createServer, its SNICallback': (probe, kit) => handshake(kit, { SNICallback: answering(probe) }),
  'tlsSocket.renegotiate': async (probe, kit) => (await handshake(kit)).renegotiate({}, probe),

  'util.aborted': (probe) => util.aborted(AbortSignal.timeout(1), probe).then(probe),
  'util.callbackify': (probe) => util.callbackify(async () => {})(probe),

  'port.on': (probe, kit) => ports(kit, (port) => port.on('message', probe)),
  'port.once': (probe, kit) => ports(kit, (port) => port.once('message', probe)),
  'port.onmessage': (probe, kit) => ports(kit, (port) => (port.onmessage = probe)),
  'port.addEventListener': (probe, kit) => ports(kit, (port) => port.addEventListener('message', probe)),
  'port.close': (probe) => new threads.MessageChannel().port1.close(probe),
  'broadcastChannel.onmessage'(probe, { atEnd }) {
    const both = [0, 1].map(() => new threads.BroadcastChannel('probe'));
    atEnd(() => both.forEach((channel) => channel.close()));
    both[0].onmessage = probe;
    both[1].postMessage(1);
  },
  'locks.request': !!threads.locks && ((probe) => threads.locks.request('probe', probe)),
  'worker.on': (probe) => new threads.Worker('', { eval: true }).on('exit', probe),

  'zlib.gzip': (probe) => zlib.gzip('a', probe),
  'zlib.brotliCompress': (probe) => zlib.brotliCompress('a', probe),
  'gzip.close': (probe) => zlib.createGzip().close(probe),
  'gzip.flush': (probe) => zlib.createGzip().flush(probe),
  'gzip.params': (probe) => zlib.createGzip().params(1, 0, probe),

  'AbortSignal.any': (probe) => (AbortSignal.any([AbortSignal.timeout(1)]).onabort = probe),
  'fetch, a generator as the body': (probe, kit) => upload(chunks(probe), kit),
  'fetch, an iterable as the body': (probe, kit) => upload(bareIterable(probe), kit),
  "fetch, one of Node's streams as the body": (probe, kit) => upload(Readable.from(bareIterable(probe)), kit),
  'fetch, a web stream as the body': (probe, kit) => upload(pulled(probe), kit),
  'fetch, a Request with an iterable': (probe, kit) =>
    upload(bareIterable(probe), kit, (...args) => fetch(new Request(...args))),
  'fetch, a Request with a web stream': (probe, kit) =>
    upload(pulled(probe), kit, (...args) => fetch(new Request(...args))),
  "a web stream behind a response's": async (write, kit) =>
    (await fetch(urlOf(await listening(sink(), kit)))).body.pipeTo(new WritableStream({ write })),
  'Response, an iterable as the body': (probe) => new Response(bareIterable(probe)).text(),
  queueMicrotask: (probe) => queueMicrotask(probe),
  'WebSocket onerror':
    !!globalThis.WebSocket &&
    (async (probe, kit) => {
      new WebSocket(urlOf(await listening(sink(), kit)).replace('http', 'ws')).onerror = probe;
    }),

  'Array.fromAsync': !!Array.fromAsync && ((probe) => Array.fromAsync(bareIterable(probe))),
  'Array.fromAsync, its mapper': !!Array.fromAsync && ((probe) => Array.fromAsync([1], probe)),
  AsyncDisposableStack:
    !!globalThis.AsyncDisposableStack &&
    ((probe) => {
      const stack = new globalThis.AsyncDisposableStack();
      for (const step of [probe, async () => {}]) stack.defer(step);
      return stack.disposeAsync();
    }),
  'Atomics.waitAsync'(probe) {
    const cells = new Int32Array(new SharedArrayBuffer(4));
    Atomics.waitAsync(cells, 0, 0).value.then(probe);
    Atomics.notify(cells, 0);
  },
  'for await': (probe) => consumers.text(chunks(probe)),
  'an awaited thenable': async (probe) => await { then: (resolve) => resolve(probe()) },
  'a returned thenable': async (probe) => ({ then: (resolve) => resolve(probe()) }),
  'Promise.try': !!Promise.try && ((probe) => Promise.try(probe)),
  'WebAssembly.instantiate, a start function': (b) => WebAssembly.instantiate(CALLS_AT_START, { a: { b } }),
};
