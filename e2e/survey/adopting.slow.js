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

const CACHES = `
const { QueryClient } = require('@tanstack/query-core');
const { render, screen } = require('@testing-library/react');
const { createElement } = require('react');
const { default: useSWR } = require('swr');
const { fakeAsync } = require('tickzone/testing');

const load = () => new Promise((resolve) => setTimeout(resolve, 100, 'loaded'));

async function showsData() {
  const key = expect.getState().currentTestName;
  render(createElement(() => useSWR(key, load).data ?? null));
  await screen.findByText('loaded');
}

async function fetches(client) {
  expect(await client.fetchQuery({ queryKey: ['key'], queryFn: load })).toBe('loaded');
}

test('SWR as it is', fakeAsync(showsData));
test('SWR allowed', fakeAsync(showsData, { allowLeaks: ['swr'] }));
test('Query as it is', fakeAsync(() => fetches(new QueryClient())));
test('Query allowed', fakeAsync(() => fetches(new QueryClient()), { allowLeaks: ['@tanstack/query-core'] }));
test('Query cleared', fakeAsync(async () => {
  const client = new QueryClient();
  await fetches(client);
  client.clear();
}));
`;

const PASSED = { status: 'passed' };
const LEAKED = { status: 'failed', message: expect.stringContaining('still in the queue') };

let tests;

beforeAll(async () => {
  ({ tests } = await runJest('survey', {
    files: { 'vue.spec.js': VUE, 'caches.spec.js': CACHES },
    config: {
      setupFiles: ['tickzone/jest'],
      testEnvironment: 'jsdom',
      testEnvironmentOptions: { customExportConditions: ['node'] },
    },
  }));
});

test('Vue hears a click of user-event in an outer handler only with minDelay: 1', () => {
  expect(tests).toMatchObject({
    'on real time': PASSED,
    'on a frozen clock': { status: 'failed', message: expect.stringMatching(/- +"outer"/) },
    'with minDelay': PASSED,
  });
});

test("SWR's timers outlive its components, and its name allows them", () => {
  expect(tests).toMatchObject({ 'SWR as it is': LEAKED, 'SWR allowed': PASSED });
});

test("TanStack Query's timers are allowed by its name, or cleared with its client", () => {
  expect(tests).toMatchObject({ 'Query as it is': LEAKED, 'Query allowed': PASSED, 'Query cleared': PASSED });
});
