// Runs commands as a user would, outside the checkout.
const path = require('node:path');

const ROOT = path.resolve(__dirname, '../..');
const TARBALL = path.join(ROOT, '.tmp/tickzone.tgz');

// npm passes its settings to scripts, the checkout's own prefix and PATH among them.
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(?:package|lifecycle|config_local)/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(path.delimiter),
  NODE_PATH: undefined,
};

module.exports = { env, ROOT, TARBALL };
