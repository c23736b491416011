/** @jest-environment jsdom */
for (const [row, run] of Object.entries(require('./rows')))
  if (!run.skip) test(`${row}: as the table says`, run);
