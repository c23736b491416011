module.exports = async function* (events) {
  const report = { tests: {}, outside: [], lines: {}, stdout: '', stderr: '', trace: [] };
  for await (const { type, data } of events) {
    // The events of files that run side by side come in any order, but for these.
    if (/^test:(?:start|pass|fail|plan|diagnostic)$/.test(type) && !data.message?.startsWith('duration_ms')) {
      const { name, message, count, nesting, line, skip, todo, details: { error } = {} } = data;
      report.trace.push([
        type,
        name ?? message ?? count,
        nesting,
        line,
        skip,
        todo,
        error?.failureType,
        error?.message,
      ]);
    }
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
