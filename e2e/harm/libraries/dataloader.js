const { check, sleep } = require('../fixture');
const DataLoader = require('dataloader');

const shared = new DataLoader((keys) => sleep(5).then(() => keys.map((key) => key * 2)), { cache: false });

exports.work = async () => check(await shared.loadMany([1, 2]), [2, 4]);

exports.tests = {
  async 'batches the loads that follow an await'() {
    const batches = [];
    const loader = new DataLoader(async (keys) => (batches.push(keys), keys));
    const later = async (key) => (await null, await null, loader.load(key));
    await Promise.all([loader.load(1), later(2), sleep(1).then(() => loader.load(3))]);
    check(batches, [[1, 2], [3]]);
  },
};
