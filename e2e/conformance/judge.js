// Compares what a runner reported with what the suite expects.
const fs = require('node:fs');
const path = require('node:path');
const { declareSuite } = require('./suite/index.cjs');

const SUITE = path.join(__dirname, 'suite');
const TIMEOUT = /time(?:d )?out (?:of|in|after) \d+ ?ms|within (?:the )?\d+ ?ms|STACK_TRACE_ERROR/i;
const LATE_NOTE = /too late[^]*This comes from work of the test 'the culprit'/;

/** Declares the suite for a runner that runs nothing. */
function expectations(can) {
  const ignore = () => ({ timeout() {} });
  const hooks = { beforeEach: ignore, afterEach: ignore, beforeAll: ignore, afterAll: ignore };
  const it = Object.assign(() => ignore(), { each: () => ignore });
  const runner = { ...hooks, it, describe: (_, body) => body.call(ignore()) };
  const tickzone = { fakeAsync: ignore, waitForAsync: ignore, useFakeAsync: ignore, configure: ignore };
  return declareSuite({ runner, tickzone, can });
}

/** Such as `clock.cjs:12:`, for the line that ends with the comment `// ${mark}`. */
function lineOf(mark) {
  const found = fs.readdirSync(SUITE).flatMap((file) =>
    fs
      .readFileSync(path.join(SUITE, file), 'utf8')
      .split('\n')
      .flatMap((line, index) => (line.endsWith(`// ${mark}`) ? `${file}:${index + 1}:` : [])),
  );
  if (found.length !== 1) throw new Error(`${found.length} lines are marked '${mark}'`);
  return found[0];
}

function faultOf(title, { message, blames, timesOut }, result, lines) {
  if (!result) return 'It did not run.';
  const wanted = title.startsWith('FAILS') ? 'failed' : 'passed';
  if (result.status !== wanted) return `It is ${result.status}.`;
  if (message && !result.message.includes(message)) return `It does not say '${message}'.`;
  if (timesOut && !TIMEOUT.test(result.message)) return "It does not give the runner's timeout.";
  if (blames && lines && !result.message.includes(lineOf(blames)))
    return `It does not name ${lineOf(blames)}`;
  return undefined;
}

/**
 * By title, whatever went wrong. An empty object is a pass.
 *
 * @param {object} result
 * @param {Record<string, { status: string, message: string }>} result.tests By the test's own title, without its blocks'.
 * @param {string[]} [result.outside] The errors that the runner gave to no test.
 * @param {import('./suite/index.cjs').Capabilities} can
 * @param {{ lines?: boolean }} [options] `lines: false` is for a bundle, whose lines are not those of the suite's files.
 */
function surprises({ tests, outside = [] }, can, { lines = true } = {}) {
  const faults = {};
  for (const [title, expectation] of expectations(can)) {
    const fault = faultOf(title, expectation, tests[title], lines);
    if (fault) faults[title] = `${fault}\n${tests[title]?.message ?? ''}`.trim();
  }
  const isAsExpected = can.lateError
    ? outside.length === 1 && LATE_NOTE.test(outside[0]) && !outside[0].includes('planted')
    : outside.length === 0;
  if (!isAsExpected) faults['errors outside the tests'] = outside;
  return faults;
}

/** Writes the suite as one ES module that exports `declareSuite`, for a browser or a bundler. `await` stays native. */
function writeBundle(outfile) {
  const contents = "export { declareSuite } from './index.cjs';";
  require('esbuild').buildSync({
    stdin: { contents, resolveDir: SUITE },
    bundle: true,
    format: 'esm',
    outfile,
  });
}

module.exports = { SUITE, surprises, writeBundle };
