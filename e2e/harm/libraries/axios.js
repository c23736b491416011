const { check, sleep } = require('../fixture');
const { once } = require('node:events');
const { createServer } = require('node:http');
const axios = require('axios');

async function get(handler, timeout) {
  const server = createServer(handler).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await axios.get(`http://127.0.0.1:${server.address().port}`, { timeout, proxy: false });
  } finally {
    server.close().closeAllConnections();
  }
}

exports.work = async () =>
  check((await get((_, response) => sleep(5).then(() => response.end('hello')), 4000)).data, 'hello');

exports.tests = {
  async 'times out'() {
    check(await get(() => {}, 20).catch((error) => error.message), 'timeout of 20ms exceeded');
  },
};
