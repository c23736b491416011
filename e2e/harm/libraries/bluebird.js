const { check } = require('../fixture');
const Bluebird = require('bluebird');

exports.work = async () =>
  check(await Bluebird.map([1, 2], (n) => Bluebird.delay(5, n * 2), { concurrency: 1 }), [2, 4]);

exports.tests = {
  async 'runs its reactions after the native ones'() {
    const log = [];
    await Promise.all([
      Bluebird.resolve().then(() => log.push('bluebird')),
      Promise.resolve().then(() => log.push('native')),
    ]);
    check(log, ['native', 'bluebird']);
  },
  async 'tells its own handler of an unhandled rejection'() {
    const Copy = Bluebird.getNewLibraryCopy();
    const { emit } = process;
    process.emit = () => false;
    const heard = await new Promise((resolve) => {
      Copy.onPossiblyUnhandledRejection(resolve);
      Copy.reject(new Error('nobody waits'));
    }).finally(() => (process.emit = emit));
    check(heard.message, 'nobody waits');
  },
  async 'times out'() {
    check(await new Bluebird(() => {}).timeout(5).catch((error) => error.name), 'TimeoutError');
  },
};
