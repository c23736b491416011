const { check, sleep } = require('../fixture');
const asap = require('asap');

exports.work = async () =>
  check(await new Promise((resolve) => asap(() => asap(() => resolve('twice')))), 'twice');

exports.tests = {
  async 'runs before a timer'() {
    const log = [];
    asap(() => log.push('asap'));
    await sleep(5).then(() => log.push('timer'));
    check(log, ['asap', 'timer']);
  },
};
