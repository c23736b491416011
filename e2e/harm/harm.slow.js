const { expectNoHarm, expectRecovery, LIBRARIES } = require('./support');

const TIME_LIMIT_MS = 300_000;

describe.each(['Jest', 'Vitest', 'Mocha'])('under %s', (runner) => {
  test(
    'plain tests give the same results and output with and without the set-up file',
    () => expectNoHarm(runner, LIBRARIES),
    TIME_LIMIT_MS,
  );

  test(
    'each library works after a test that left its work half done',
    () => expectRecovery(runner, LIBRARIES),
    TIME_LIMIT_MS,
  );
});
