const { check, sleep } = require('../fixture');
const { default: PQueue } = require('p-queue');

exports.work = async () => {
  const queue = new PQueue({ concurrency: 1, timeout: 4000 });
  check(await queue.addAll([1, 2].map((n) => () => sleep(5).then(() => n))), [1, 2]);
};

exports.tests = {
  async 'runs by priority'() {
    const [queue, log] = [new PQueue({ concurrency: 1 }), []];
    for (const priority of [0, 1, 2]) queue.add(async () => log.push(priority), { priority });
    await queue.onIdle();
    check(log, [0, 2, 1]);
  },
};
