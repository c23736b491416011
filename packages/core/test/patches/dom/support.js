const { readFileSync } = require('node:fs');
const { createServer } = require('node:http');
const path = require('node:path');

const fromEnvironment = process
  .getBuiltinModule('module')
  .createRequire(require.resolve('jest-environment-jsdom'));
const { JSDOM, VirtualConsole } = fromEnvironment('jsdom');

const RUNTIMES = {
  none: '',
  'zone.js': readFileSync(require.resolve('zone.js'), 'utf8'),
  tickzone: readFileSync(path.join(__dirname, '../../../../../dist/core.cjs'), 'utf8'),
};

/**
 * Runs `program(log, done)`, a function or its source, in a new jsdom window that has loaded `runtime`, and returns what it logged.
 * A program that takes `done` ends when it calls it. Before the runtime, `flags` are set on the window and `prepare` runs.
 */
async function runInWindow(runtime, program, { url = 'http://localhost/', flags = {}, prepare = '' } = {}) {
  const options = { url, runScripts: 'dangerously', virtualConsole: new VirtualConsole() };
  const { window } = new JSDOM('<body><div><button></button></div></body>', options);
  // Without `process` the runtime takes the window for a browser's, and leaves Node alone.
  Object.assign(window, {
    module: {},
    MessageChannel: class {
      port1 = {};
      port2 = {};
    },
    ...flags,
  });
  const lines = [];
  try {
    window.eval(prepare);
    window.eval(RUNTIMES[runtime]);
    if (runtime === 'tickzone')
      window.eval('module.exports.engine.drainAfterOutermostTask(() => true, () => false)');
    await new Promise((done) => {
      const main = window.eval(`(${program})`);
      main((...parts) => lines.push(parts.map(String).join(' ')), done);
      if (main.length < 2) done();
    });
    return [...lines];
  } finally {
    window.close();
  }
}

/** A loopback server. `/hang` never answers, `/reset` drops the connection, and `/slow-body` sends its body late. */
async function startServer() {
  const server = createServer((request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    if (request.url === '/hang') return;
    if (request.url === '/reset') return void request.socket.destroy();
    if (request.url !== '/slow-body') return void response.end(JSON.stringify(request.url));
    response.write('"slow');
    setTimeout(() => response.end(' body"'), 20);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

module.exports = { runInWindow, startServer };
