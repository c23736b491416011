// The README's table, cell by cell.
const fs = require('node:fs');
const path = require('node:path');
const { runJest, runNode, writeFiles } = require('../support/run');

const root = path.resolve(__dirname, '../..');

// Each harness gives `wrap(body)`, `advance(ms)`, `advanceAsync(ms)` and `letTimeMove()`.
const PROBES = `
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const leakReport = () => { try { wrap(() => void setTimeout(() => {}, 900))(); } catch (error) { return error.message; } };
const probe = (title, body, timeout) => test(title, wrap(body), timeout);
probe('A synchronous advance runs \`then\`', () => {
  let ran; sleep(5).then(() => (ran = true)); advance(5); expect(ran).toBe(true);
});
probe('A synchronous advance runs native \`await\`', () => {
  let ran; (async () => { await sleep(5); ran = true; })(); advance(5); expect(ran).toBe(true);
});
probe('An awaited advance runs native \`await\`', async () => {
  let ran; (async () => { await sleep(5); await sleep(5); ran = true; })(); await advanceAsync(10); expect(ran).toBe(true);
});
probe('Time can move by itself while a test waits', async () => {
  letTimeMove(); await null; await sleep(60_000);
}, 1000);
probe('It then holds while real I/O is out', async () => {
  letTimeMove(); await null;
  const guard = sleep(60_000).then(() => 'timed out');
  const child = new Promise((resolve) => process.getBuiltinModule('child_process').execFile('sleep', ['0.2'], () => resolve('ended')));
  expect(await Promise.race([child, guard])).toBe('ended');
  await guard;
}, 3000);
test('A leftover timer can fail the test', () => expect(leakReport()).toContain('still in the queue'));
test("The failure names the timer's line", () => expect(leakReport()).toMatch(/probes\\.spec\\.m?js:\\d+/));
probe('The global \`Promise\` is left alone', () => expect(Promise).toBe((async () => {})().constructor));
probe('\`new Promise(…).constructor === Promise\`', () => expect(new Promise(() => {}).constructor).toBe(Promise));
`;
const ownTimers = (api, mode) => `
const letTimeMove = () => ${api}.setTimerTickMode(${mode});
const wrap = (body) => () => { ${api}.useFakeTimers(); return body(); };
afterEach(() => void ${api}.useRealTimers());
const { advanceTimersByTime: advance, advanceTimersByTimeAsync: advanceAsync } = ${api};`;
const inJest = async (head, config) =>
  (await runJest('jest30', { files: { 'probes.spec.js': head + PROBES }, config })).report;

const HARNESSES = {
  Tickzone: () =>
    inJest(
      "const { fakeAsync: wrap, tick: advance, tickAsync: advanceAsync } = require('tickzone/testing'), letTimeMove = () => {};",
      {
        setupFiles: ['tickzone/jest'],
      },
    ),
  'zone.js': () =>
    inJest(
      `const { fakeAsync, tick: advance } = Zone[Zone.__symbol__('fakeAsyncTest')];
       const [wrap, advanceAsync, letTimeMove] = [(body) => fakeAsync(body, { flush: false }), advance, () => {}];`,
      { setupFilesAfterEnv: ['zone.js', 'zone.js/testing'].map((name) => require.resolve(name)) },
    ),
  "Jest's timers": () => inJest(ownTimers('jest', "{ mode: 'nextAsync' }")),
  async "Vitest's timers"() {
    const cwd = fs.mkdtempSync(path.join(root, '.tmp/comparison-'));
    writeFiles(cwd, { 'probes.spec.mjs': ownTimers('vi', "'nextTimerAsync'") + PROBES });
    const vitest = path.join(root, 'node_modules/vitest/vitest.mjs');
    await runNode([vitest, 'run', '--globals', '--reporter=json', '--outputFile=report.json'], { cwd });
    const report = fs.readFileSync(path.join(cwd, 'report.json'), 'utf8');
    fs.rmSync(cwd, { recursive: true });
    return JSON.parse(report);
  },
};

const [section] = /(?<=## Beside the others\n\n)(?:\|.*\n)+/.exec(
  fs.readFileSync(path.join(root, 'README.md'), 'utf8'),
);
const [header, , ...rows] = section
  .trim()
  .split('\n')
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

test.each(header.slice(1))('the column of %s is what happens', async (name) => {
  const [{ assertionResults }] = (await HARNESSES[name]()).testResults;
  expect(assertionResults.map(({ title, status }) => [title, status === 'passed' ? 'yes' : 'no'])).toEqual(
    rows.map((row) => [row[0], row[header.indexOf(name)]]),
  );
});

describe("the runners' own detectors name the line of a real timer, and not of a fake one", () => {
  const spec = (api) => `test('real', () => void setTimeout(() => {}, 3000));
    test('fake', () => { ${api}.useFakeTimers(); setTimeout(() => {}, 3000); });`;
  const linesIn = (output) => [
    ...new Set(output.match(/leaks\.spec\.m?js:\d+/g).map((place) => place.split(':')[1])),
  ];

  test('Jest', async () => {
    const { output } = await runJest('jest30', {
      files: { 'leaks.spec.js': spec('jest') },
      args: ['--detectOpenHandles'],
    });
    expect(linesIn(output)).toEqual(['1']);
  });

  test('Vitest', async () => {
    const cwd = fs.mkdtempSync(path.join(root, '.tmp/comparison-'));
    writeFiles(cwd, { 'leaks.spec.mjs': spec('vi') });
    const vitest = path.join(root, 'node_modules/vitest/vitest.mjs');
    const { output } = await runNode([vitest, 'run', '--globals', '--detectAsyncLeaks'], { cwd });
    fs.rmSync(cwd, { recursive: true });
    expect(linesIn(output)).toEqual(['1']);
  });
});
