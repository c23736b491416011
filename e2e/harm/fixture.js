// Declares the tests of one file in libraries/, under any runner. Such a file exports:
// - `tests`: plain tests, which never ask for a clock;
// - `work()`: one round of the library's usual work, which checks its own result;
// - `dom`, if it needs one.
const assert = require('node:assert');

/** Asserts, and prints the value, so that console output is compared too. */
function check(actual, expected) {
  console.log(JSON.stringify(actual));
  assert.equal(JSON.stringify(actual), JSON.stringify(expected));
}

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function declarePlainTests(name, { tests, work }) {
  for (const [title, body] of Object.entries({ 'does its usual work': work, ...tests }))
    it(`${name}: ${title}`, () => body());
}

/** Each way to leave `work` half done, and after each a test that needs the library. Only the second has to pass. */
function declareHalfDoneTests(name, { work }, { background, fakeAsync, tick }) {
  const start = () => void Promise.resolve(work()).catch(() => {});
  const waysToLeave = {
    'a plain test': () => start(),
    'an async test': async () => (start(), await sleep(1)),
    fakeAsync: fakeAsync(() => start()),
    'fakeAsync after a tick': fakeAsync(() => (start(), tick(1))),
    'an async fakeAsync body': fakeAsync(async () => (start(), await sleep(1))),
    'background()': fakeAsync(() => background(start)),
    "leaks: 'ignore'": fakeAsync(() => (start(), tick(3_600_000), start()), { leaks: 'ignore' }),
  };
  const followers = { real: () => work(), virtual: fakeAsync(async () => void (await work())) };
  for (const [way, leave] of Object.entries(waysToLeave)) {
    for (const [time, follow] of Object.entries(followers)) {
      it(`${name}: is left half done by ${way}, before ${time} time`, leave);
      it(`${name}: works on ${time} time after ${way}`, follow);
    }
  }
}

module.exports = { check, declareHalfDoneTests, declarePlainTests, sleep };
