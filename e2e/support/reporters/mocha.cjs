const { writeFileSync } = require('node:fs');

module.exports = function (runner) {
  const report = { tests: {}, outside: [], events: [], trace: [] };
  const note = (status) => (runnable, error) => {
    const message = error ? `${error.message}\n${error.stack ?? ''}` : '';
    // As each of Mocha's own reporters does.
    if (error) runnable.err ??= error;
    report.events.push(`${status}: ${runnable.title}`);
    // Mocha gives a hook's error to the hook, and the title says for which test.
    const title =
      runnable.type === 'test'
        ? runnable.title
        : /^"before each" hook.* for "(.*)"$/.exec(runnable.title)?.[1];
    if (title === undefined) report.outside.push(message);
    else report.tests[title] = { status, message: (report.tests[title]?.message ?? '') + message };
  };
  runner.on('pass', note('passed')).on('fail', note('failed')).on('pending', note('skipped'));
  for (const name of [
    'suite',
    'suite end',
    'test',
    'test end',
    'hook',
    'hook end',
    'pass',
    'fail',
    'pending',
    'retry',
  ])
    runner.on(name, ({ title }, error) => report.trace.push([name, title, error?.message, error?.uncaught]));
  runner.on('end', () => {
    // Some reporters read each test's state only now.
    runner.suite.eachTest(({ title, state }) => report.trace.push([title, state]));
    writeFileSync('report.json', JSON.stringify(report));
  });
};
