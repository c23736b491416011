const { check } = require('../fixture');
// Where a window has no `setImmediate`, this one posts messages to it.
require('setimmediate');

exports.dom = true;

exports.work = async () =>
  check(await new Promise((resolve) => setImmediate(() => setImmediate(resolve, 'twice'))), 'twice');

exports.tests = {
  async 'keeps order, and clears'() {
    const log = [];
    setImmediate(() => log.push(1));
    clearImmediate(setImmediate(() => log.push(2)));
    await new Promise((resolve) => setImmediate(resolve));
    check(log, [1]);
  },
};
