module.exports = async function* (events) {
  const report = { tests: {}, outside: [], lines: {}, stdout: '', stderr: '' };
  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr') report[type.slice(5)] += data.message;
    if (type === 'test:diagnostic' && data.message.startsWith('Error:')) report.outside.push(data.message);
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    const { error: failure, type: kind } = data.details;
    const error = failure?.cause ?? failure;
    const message = String(error?.stack ?? error ?? '');
    if (kind === 'suite' || /\.spec\.[cm]?js$/.test(data.name)) {
      // A file that set its exit code, and a suite with a test that failed, fail without an error of their own.
      const isOwn = failure && failure.failureType !== 'subtestsFailed' && failure.exitCode === undefined;
      if (isOwn) report.outside.push(message);
      continue;
    }
    const status = type === 'test:fail' ? 'failed' : data.skip ? 'skipped' : 'passed';
    report.tests[data.name] = { status, message };
    report.lines[data.name] = data.line;
  }
  yield JSON.stringify(report);
};
