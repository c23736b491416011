const { writeFileSync } = require('node:fs');

const textOf = ({ message, stack }) => `${message}\n${stack ?? ''}`;

module.exports = class {
  reporterCapabilities = { parallel: true };
  report = { tests: {}, outside: [], files: {}, trace: [] };

  note({
    fullName,
    status,
    overallStatus,
    failedExpectations,
    passedExpectations,
    pendingReason,
    properties,
    debugLogs,
  }) {
    const about = [
      fullName,
      status ?? overallStatus,
      passedExpectations?.length,
      pendingReason,
      debugLogs?.length,
    ];
    this.report.trace.push([...about, JSON.stringify(properties)]);
    this.report.trace.push(...failedExpectations.map(({ message }) => [fullName, message]));
  }

  specStarted({ fullName }) {
    this.report.trace.push(['started', fullName]);
  }

  specDone(result) {
    const { description, status, failedExpectations, filename } = result;
    this.note(result);
    this.report.files[description] = filename;
    this.report.tests[description] = {
      status: status === 'passed' || status === 'failed' ? status : 'skipped',
      message: failedExpectations.map(textOf).join('\n'),
    };
  }

  suiteDone(result) {
    const { failedExpectations, deprecationWarnings } = result;
    this.note(result);
    this.report.outside.push(...[...failedExpectations, ...deprecationWarnings].map(textOf));
  }

  jasmineDone(result) {
    this.suiteDone(result);
    writeFileSync('report.json', JSON.stringify(this.report));
  }
};
