const path = require('node:path');
const { jestFiles, makeProject, vitestFiles } = require('../survey/support');
const { expectHuntToWork } = require('./support');

const SPECS = ['other.spec.cjs', 'upload.spec.cjs'];

test.each([
  ["Jest's workers", ['jest', '--maxWorkers=2'], jestFiles()],
  ['Mocha', ['mocha', '--require', 'tickzone/mocha', ...SPECS], {}],
  ['Vitest', ['vitest', 'run'], vitestFiles()],
  ['node:test', ['node', '--import', 'tickzone/node-test', '--test', ...SPECS], {}],
  ['Jasmine', ['jasmine', '--require=tickzone/jasmine', ...SPECS], {}],
])(
  'the hunt finds the fragile tests under %s, and its word replays',
  (_, command, files) => expectHuntToWork(command, files),
  600_000,
);

test("under Jest it hears of every way to fail, leaves Jest's fake timers alone, and delays msw and nock", async () => {
  const installed = (name) =>
    JSON.stringify(require.resolve(name, { paths: [path.join(__dirname, '../http')] }));
  const HEADER = 'const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));';
  const stale = (get) => `async () => {
    let shown;
    const show = async (name) => void (shown = await (${get})('http://127.0.0.1:1/' + name));
    await Promise.all([show('old'), sleep(2).then(() => show('new'))]);
    expect(shown).toBe('new');
  }`;
  const project = makeProject({
    ...jestFiles({ transform: {} }),
    'ways.spec.cjs': `${HEADER}
      const inTime = async () => { const start = Date.now(); await sleep(5); return Date.now() - start < 7; };
      test('assertions', async () => { expect.assertions(1); if (await inTime()) expect(1).toBe(1); });
      test('done', (done) => void inTime().then((is) => done(is ? undefined : new Error('late'))));
      test.concurrent('concurrent', async () => expect(await inTime()).toBe(true));
      test.concurrent('sound beside it', () => sleep(5));
      test('fake timers', () => {
        const fired = jest.fn();
        jest.useFakeTimers();
        setTimeout(fired, 0);
        jest.advanceTimersByTime(0);
        jest.useRealTimers();
        expect(fired).toHaveBeenCalled();
      });`,
    'msw.spec.cjs': `${HEADER}
      const route = require(${installed('msw')}).http.get('*/:name', ({ params }) => new Response(params.name));
      const server = require(${installed('msw/node')}).setupServer(route);
      beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
      afterAll(() => server.close());
      test('msw', ${stale('async (url) => (await fetch(url)).text()')});`,
    'nock.spec.cjs': `${HEADER}
      const nock = require(${installed('nock')});
      nock('http://127.0.0.1:1').persist().get(/./).reply(200, (url) => url.slice(1));
      afterAll(() => nock.restore());
      const { text } = require('node:stream/consumers');
      test('nock', ${stale("(url) => new Promise((resolve) => require('node:http').get(url, (reply) => resolve(text(reply))))")});`,
  });
  const { stdout } = await project.tickzone('hunt', '--json', '--seed=1', '--max-lateness=2', 'jest', '-i');
  const { fragile, sound, apart } = JSON.parse(stdout);
  expect(fragile.map(({ name }) => name).sort()).toEqual(['assertions', 'concurrent', 'done', 'msw', 'nock']);
  expect([sound, apart.byHand.length]).toEqual([1, 1]);
}, 600_000);
