const { runNode } = require('../support/run');
const { runUnder } = require('../support/runners');
const { expectAsTitled, filesWithDefaults, HELPERS, statuses } = require('./scenarios');

const jasmine = (spec, options) =>
  runUnder.jasmine({ setUp: true, ...options, files: { 'a.spec.js': spec, ...options?.files } });

/** It uses nothing of Tickzone's. */
const PLAIN = `
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
describe('steps', () => {
  beforeAll(function () { this.shared = 1; });
  beforeEach(function () { this.ranJob = false; queueMicrotask(() => (this.ranJob = true)); });
  it('has its context', function () { expect([this.shared, this.ranJob]).toEqual([1, false]); });
  it('expects wrongly', () => expect(1).toBe(2));
  it('throws', () => { throw new Error('wrong'); });
  it('rejects', () => Promise.reject(new Error('wrong')));
  it('resolves to an error', async () => new Error('wrong'));
  it('calls done at once', (done) => done());
  it('calls done.fail', (done) => void setTimeout(() => done.fail('wrong'), 1));
  it('gives done a string', (done) => void setTimeout(done, 1, 'wrong'));
  it('ends both ways', async (done) => done());
  it('times out', () => new Promise(() => {}), 20);
  it('is pending', () => pending('later'));
  it('is pending later', async () => { await sleep(1); pending(); });
  it('is pending with done', (done) => pending());
  it('has no function');
  xit('is excluded', () => {});
  it('sets the default timeout', () => {
    jasmine.DEFAULT_TIMEOUT_INTERVAL = 9000;
    expect([jasmine.DEFAULT_TIMEOUT_INTERVAL, jasmine.any(Number).asymmetricMatch(1)]).toEqual([9000, true]);
  });
  it('spies on global errors', () => jasmine.spyOnGlobalErrorsAsync(async (spy) => {
    setTimeout(() => { throw new Error('expected'); });
    Promise.reject(new Error('expected too'));
    await sleep(20);
    expect(spy).toHaveBeenCalledTimes(2);
  }));
});
describe('hooks', () => {
  const log = [];
  describe('inner', () => {
    for (const hook of ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'])
      for (const index of [1, 2]) globalThis[hook]((done) => { log.push(hook + index); done(); });
    it('logs', () => void log.push('body'));
  });
  it('ran in order', () => console.log(log.join()));
});
describe('beforeEach throws', () => { beforeEach(() => { throw new Error('no'); }); it('one', () => console.log('ran')); });
describe('beforeAll throws', () => { beforeAll(() => { throw new Error('no'); }); it('two', () => console.log('ran')); });
xdescribe('excluded', () => it('three', () => {}));`;

test.each(['jasmine-5', 'jasmine'])(
  'plain tests end as they do without the set-up file, under %s',
  async (from) => {
    const [without, withSetUp] = await Promise.all(
      [false, true].map((setUp) => jasmine(PLAIN, { from, setUp })),
    );
    expect(statuses(without.tests)).toMatchObject({
      'has its context': 'passed',
      'spies on global errors': 'passed',
    });
    expect(statuses(withSetUp.tests)).toEqual(statuses(without.tests));
    expect(withSetUp.outside).toHaveLength(without.outside.length);
    expect(withSetUp.stdout).toBe(without.stdout);
    const names = ({ files }) => Object.values(files).map((file) => file.split('/').at(-1));
    expect(names(withSetUp)).toEqual(names(without));
  },
);

test.each([true, false])("Jasmine's own functions work on the clock, with setUp %s", async (setUp) => {
  const spec = `${HELPERS}
    it('toThrow and spies call by hand', () => {
      expect(fakeAsync(leak)).toThrowError(/1 timer\\(s\\) still in the queue/);
      expect(() => jasmine.createSpy().and.callFake(fakeAsync(leak))()).toThrowError(/still in the queue/);
    });
    it('FAILS: done.fail', fakeAsync((done) => void setTimeout(() => done.fail('through fail'), 1000)));
    it('FAILS: an expectation in a timer', fakeAsync(() => { setTimeout(() => expect(1).toBe(2), 9); tick(9); }));
    it('FAILS: a leak through a spy', fakeAsync(() => { spyOn(globalThis, 'setTimeout').and.callThrough(); leak(); }));
    it('SKIPS: pending', fakeAsync(() => { leak(); pending(); }));
    it('awaits expectAsync', fakeAsync(() => expectAsync(sleep(3_600_000)).toBeResolved()));`;
  const result = await jasmine(spec, { setUp });
  expectAsTitled(result, 6);
  expect(result.tests['FAILS: done.fail'].message).toContain('through fail');
});

