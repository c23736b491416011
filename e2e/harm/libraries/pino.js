const { check } = require('../fixture');
const { once } = require('node:events');
const { mkdtempSync, readFileSync, rmSync } = require('node:fs');
const path = require('node:path');
const pino = require('pino');

const options = { base: null, timestamp: false };

exports.work = async () => {
  const folder = mkdtempSync('logs-');
  const file = pino.destination({ dest: path.join(folder, 'log'), sync: false });
  pino(options, file).info('saved');
  await once(file, 'ready');
  file.end();
  await once(file, 'close');
  check(JSON.parse(readFileSync(file.file, 'utf8')).msg, 'saved');
  rmSync(folder, { recursive: true });
};

exports.tests = {
  'serialises errors, dates and emitters'() {
    const lines = [];
    const error = Object.assign(new Error('bad'), { stack: 'none' });
    const emitter = new (require('node:events'))().on('a', () => {});
    pino(options, { write: (line) => lines.push(JSON.parse(line)) }).info({
      err: error,
      at: new Date(0),
      emitter,
    });
    check(lines, [
      {
        level: 30,
        err: { type: 'Error', message: 'bad', stack: 'none' },
        at: '1970-01-01T00:00:00.000Z',
        emitter: { _events: {}, _eventsCount: 1 },
        msg: 'bad',
      },
    ]);
  },
};
