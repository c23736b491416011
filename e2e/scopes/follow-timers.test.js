// The same tests on a runner's own fake timers, and then with the clock following them: each ends as it did.
const { statuses } = require('../runners/scenarios');
const { run, RUNNERS, START } = require('./support');

const TIMERS = {
  jest: 'const on = () => jest.useFakeTimers(), off = () => jest.useRealTimers(), advance = jest.advanceTimersByTime;',
  vitest:
    'const on = () => vi.useFakeTimers(), off = () => vi.useRealTimers(), advance = (ms) => vi.advanceTimersByTime(ms);',
  mocha: `let clock;
    const on = () => (clock = require('@sinonjs/fake-timers').install({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
    const off = () => { clock?.uninstall(); clock = undefined; }, advance = (ms) => clock.tick(ms);`,
  jasmine: `const clock = jasmine.clock();
    const on = () => { clock.install(); clock.mockDate(); }, off = () => clock.uninstall(), advance = (ms) => clock.tick(ms);`,
  nodeTest: `const { timers } = runner.mock;
    const on = () => timers.enable({ apis: ['setTimeout', 'Date'] }), off = () => timers.reset(), advance = (ms) => timers.tick(ms);`,
};

const spec = (runner, head) => `${START} ${TIMERS[runner]} ${head}
  const realSetTimeout = setTimeout;
  const nap = () => new Promise((resolve) => realSetTimeout(resolve, 20));
  const hasEnded = async (promise) => { let ended = false; promise.then(() => (ended = true)); await nap(); return ended; };
  describe('fake timers', () => {
    afterEach(() => void off());
    it('hold a timer until an advance', async () => {
      on();
      const [slept, start] = [sleep(10), Date.now()];
      assert.equal(await hasEnded(slept), false);
      advance(9);
      assert.equal(await hasEnded(slept), false);
      advance(1);
      assert.equal(await hasEnded(slept), true);
      assert.equal(Date.now() - start, 10);
    });
    it('hold a zero timeout too', async () => { on(); assert.equal(await hasEnded(sleep(0)), false); });
    it('leave an earlier timer to real time', async () => { const slept = sleep(5); on(); await slept; });
    it('let time pass once they are off', async () => { on(); advance(5); off(); await sleep(20); });
    it('take their timers with them', async () => { on(); const slept = sleep(1); off(); assert.equal(await hasEnded(slept), false); });
    it('FAILS: catch a delay that is too long', async () => { on(); const slept = sleep(5000); advance(5); assert.ok(await hasEnded(slept)); });
  });`;

const FOLLOWING =
  "useFakeAsync({ clock: 'shared', autoAdvance: 'followTimers', leaks: 'asOnRealTime', minDelay: 1 });";

test.each(RUNNERS)('under %s, following the fake timers changes no result', async (runner) => {
  const [own, followed] = await Promise.all(
    ['', FOLLOWING].map((head) => run(runner, { files: { 'a.spec.cjs': spec(runner, head) } })),
  );
  expect(Object.values(statuses(own.tests))).toEqual([...Array(5).fill('passed'), 'failed']);
  expect(followed.tests).toMatchObject(
    Object.fromEntries(Object.entries(own.tests).map(([title, { status }]) => [title, { status }])),
  );
  expect(followed.outside).toEqual([]);
});
