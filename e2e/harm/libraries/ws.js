const { check, sleep } = require('../fixture');
const { once } = require('node:events');
const { WebSocket, WebSocketServer } = require('ws');

async function echo(message, options) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0, ...options });
  server.on('connection', (socket) => socket.on('message', (data) => sleep(5).then(() => socket.send(data))));
  await once(server, 'listening');
  const client = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
  await once(client, 'open');
  client.send(message);
  const [reply] = await once(client, 'message');
  client.close();
  await Promise.all([once(client, 'close'), new Promise((resolve) => server.close(resolve))]);
  return String(reply);
}

exports.work = async () => check(await echo('hello'), 'hello');

exports.tests = {
  async 'compresses a message'() {
    check((await echo('x'.repeat(5000), { perMessageDeflate: true })).length, 5000);
  },
};
