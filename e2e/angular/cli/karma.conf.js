const fs = require('node:fs');

/** Writes each spec's outcome to $REPORT, in the shape of Vitest's JSON report. */
function JsonReporter() {
  const assertionResults = [];
  const outside = [];
  this.onBrowserError = (_browser, error) => outside.push(error.message ?? error);
  this.onSpecComplete = (_browser, { suite, description, skipped, success, log }) => {
    const status = skipped ? 'skipped' : success ? 'passed' : 'failed';
    assertionResults.push({ ancestorTitles: suite, title: description, status, failureMessages: log });
  };
  this.onRunComplete = () =>
    fs.writeFileSync(process.env.REPORT, JSON.stringify({ outside, testResults: [{ assertionResults }] }));
}

const flags = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
// Chromium does not start as root with its sandbox on.
if (process.getuid?.() === 0) flags.push('--no-sandbox');

module.exports = (config) =>
  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      { 'reporter:json': ['type', JsonReporter] },
    ],
    client: { jasmine: { random: false } },
    reporters: ['dots', 'json'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Offline'],
    customLaunchers: { Offline: { base: 'ChromiumHeadless', flags } },
    browserNoActivityTimeout: 120_000,
    pingTimeout: 60_000,
  });
