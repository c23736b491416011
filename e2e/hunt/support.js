const { makeProject } = require('../survey/support');

const HEADER = `const assert = require('node:assert/strict');
const { describe, it, beforeEach } = globalThis.it ? globalThis : require('node:test');
const { sleep, upload } = require('./app.cjs');
`;

/** Runs under every runner. On real time the first two tests fail only on a slow machine. */
const SUITE = {
  'app.cjs': `const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
exports.sleep = sleep;
exports.upload = async (log) => {
  for (const part of [1, 2, 3]) await sleep(330);
  log.push('done');
};
`,
  'upload.spec.cjs': `${HEADER}
describe('upload', () => {
  let log;
  beforeEach(() => void (log = []));
  it('ends within a second', async () => {
    upload(log);
    await sleep(1000);
    assert.deepEqual(log, ['done'], 'still sending');
  });
  it('calls back in time', () => new Promise((resolve) => {
    const start = Date.now();
    setTimeout(() => resolve(assert.ok(Date.now() - start < 508, 'too slow')), 500);
  }));
  it('ends when it is awaited', async () => {
    await upload(log);
    assert.deepEqual(log, ['done']);
  });
});
`,
  'other.spec.cjs': `${HEADER}const { fakeAsync, tick } = require('tickzone/testing');
it('counts on the order of timers', async () => {
  assert.equal(await Promise.race([sleep(10).then(() => 'work'), sleep(11).then(() => 'timeout')]), 'work');
});
it('ticks', fakeAsync(() => {
  const log = [];
  setTimeout(() => log.push('zero'));
  tick();
  assert.deepEqual(log, ['zero']);
}));
it('is exact on its own clock', fakeAsync(async () => {
  const start = Date.now();
  await sleep(50);
  assert.equal(Date.now() - start, 50);
}));
it('leaks', () => void setTimeout(() => {}, 20).unref());
`,
};

/** Hunts through `SUITE` under a runner, and replays what it finds. */
async function expectHuntToWork(command, files) {
  const project = makeProject({ ...SUITE, ...files });
  const { status, stdout, stderr } = await project.tickzone(
    'hunt',
    '--json',
    '--seed=1',
    '--min-margin=4',
    '--max-lateness=8',
    ...command,
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const summary = JSON.parse(stdout);
  expect(summary).toMatchObject({
    tests: 7,
    sound: 4,
    complete: true,
    apart: { byHand: [{ name: 'ticks' }] },
  });
  expect(summary.fragile).toMatchObject([
    {
      name: 'upload ends within a second',
      file: 'upload.spec.cjs',
      line: 8,
      margin: 4,
      error: expect.stringContaining('still sending'),
      blame: [
        {
          what: 'setTimeout 330 ms',
          count: 3,
          lines: expect.arrayContaining([{ file: 'app.cjs', line: 4 }]),
        },
      ],
    },
    { name: 'upload calls back in time', margin: 8, error: expect.stringContaining('too slow') },
  ]);
  expect(project.leftInTemporary()).toEqual([]);

  const replayed = await project.run(['env', `TICKZONE_REPLAY=${summary.fragile[1].replay}`, ...command]);
  expect(replayed.status).not.toBe(0);
  expect(replayed.output).toContain('too slow');
  return project;
}

module.exports = { SUITE, expectHuntToWork };