test.each([[[]], [['--random=true', '--seed=4']], [['--parallel=2']]])(
  'configure and useFakeAsync hold for their own file, with %j',
  async (args) => {
    const options = { setUp: true, files: filesWithDefaults(), args: ['--helper=defaults.cjs', ...args] };
    expectAsTitled(await runUnder.jasmine(options), 8);
  },
);

test('it works after a helper has cleared the reporters, and with focused tests', async () => {
  const helper = `
    jasmine.getEnv().clearReporters();
    jasmine.getEnv().addReporter(new (require('./reporter.cjs'))());`;
  const spec = `${HELPERS}
    fdescribe('focused', () => { useFakeAsync(); it('drives', drives); });
    fit('FAILS: a real leak', leak);`;
  expectAsTitled(await jasmine(spec, { files: { 'helper.js': helper }, args: ['--helper=helper.js'] }), 2);
});

test('a beforeAll that times out says what it waited for', async () => {
  const result = await jasmine(`${HELPERS}
    describe('hanging', () => { beforeAll(waitForAsync(() => void setInterval(() => {}, 900)), 50); it('one', () => {}); });
    describe('next', () => it('drives', fakeAsync(drives)));`);
  expect(result.outside.join()).toMatch(/waitForAsync was still waiting[^]*setInterval 900 ms/);
  expect(result.tests.drives.status).toBe('passed');
});

describe('jest-jasmine2', () => {
  const plain = `
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    test('returns a value', () => 1);
    test('is a generator', function* () { expect(yield sleep(1).then(() => 1)).toBe(2); });
    test('calls done.fail', (done) => void setTimeout(() => done.fail('wrong'), 1));
    test.each([[1, () => 1], [2, () => 1]])('row %i', (value, fn) => expect(fn()).toBe(value));
    test.each([1])('row %i with done', (value, done) => void setTimeout(done, value));
    test.concurrent('is concurrent', () => sleep(1));
    test('counts assertions', () => void expect.assertions(1));
    test('is pending', () => pending());
    test.skip('is skipped', () => {});
    test.todo('is to do');
    describe.each([1])('block %i', (value) => test('in a block', () => expect(value).toBe(1)));
    describe('beforeAll throws', () => { beforeAll(() => { throw new Error('no'); }); test('one', () => {}); });`;

  test('plain tests end as they do without the set-up file', async () => {
    const [without, withSetUp] = await Promise.all(
      [false, true].map((setUp) => runUnder.jestJasmine2({ setUp, files: { 'a.spec.js': plain } })),
    );
    expect(Object.keys(without.tests)).toHaveLength(14);
    expect(statuses(withSetUp.tests)).toEqual(statuses(without.tests));
  });

  test('an exception from outside any test fails only the one that is running', async () => {
    const spec = `${HELPERS}
      const { Zone } = require('tickzone');
      test('FAILS: is cut short', () => { Zone.root.run(() => setTimeout(assert.fail)); leak(); return sleep(50); });
      test('the next one', () => sleep(100));`;
    expectAsTitled(await runUnder.jestJasmine2({ setUp: true, files: { 'a.spec.js': spec } }), 2);
  });

  test.each(['setupFiles', 'setupFilesAfterEnv'])('tickzone/jest takes it over from %s', async (option) => {
    const spec = `${HELPERS}
      test('FAILS: a real leak', leak);
      describe('bare', () => {
        useFakeAsync();
        test.each([1])('row %i takes done', (row, done) => void setTimeout(done, 3_600_000));
      });
      test.concurrent('a concurrent test has a clock of its own', fakeAsync(() => sleep(3_600_000)));`;
    const config = { [option]: ['tickzone/jest'] };
    expectAsTitled(await runUnder.jestJasmine2({ config, files: { 'a.spec.js': spec } }), 3);
  });
});

test('the set-up file says where it belongs when Jasmine has not loaded it', async () => {
  const { stderr } = await runNode(['--require', 'tickzone/jasmine', '--eval', '0'], { cwd: __dirname });
  expect(stderr).toContain('jasmine --require=tickzone/jasmine');
});
