// Loaded by the *.spec.js files here, which run once on zone.js and once on Tickzone. They assert
// nothing: each test writes a log, and compat-differential.test.js compares the logs and the statuses.
require('zone.js');
require('zone.js/testing');
const fs = require('node:fs');
const path = require('node:path');

const logs = {};

function log(...values) {
  const name = expect.getState().currentTestName;
  (logs[name] ??= []).push(values.map((v) => (typeof v === 'string' ? v : JSON.stringify(v))).join(' '));
}

const firstLine = (error) => String(error?.message ?? error).split('\n')[0];

/** Logs what `fn` returns, or the first line of what it throws. */
function attempt(fn) {
  try {
    log('returned', fn() ?? null);
  } catch (error) {
    log('threw', firstLine(error));
  }
}

console.error = (first) => log('console.error', firstLine(first));

afterAll(() => {
  const file = `${path.basename(expect.getState().testPath)}.json`;
  fs.writeFileSync(path.join(globalThis.LOG_FOLDER, file), JSON.stringify(logs));
});

module.exports = {
  ...Zone[Zone.__symbol__('fakeAsyncTest')],
  waitForAsync: Zone[Zone.__symbol__('asyncTest')],
  log,
  attempt,
  firstLine,
  /** A callback that logs its label. */
  say: (label) => () => log(label),
  /** A callback that throws. */
  raise: (message) => () => {
    throw new Error(message);
  },
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
  currentSpec: () => Zone.current.get('FakeAsyncTestZoneSpec'),
};
