// Tells `jest --findRelatedTests` and `--watch` that a test which loads the built package depends on its sources.
const fs = require('node:fs');
const path = require('node:path');

const PACKAGES = path.resolve(__dirname, '../packages');

function sourceOf(request) {
  if (request === 'tickzone' || request === '@tickzone/core') return 'core/src/runtime.ts';
  const [, entry] = /^tickzone\/([\w-]+)$/.exec(request) ?? [];
  return entry && `testing/src/entries/${entry}.ts`;
}

exports.extract = (code, _file, extractByDefault) => {
  const requests = [...extractByDefault(code)];
  const sources = requests.flatMap((request) => sourceOf(request) ?? []);
  return new Set([...requests, ...sources.map((source) => path.join(PACKAGES, source))]);
};

exports.getCacheKey = () => fs.readFileSync(__filename, 'utf8');
