const { writeFileSync } = require('node:fs');

module.exports = function (runner) {
  const report = { tests: {}, outside: [], events: [] };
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
  runner.on('end', () => writeFileSync('report.json', JSON.stringify(report)));
};
