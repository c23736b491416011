const { explore } = require('tickzone/testing');

/** What the exploration fails with, or `undefined`. */
function failureOf(body, options) {
  return explore(body, options)().then(
    () => undefined,
    (error) => error,
  );
}

function replayIn(error) {
  return /replay: '([^']+)'/.exec(error.stack)[1];
}

/** The distinct logs that `program(log)` writes over an exploration. */
async function logsOf(program, options) {
  const logs = [];
  const body = () => {
    const log = [];
    logs.push(log);
    return program((entry) => void log.push(entry));
  };
  await explore(body, { seed: 1, now: 0, flush: true, ...options })();
  return [...new Set(logs.map((log) => log.join(' ')))].sort();
}

module.exports = { failureOf, logsOf, replayIn };
