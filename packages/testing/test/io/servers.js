const { once } = require('node:events');
const http = require('node:http');
const zlib = require('node:zlib');

/** Longer than a raw socket lingers. */
const SLOW_MS = 80;

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Listens on a free loopback port. `close` also drops the connections. */
async function listen(server, path) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket));
  await once(path ? server.listen(path) : server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const close = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  return { host: '127.0.0.1', port, url: `http://127.0.0.1:${port}`, close };
}

/** Answers after `ms` on whichever clock its zone has. */
function slowHandler(ms) {
  return async (request, response) => {
    if (request.url === '/never') return;
    if (request.url === '/redirect') return void response.writeHead(302, { location: '/' }).end();
    if (request.url.startsWith('/bytes/')) return void response.end('x'.repeat(Number(request.url.slice(7))));
    await sleep(ms);
    if (request.url === '/port') return void response.end(String(request.socket.remotePort));
    if (request.url === '/gzip') response.setHeader('content-encoding', 'gzip');
    const body = request.url === '/gzip' ? zlib.gzipSync('hello') : Buffer.from('hello');
    response.write(body.subarray(0, 2));
    await sleep(ms);
    response.end(body.subarray(2));
  };
}

async function textOf(stream) {
  let text = '';
  for await (const chunk of stream) text += Buffer.from(chunk);
  return text;
}

function get(url, options = {}, client = http) {
  return new Promise((resolve, reject) => client.get(url, options, resolve).on('error', reject)).then(textOf);
}

module.exports = { get, listen, sleep, slowHandler, SLOW_MS, textOf };
