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

/** The 32-bit FNV-1a hash, as the manual defines a digest. */
function digest(text) {
  const state = [...text].reduce(
    (bits, letter) => Math.imul(bits ^ letter.charCodeAt(0), 0x01000193),
    0x811c9dc5,
  );
  return (state >>> 0).toString(16).padStart(8, '0');
}

/** A version 1 string for these extras, written by the manual. It fits only a run whose choices have `labels`. */
function replayFor(extras, jitter, labels = []) {
  const list = extras.flatMap((extra, index) => (extra > 0 ? [`${index}+${extra}`] : []));
  const fields = `v1:j${jitter}:n${Math.max(extras.length, labels.length)}:${list}:${digest(labels.join())}`;
  return `${fields}:${digest(fields)}`;
}

module.exports = { digest, failureOf, logsOf, replayFor, replayIn };
