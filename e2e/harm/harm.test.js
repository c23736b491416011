// The quick part of harm.slow.js: one runner, and the libraries that load fast.
const { expectNoHarm, expectRecovery } = require('./support');

const LIBRARIES = [
  'asap',
  'bluebird',
  'bottleneck',
  'dataloader',
  'lru-cache',
  'mobx',
  'mockdate',
  'node-cache',
  'p-queue',
  'xstate',
];

test('plain tests give the same results and output with and without the set-up file', () =>
  expectNoHarm('Mocha', LIBRARIES));

test('each library works after a test that left its work half done', () =>
  expectRecovery('Mocha', LIBRARIES));
