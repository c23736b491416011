const fs = require('node:fs');
const { createServer } = require('node:http');
const path = require('node:path');
const { WebSocketServer } = require('ws');

const BUILD = path.join(__dirname, 'node_modules/tickzone/dist/browser');
const PAGES = path.join(__dirname, 'pages');
const TYPES = { '.html': 'text/html', '.mjs': 'text/javascript' };

function respond(request, response) {
  const { dir, base, ext } = path.posix.parse(request.url);
  if (base === 'hang') return;
  if (base === 'reset') return void request.socket.destroy();
  if (dir === '/api') {
    // The body comes after the headers, so that reading it is a wait of its own.
    response.writeHead(200, { 'content-type': 'application/json' }).write('["');
    return void setTimeout(() => response.end(`${base}"]`), 20);
  }
  const file = path.join(dir === '/tickzone' ? BUILD : PAGES, base);
  if (!TYPES[ext] || !fs.existsSync(file)) return void response.writeHead(404).end();
  response.writeHead(200, { 'content-type': TYPES[ext] }).end(fs.readFileSync(file));
}

/** Serves the packed browser build, the pages, a JSON API and a WebSocket echo on loopback. */
async function startServer() {
  const server = createServer(respond);
  const sockets = new WebSocketServer({ server });
  sockets.on('connection', (socket) => socket.on('message', (data) => socket.send(String(data))));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

module.exports = { startServer };
