// What the survey finds and suggests, under the runner that starts fastest.
const { MOCHA, makeProject, rowsUnder, screenOf } = require('./support');

const TESTING = "const { configure, fakeAsync, tick } = require('tickzone/testing');";

async function survey(files) {
  const project = makeProject(files);
  const result = await project.tickzone('survey', ...MOCHA);
  return { project, result, screen: screenOf(result) };
}

async function expectSuggestionToPass({ project, result }) {
  project.paste(result);
  expect(await project.run(MOCHA)).toMatchObject({ status: 0, stderr: '' });
}

test('a failing test keeps its output and exit code, and a clean suite gets no allowLeaks', async () => {
  const { result, screen } = await survey({
    'a.spec.cjs': "it('fails', () => { throw new Error('out of stock'); });",
  });
  expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining('out of stock') });
  expect(screen).toContain('No test leaks a timer.\n\nNo file really sleeps.');
  expect(screen).toContain('failed with exit code 1');
  expect(screen).toContain('configure({\n  allowLeaks: [],\n});');
});

test('the checks only observe: a leaked timer still fires, and one on the clock is listed too', async () => {
  const { result } = await survey({
    'a.spec.cjs': `${TESTING} let fired;
      it('leaves a timer', () => { fired = new Promise((resolve) => setTimeout(resolve, 500)); });
      it('waits for it', () => fired);
      it('is busy', fakeAsync(() => {
        for (let i = 0; i < 500; i++) setTimeout(() => {}, 1);
        tick(1);
        setInterval(function poll() {}, 900);
      }));`,
  });
  expect(result).toMatchObject({ status: 0, stderr: '' });
  expect(rowsUnder('Lines that leak', result).map(([, line]) => line)).toEqual([
    'a.spec.cjs:2',
    'a.spec.cjs:7',
  ]);
});

test('a second survey lists only new leaks, and keeps the entries that are there', async () => {
  const surveyed = await survey({
    'setup.cjs': `${TESTING} configure({ allowLeaks: ['known', /oldLeak/], leaks: 'warn' });`,
    'a.spec.cjs': `function oldLeak() { setTimeout(() => {}, 9000); }
      function newLeak() { setTimeout(() => {}, 9000); }
      it('leaks', () => { oldLeak(); newLeak(); });`,
  });
  expect(rowsUnder('Lines that leak', surveyed.result)).toEqual([
    ['1 test', 'a.spec.cjs:2', 'setTimeout 9000 ms in newLeak'],
  ]);
  expect(surveyed.screen).toContain("    'known',\n    /oldLeak/,\n");
  await expectSuggestionToPass(surveyed);
});

test.each([
  ['lines of one file', (index) => [`src/all.mjs`, index]],
  ['files', (index) => [`src/(shop) é/part-${index % 3}/module-${index}.mjs`, index]],
])('leaks from 150 %s get a narrow entry each', async (_kind, placeOf) => {
  const files = { 'a.spec.cjs': '' };
  for (const [file, index] of Array.from({ length: 150 }, (_, index) => placeOf(index))) {
    files[file] = `${files[file] ?? ''}export function leak${index}() { setTimeout(() => {}, 50_000); }\n`;
    files['a.spec.cjs'] += `it('${index}', async () => (await import('./${file}')).leak${index}());\n`;
  }
  const surveyed = await survey(files);
  expect(surveyed.screen).toContain('and 142 more lines');
  expect(surveyed.screen.match(/\/\^leak\d+ /g)).toHaveLength(150);
  await expectSuggestionToPass(surveyed);

  const [file] = placeOf(0);
  surveyed.project.write({
    [file]: `${files[file]}export function fresh() { setTimeout(() => {}, 50_000); }`,
    'b.spec.cjs': `it('leaks anew', async () => (await import('./${file}')).fresh());`,
  });
  expect(await surveyed.project.run(MOCHA)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('at Module.fresh'),
  });
});

test.each([
  ['many delays', '[1, 2, 3, 4, 5].map((step) => step * 9000)'],
  ['a random delay', '[9000 + Math.random() * 9000]'],
])('a nameless line with %s gets one entry, which covers no other line', async (_kind, delays) => {
  const spec = `it('leaks', () => ${delays}.forEach((ms) => setTimeout(() => {}, ms)));`;
  const surveyed = await survey({ 'a.spec.cjs': spec });
  expect(surveyed.screen).toContain('allowLeaks: [\n    /\\/a\\.spec\\.cjs:1$/,\n  ],');
  surveyed.project.paste(surveyed.result);
  surveyed.project.write({
    'a.spec.cjs': `${spec}\nit('leaks anew', () => void setTimeout(() => {}, 9000));`,
  });
  const { stdout } = await surveyed.project.run(MOCHA);
  expect(stdout).toMatch(/1 passing[^]*1 failing[^]*leaks anew/);
});

test('it says what the suggestion does not settle', async () => {
  const { screen } = await survey({
    'a.spec.cjs': `${TESTING}
      it('ignores', fakeAsync(() => void setTimeout(() => {}, 10), { leaks: 'ignore' }));
      it('has no stacks', fakeAsync(() => void setTimeout(() => {}, 10), { stacks: 'none' }));`,
  });
  expect(screen).toContain("In 1 test, first in a.spec.cjs, leaks: 'ignore'");
  expect(screen).toContain('In 1 test, first in a.spec.cjs, a leak has no stack');
});

test('a test that stubs the file system neither sees the survey nor loses its record', async () => {
  const { result, screen } = await survey({
    'a.spec.cjs': `const fs = require('node:fs');
      const real = { ...fs };
      const names = ['openSync', 'writeSync', 'closeSync', 'appendFileSync', 'writeFileSync'];
      let calls = 0;
      before(() => names.forEach((name) => (fs[name] = () => calls++)));
      after(() => names.forEach((name) => (fs[name] = real[name])));
      it('first', () => {});
      it('second', () => require('node:assert').equal(calls, 0));`,
  });
  expect(result.status).toBe(0);
  expect(screen).toContain('surveyed 2 tests');
});

test('a timer that fires between the end of the body and the verdict is listed, since that is luck', async () => {
  const { result } = await survey({
    'a.spec.cjs': `const spin = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      it('ends just before its second timer', () => new Promise((resolve) => {
        setTimeout(resolve, 5);
        setTimeout(() => {}, 6);
        spin(20);
      }));
      it('waits for its timer with done', (done) => void setTimeout(done, 5));`,
  });
  expect(rowsUnder('Lines that leak', result).map(([, line]) => line)).toEqual(['a.spec.cjs:4']);
});

test('a leaked poller does not keep the survey from ending', async () => {
  const project = makeProject({
    'a.spec.cjs': `require('node:test').it('polls', () => {
      setInterval(() => {}, 20);
      (function poll() { setTimeout(poll, 20); })();
    });`,
  });
  const result = await project.tickzone('survey', 'node', '--import', 'tickzone/node-test', 'a.spec.cjs');
  expect(result.status).toBe(0);
  expect(rowsUnder('Lines that leak', result)).toHaveLength(2);
});
