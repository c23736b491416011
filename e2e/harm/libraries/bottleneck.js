const { check } = require('../fixture');
const Bottleneck = require('bottleneck');

exports.work = async () => {
  const limiter = new Bottleneck({ minTime: 5, maxConcurrent: 1 });
  check(await Promise.all([1, 2].map((n) => limiter.schedule(async () => n))), [1, 2]);
};

exports.tests = {
  async 'refills its reservoir, on an interval that it never clears'() {
    const limiter = new Bottleneck({
      reservoir: 1,
      reservoirRefreshAmount: 1,
      reservoirRefreshInterval: 250,
    });
    const keepAlive = setInterval(() => {}, 50);
    check(await Promise.all([1, 2].map((n) => limiter.schedule(async () => n))), [1, 2]);
    clearInterval(keepAlive);
  },
};
