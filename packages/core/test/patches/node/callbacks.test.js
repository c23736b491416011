const { Zone } = require('tickzone');
const childProcess = require('node:child_process');
const crypto = require('node:crypto');
const dgram = require('node:dgram');
const dns = require('node:dns');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const os = require('node:os');
const path = require('node:path');
const { Duplex, finished, pipeline, Readable, Writable } = require('node:stream');
const { promisify } = require('node:util');
const zlib = require('node:zlib');
const { recordingZone, zoneOfCallback } = require('./support');

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

test.each([
  ['fs.readFile', (done) => fs.readFile(__filename, done)],
  ['fs.writeFile', (done) => fs.writeFile(path.join(folder, 'a'), 'text', done)],
  ['fs.stat', (done) => fs.stat(path.join(folder, 'missing'), done)],
  ['fs.realpath.native', (done) => fs.realpath.native(__filename, done)],
  ['crypto.pbkdf2', (done) => crypto.pbkdf2('a', 'b', 1, 8, 'sha1', done)],
  ['crypto.randomBytes', (done) => crypto.randomBytes(8, done)],
])('%s is one macrotask', async (source, start) => {
  const { zone, log } = recordingZone();
  const task = await new Promise((resolve) => zone.run(() => start(() => resolve(Zone.currentTask))));
  expect(log).toEqual([`schedule macroTask ${source}`, `invoke macroTask ${source}`]);
  expect([task.zone, task.state]).toEqual([zone, 'notScheduled']);
});

test('a bad argument throws to the caller alone, and leaves no task', () => {
  const { zone, log, errors } = recordingZone();
  expect(() => zone.run(() => fs.stat({}, () => {}))).toThrow(/"path" argument/);
  expect(log).toEqual(['schedule macroTask fs.stat', 'cancel macroTask fs.stat']);
  expect(errors).toEqual([]);
});

test('a callback that Node calls at once runs in the zone, and leaves no task', () => {
  const { zone, log } = recordingZone();
  const calls = [];
  zone.run(() => fs.exists({}, (exists) => calls.push([exists, Zone.current])));
  expect(calls).toEqual([[false, zone]]);
  expect(log).toEqual(['schedule macroTask fs.exists', 'cancel macroTask fs.exists']);
});

test('a call without a callback is no task', () => {
  const { zone, log } = recordingZone();
  expect(zone.run(() => crypto.randomBytes(4))).toHaveLength(4);
  expect(log).toEqual([]);
});

test('a patched function keeps its name, length and promisified form', async () => {
  for (const [module, name] of [
    [fs, 'read'],
    [crypto, 'scrypt'],
    [dns, 'lookup'],
  ]) {
    const original = module[Zone.__symbol__(name)];
    expect(module[name]).not.toBe(original);
    expect([module[name].name, module[name].length]).toEqual([original.name, original.length]);
  }
  await recordingZone().zone.run(async () => {
    expect(await promisify(fs.exists)(__filename)).toBe(true);
    expect(await promisify(dns.lookup)('127.0.0.1')).toEqual({ address: '127.0.0.1', family: 4 });
  });
});

/** A stream that ends each write from the root zone. */
const slow = (Stream) =>
  new Stream({ read() {}, write: (_, __, done) => Zone.root.run(() => setImmediate(done)) });

test.each([
  ['a write', (done) => slow(Writable).write('a', done)],
  ['a write to a duplex', (done) => slow(Duplex).write('a', 'utf8', done)],
  ['end', (done) => slow(Writable).end('a', done)],
  ['finished', (done) => finished(slow(Writable).end('a'), done)],
  ['pipeline', (done) => pipeline(fs.createReadStream(__filename), zlib.createGzip(), slow(Writable), done)],
  ['a data listener', (done) => Readable.from(['a']).on('data', done)],
  ['zlib.gzip', (done) => zlib.gzip('text', done)],
  ['a failing zlib.gunzip', (done) => zlib.gunzip('text', done)],
  ['dns.lookup', (done) => dns.lookup('localhost', done)],
  ['execFile', (done) => childProcess.execFile(process.execPath, ['-v'], done)],
  ['Dir.close', (done) => fs.opendirSync(folder).close(done)],
  ['fs.promises', (done) => fs.promises.stat(__filename).then(done)],
])('the zone survives %s', async (_, start) => {
  expect(await zoneOfCallback(start)).toBe('caller');
});

test('the zone survives sending a datagram', async () => {
  const socket = dgram.createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const name = await zoneOfCallback((done) => socket.send('a', socket.address().port, '127.0.0.1', done));
  socket.close();
  expect(name).toBe('caller');
});

describe('http', () => {
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  const server = http.createServer((request, response) =>
    request.resume().on('end', () => response.end(String(request.socket.remotePort))),
  );
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => {
    agent.destroy();
    server.close().closeAllConnections();
  });

  function post(name) {
    const zones = [];
    const note = () => zones.push(Zone.current.name);
    return new Promise((resolve) =>
      Zone.root.fork({ name }).run(() => {
        const options = { host: '127.0.0.1', port: server.address().port, agent, method: 'POST' };
        const request = http.request(options, (response) => {
          note();
          response.on('data', (port) => {
            note();
            response.on('end', () => (note(), resolve({ zones, port: String(port) })));
          });
        });
        request.write('a', note);
        request.end(note);
      }),
    );
  }

  test('callbacks on a reused socket run in the zone that made the request', async () => {
    const results = [await post('opens'), ...(await Promise.all([post('reuses'), post('queues')]))];
    expect(new Set(results.map(({ port }) => port)).size).toBe(1);
    expect(results.map(({ zones }) => zones)).toEqual(
      ['opens', 'reuses', 'queues'].map((n) => Array(5).fill(n)),
    );
  });

  test('the zone survives fetch and its body', async () => {
    const url = `http://127.0.0.1:${server.address().port}`;
    for (const name of ['opens', 'reuses']) {
      const start = async (done) => done(await (await fetch(url)).text());
      expect(await zoneOfCallback(start, name)).toBe(name);
    }
  });
});
