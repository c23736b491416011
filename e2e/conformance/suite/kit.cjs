// What the parts of the suite declare their tests with.
const HOUR = 3_600_000;
const TIMER_LEAK = '1 timer(s) still in the queue.';
const INTERVAL_LEAK = '1 periodic timer(s) still in the queue.';

const noop = () => {};
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function equal(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`Expected ${wanted}, but got ${got}`);
}

/** Returns what `fn` throws, whose message has to contain `text`. */
function thrownBy(fn, text) {
  try {
    fn();
  } catch (error) {
    if (!error.message.includes(text)) throw error;
    return error;
  }
  throw new Error(`Expected an error with '${text}'`);
}

function createKit({ runner, tickzone, builtin, can }) {
  const expected = new Map();
  const isLeftOut = (title) => (can.except ?? []).some((pattern) => new RegExp(pattern).test(title));
  const withTimeout = (ms) =>
    can.timeout === 'argument' ? [ms] : can.timeout === 'options' ? [{ timeout: ms }] : [];

  function declare(title, expectation, fn, timeout) {
    if (isLeftOut(title)) return;
    if (expected.has(title)) throw new Error(`Two tests are called '${title}'`);
    expected.set(title, expectation);
    if (timeout === undefined) runner.it(title, fn);
    else if (can.timeout === 'options') runner.it(title, ...withTimeout(timeout), fn);
    else if (can.timeout === 'argument') runner.it(title, fn, timeout);
    else runner.it(title, fn).timeout(timeout);
  }

  /** Some runners refuse a block with no tests, so one that only has tests which are left out gets another. */
  function describe(title, body, timeout) {
    runner.describe(title, function () {
      if (timeout !== undefined && can.timeout === 'suite') this.timeout(timeout);
      const before = expected.size;
      body();
      if (expected.size === before) runner.it(`left out: ${title}`, noop);
    });
  }

  return {
    ...tickzone,
    can,
    builtin,
    expected,
    describe,
    beforeAll: runner.beforeAll,
    afterAll: runner.afterAll,
    afterEach: runner.afterEach,
    beforeEach: (fn, timeout) =>
      runner.beforeEach(fn, ...(timeout === undefined ? [] : withTimeout(timeout))),
    passes: (title, fn) => declare(title, {}, fn),
    /** The failure has to contain `message`, and to name the line that ends with the comment `// ${blames}`. */
    fails: (title, { timeout, ...expectation }, fn) => declare(`FAILS: ${title}`, expectation, fn, timeout),
    /** `title` has `%i` for the row. */
    passesForEach(rows, title, fn) {
      if (isLeftOut(title)) return;
      for (const row of rows) expected.set(title.replace('%i', row), {});
      runner.it.each(rows)(title, fn);
    },
    /** A function that takes `done` where the runner passes it. */
    takingDone: (fn) => (can.done === 'second' ? (_, done) => fn(done) : (done) => fn(done)),
    /** Throws unless the caller is on a clock whose `tick` runs `await`. */
    drivesAwait() {
      let ran = false;
      (async () => {
        await sleep(1000);
        ran = true;
      })();
      tickzone.tick(1000);
      equal(ran, true);
    },
  };
}

module.exports = { createKit, equal, HOUR, INTERVAL_LEAK, noop, sleep, thrownBy, TIMER_LEAK };
