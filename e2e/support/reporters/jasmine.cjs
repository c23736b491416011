const { writeFileSync } = require('node:fs');

const textOf = ({ message, stack }) => `${message}\n${stack ?? ''}`;

module.exports = class {
  reporterCapabilities = { parallel: true };
  report = { tests: {}, outside: [], files: {} };

  specDone({ description, status, failedExpectations, filename }) {
    this.report.files[description] = filename;
    this.report.tests[description] = {
      status: status === 'passed' || status === 'failed' ? status : 'skipped',
      message: failedExpectations.map(textOf).join('\n'),
    };
  }

  suiteDone({ failedExpectations, deprecationWarnings }) {
    this.report.outside.push(...[...failedExpectations, ...deprecationWarnings].map(textOf));
  }

  jasmineDone(result) {
    this.suiteDone(result);
    writeFileSync('report.json', JSON.stringify(this.report));
  }
};
