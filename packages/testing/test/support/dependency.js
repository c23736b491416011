const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

/** Loads `source` as the package `name`, from a real node_modules folder. */
function requireAsDependency(name, source) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-dependency-'));
  const file = path.join(root, 'node_modules', name, 'index.js');
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, source);
  try {
    return require(file);
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

module.exports = { requireAsDependency };
