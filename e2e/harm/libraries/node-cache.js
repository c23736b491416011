const { check, sleep } = require('../fixture');
const { once } = require('node:events');
const NodeCache = require('node-cache');

exports.work = async () => {
  const cache = new NodeCache({ stdTTL: 0.005, checkperiod: 0.01 });
  const expired = once(cache, 'expired');
  cache.set('key', 'value');
  check((await Promise.all([expired, sleep(30)]))[0], ['key', 'value']);
  cache.close();
};

exports.tests = {
  async 'clones dates and promises, and leaves its check running'() {
    const cache = new NodeCache();
    cache.set('key', { at: new Date(0), reply: Promise.resolve(1) });
    const { at, reply } = cache.get('key');
    check([at instanceof Date, await reply], [true, 1]);
  },
};
