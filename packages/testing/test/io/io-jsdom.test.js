/** @jest-environment jsdom */
const { fakeAsync, waitForAsync } = require('tickzone/testing');
const http = require('node:http');
const { listen, sleep, slowHandler, SLOW_MS } = require('./servers');

const HOUR = 3_600_000;
jest.setTimeout(5000);

function allowingOrigins(handler) {
  return http.createServer((request, response) => {
    response
      .setHeader('access-control-allow-origin', '*')
      .setHeader('access-control-allow-headers', 'x-custom');
    if (request.method === 'OPTIONS') response.end();
    else handler(request, response);
  });
}

/** The header makes jsdom send a preflight first. */
function load(url) {
  return new Promise((resolve, reject) => {
    const request = Object.assign(new XMLHttpRequest(), {
      onload: () => resolve(request.response),
      onerror: reject,
    });
    request.open('GET', url);
    request.setRequestHeader('x-custom', '1');
    request.send();
  });
}

let slow;
beforeAll(async () => (slow = await listen(allowingOrigins(slowHandler(SLOW_MS)))));
afterAll(() => slow.close());

describe.each([
  [
    'FileReader',
    () => new Promise((onload) => Object.assign(new FileReader(), { onload }).readAsText(new Blob(['a']))),
  ],
  ['postMessage', () => new Promise((resolve) => ((window.onmessage = resolve), window.postMessage(1, '*')))],
  ['XMLHttpRequest', () => load(slow.url)],
])('%s', (_, work) => {
  test('holds time', fakeAsync(async () => {
    expect(await Promise.race([sleep(1).then(() => 'timer'), work().then(() => 'work')])).toBe('work');
    await sleep(1);
  }));

  test('keeps waitForAsync waiting', async () => {
    let done = false;
    await waitForAsync(() => void work().then(() => (done = true)))();
    expect(done).toBe(true);
  });
});

test("the test's own server answers an XMLHttpRequest on the virtual clock", fakeAsync(async () => {
  const server = await listen(allowingOrigins(slowHandler(HOUR)));
  const start = Date.now();
  expect(await load(server.url).finally(server.close)).toBe('hello');
  expect(Date.now() - start).toBe(2 * HOUR);
}));
