const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { runUnder } = require('../support/runners');
const { runAll, unsteady } = require('./stalled-runs');

test('each I/O test has one verdict and one timeline in processes that stall', async () => {
  const outcomes = await runAll([1, 2, 3], 1);
  expect(unsteady(outcomes)).toEqual([]);
  expect(Object.keys(outcomes).length).toBeGreaterThan(100);
  expect(JSON.stringify(outcomes)).toContain('3600000 ran setTimeout 3600000');
}, 600_000);

describe('work that may never end', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-add-on-'));
  const addOn = path.join(folder, 'add-on.node');
  beforeAll(
    () => void execFileSync('cc', ['-shared', '-fPIC', '-o', addOn, path.join(__dirname, 'add-on.c')]),
  );
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  const SPEC = `
    const assert = require('node:assert');
    const { readFile } = require('node:fs/promises');
    const { fakeAsync, flushAsync, realTime, waitForAsync } = require('tickzone/testing');
    const load = () => require(${JSON.stringify(addOn)});
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    const onClock = (title, body) => it(title, fakeAsync(body, { now: 0 }), 3000);

    onClock('a job of an add-on holds time, and its loading does not', async () => {
      const guard = sleep(1);
      assert.deepEqual([await load().work(), Date.now()], ['done', 0]);
      await guard;
    });
    let result;
    it('waitForAsync waits for such a job', waitForAsync(() => void load().work().then((value) => (result = value))));
    it('and has waited', () => assert.equal(result, 'done'));
    for (const time of ['first', 'second'])
      onClock('a subscription lets time go on, the ' + time + ' time', async () => (load().subscribe(), sleep(1000)));
    onClock('so does realTime() where it waits for the clock', async () => {
      const slept = sleep(1000);
      await realTime(() => slept);
    });
    onClock('flushAsync ends beside a poll that never does', async () => {
      let polls = true;
      (async () => { while (polls) await sleep(1000).then(() => readFile(__filename)); })();
      await flushAsync();
      polls = false;
    });`;

  test.each(['jest', 'mocha'])('is waited for, and then warned of once, under %s', async (runner) => {
    const spec = runner === 'mocha' ? SPEC.replace(', 3000)', ').timeout(3000)') : SPEC;
    const { tests, output } = await runUnder[runner]({ files: { 'a.spec.cjs': spec }, setUp: true });
    expect(Object.values(tests).map(({ status, message }) => message || status)).toEqual(
      Array(7).fill('passed'),
    );
    expect(output.match(/(?<=Tickzone: ).*?after 1500 ms.*\n\n.*/g)).toEqual([
      expect.stringMatching(/^Real work had not ended[^]*Subscription of a native add-on/),
      expect.stringMatching(/^Real work had not ended[^]*realTime\(\)/),
      expect.stringMatching(/^flushAsync\(\) was still waiting[^]*fs/),
    ]);
  });
});
