const { runNode } = require('../../support/child');
const { same, different } = require('./scenarios');

const logs = {};

beforeAll(() => {
  for (const implementation of ['tickzone', 'zone.js']) {
    const { status, stdout, stderr } = runNode(require.resolve('./run-scenarios'), implementation);
    if (status !== 0) throw new Error(`The scenarios crashed on ${implementation}:\n${stderr}`);
    logs[implementation] = JSON.parse(stdout);
  }
});

test.each(Object.keys(same))('logs what zone.js logs for %s', (name) => {
  expect(logs.tickzone[name]).toEqual(logs['zone.js'][name]);
  expect(logs.tickzone[name]).not.toEqual([]);
  expect(logs.tickzone[name].join()).not.toMatch(/scenario failed|uncaught/);
});

test.each(Object.entries(different))('unlike in zone.js, %s', (name, { tickzone, zoneJs }) => {
  expect({ tickzone: logs.tickzone[name], zoneJs: logs['zone.js'][name] }).toEqual({ tickzone, zoneJs });
});
