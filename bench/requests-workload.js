// Sends requests in parallel to a server of the test's own, on the clock or off it, and prints the CPU milliseconds.
const { once } = require('node:events');
const { createServer } = require('node:http');
const { cpuMs } = require('./cpu');

const [time, count, pace] = process.argv.slice(2);

async function requestAll(total) {
  let served = 0;
  // With a delay of its own for each answer, time jumps once for each, with all the other requests still open.
  const answer = (response) => setTimeout(() => response.end('ok'), 1 + (served++ % 1000));
  const server = createServer((_, response) => (pace === 'delayed' ? answer(response) : response.end('ok')));
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 8192 }), 'listening');
  const get = async () => (await fetch(`http://127.0.0.1:${server.address().port}`)).text();
  const texts = await Promise.all(Array.from({ length: total }, get));
  server.close().closeAllConnections();
  if (texts.some((text) => text !== 'ok')) throw new Error('A request got the wrong answer.');
}

async function main() {
  const tickzone = time === 'unloaded' ? undefined : require('tickzone/testing');
  const run = time === 'virtual' ? tickzone.fakeAsync(requestAll) : requestAll;
  // The first request loads Node's HTTP client.
  await run(1);
  const start = cpuMs();
  await run(Number(count));
  console.log(cpuMs() - start);
}

main();
