// Runs Jest's files in an order that `--seed` decides, to show that no verdict depends on an earlier file.
const { createHash } = require('node:crypto');
const { basename } = require('node:path');

module.exports = class ShuffledSequencer {
  constructor({ globalConfig }) {
    this.rank = ({ path }) =>
      createHash('sha1')
        .update(`${globalConfig.seed} ${basename(path)}`)
        .digest('hex');
  }

  sort(tests) {
    return tests.toSorted((a, b) => this.rank(a).localeCompare(this.rank(b)));
  }

  cacheResults() {}
};
