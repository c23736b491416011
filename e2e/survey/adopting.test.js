// What the page "Adopting Tickzone in a suite" says that known libraries need.
const { runJest } = require('../support/run');

const VUE = `
const { default: userEvent } = require('@testing-library/user-event');
const { createApp, h } = require('vue');
const { fakeAsync } = require('tickzone/testing');

async function clickReachesBothHandlers() {
  const heard = [];
  const render = () =>
    h('div', { onClick: () => heard.push('outer') }, h('button', { onClick: () => heard.push('inner') }));
  const root = document.body.appendChild(document.createElement('main'));
  createApp({ render }).mount(root);
  await userEvent.setup().click(root.querySelector('button'));
  expect(heard).toEqual(['inner', 'outer']);
}

test('on real time', clickReachesBothHandlers);
test('on a frozen clock', fakeAsync(clickReachesBothHandlers));
test('with minDelay', fakeAsync(clickReachesBothHandlers, { minDelay: 1, autoAdvance: 'untilTick' }));
`;

test('Vue hears a click of user-event in an outer handler only with minDelay: 1', async () => {
  const { tests } = await runJest('survey', {
    files: { 'vue.spec.js': VUE },
    config: {
      setupFiles: ['tickzone/jest'],
      testEnvironment: 'jsdom',
      testEnvironmentOptions: { customExportConditions: ['node'] },
    },
  });
  expect(tests).toMatchObject({
    'on real time': { status: 'passed' },
    'on a frozen clock': { status: 'failed', message: expect.stringMatching(/- +"outer"/) },
    'with minDelay': { status: 'passed' },
  });
});
