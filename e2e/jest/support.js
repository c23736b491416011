const path = require('node:path');

const fixtures = (...names) => names.map((name) => path.join(__dirname, '../jest-fixtures', name));
const SET_UP = ['tickzone/jest'];

/** The fixtures' titles start with the status that each must get. */
function expectStatusesAsTitled(result, atLeast) {
  const titles = Object.keys(result.tests);
  const wrong = titles.filter((title) => !title.startsWith(`${result.tests[title].status}:`));
  expect(Object.fromEntries(wrong.map((title) => [title, result.tests[title]]))).toEqual({});
  expect(titles.length).toBeGreaterThanOrEqual(atLeast);
  expect(result.output).not.toContain('Test suite failed to run');
}

module.exports = { expectStatusesAsTitled, fixtures, SET_UP };
