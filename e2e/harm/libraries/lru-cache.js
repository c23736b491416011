const { check, sleep } = require('../fixture');
const { LRUCache } = require('lru-cache');

const shared = new LRUCache({ max: 10, ttl: 10 });

exports.work = async () => {
  shared.set('key', 'value', { ttl: 20 });
  shared.get('key');
  await sleep(40);
  check(shared.has('key'), false);
  await sleep(2);
};

exports.tests = {
  async 'fetches once for two readers'() {
    let fetches = 0;
    const cache = new LRUCache({
      max: 10,
      ttl: 60_000,
      ttlAutopurge: true,
      fetchMethod: () => sleep(5).then(() => ++fetches),
    });
    check(await Promise.all([cache.fetch('key'), cache.fetch('key')]), [1, 1]);
  },
};
