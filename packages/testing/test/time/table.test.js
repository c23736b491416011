const fs = require('node:fs');
const path = require('node:path');
const rows = require('./rows');

test('the table in the docs and the tests have the same rows', () => {
  const page = fs.readFileSync(path.resolve(__dirname, '../../../../docs/what-is-virtual.md'), 'utf8');
  const firstCells = [...page.matchAll(/^\|(.+?)\|/gm)].map(([, cell]) => cell.trim());
  expect(firstCells.slice(2)).toEqual(Object.keys(rows));
});

for (const [row, run] of Object.entries(rows))
  (run.skip ? test.skip : test)(`${row}: as the table says`, run);
