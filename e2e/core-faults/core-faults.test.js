// Patches that stay on, errors that reach the right ears, and built-ins that still look like themselves.
const fs = require('node:fs');
const path = require('node:path');
const { runJest } = require('../support/run');
const { FIXTURES, runVitest } = require('./support');

const MISSED_JOB = /tickAsync/;
const EVERYWHERE = {
  'an interval from a tick': /setInterval 60,?000 ms/,
  'a tick that throws': /thrown in a tick/,
  'a tick that throws, through a nextTick from before the patch': /thrown past the patch/,
  'the same in an async body': /thrown past the patch/,
  "an earlier test's timer that is refreshed and left": /setTimeout 100 ms/,
  'tick after an await passes events.once by': MISSED_JOB,
  "tick after an await passes a settled promise of Node's by": MISSED_JOB,
};

/** `failures` gives, by title, the message of each test that must fail. */
function expectVerdicts({ tests }, passes, failures) {
  const wrong = Object.entries(tests).filter(([title, { status }]) => !title.startsWith(`${status}: `));
  expect(wrong).toEqual([]);
  for (const [title, message] of Object.entries(failures))
    expect(tests[`failed: ${title}`].message).toMatch(message);
  expect(Object.keys(tests)).toHaveLength(passes + Object.keys(failures).length);
}

test('under Jest, on Node, jsdom and the edge runtime', async () => {
  const fixtures = fs.readdirSync(FIXTURES).map((name) => path.join(FIXTURES, name));
  const result = await runJest('core-faults', { fixtures, config: { setupFiles: ['tickzone/jest'] } });
  expectVerdicts(result, 16, {
    ...EVERYWHERE,
    'tick after an await passes a MutationObserver by': MISSED_JOB,
    'a leak on the edge runtime': /setInterval 1,?000 ms/,
    'the clock where setInterval is locked': /setInterval/,
  });
});

test.each(['forks', 'threads'])('under Vitest, in %s', async (pool) => {
  const result = await runVitest({ pool, include: ['*.test.mjs'] });
  expectVerdicts(result, 16, {
    ...EVERYWHERE,
    'a rejection that only the runner listens for': /on purpose/,
    'it excuses no rejection on the clock': /on purpose/,
  });
  expect(result.output).not.toMatch(/Unhandled Error/);
});
