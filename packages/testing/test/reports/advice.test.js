// No message advises what the user has done already.
const harness = require('tickzone/testing');
const { sleep, thrownBy } = require('../support/helpers');

const { assertNoPendingTasks, fakeAsync, realTime, tick, useFakeAsync, waitForAsync } = harness;
const messageOf = (work) => thrownBy(work).message;

describe('an advance that cannot run a native await', () => {
  test.each([
    ['tick', [250], 'await tickAsync(250);'],
    ['tickToNext', [2], 'await tickToNextAsync(2);'],
    ['jump', [60], 'await jumpAsync(60);'],
    ['tickAll', [], 'await tickAllAsync();'],
    ['flush', [], 'await flushAsync();'],
    ['flushMicrotasks', [], 'await tickAsync();'],
  ])('%s gives the line to write', (name, args, line) =>
    fakeAsync(async () => {
      await null;
      void (async () => await null)();
      const message = messageOf(() => harness[name](...args));
      expect(message).toMatch(new RegExp(`^${name}\\(\\) cannot run`));
      expect(message.split('\n').at(-1).trim()).toBe(line);
      expect(message).not.toMatch(/body async/);
    })(),
  );
});

describe('tick with no clock, under useFakeAsync', () => {
  useFakeAsync();
  const inDescribe = messageOf(tick);
  let inBeforeAll, afterTheTest;
  beforeAll(() => void (inBeforeAll = messageOf(tick)));

  function expectCause(message, cause) {
    expect(message).toMatch(cause);
    expect(message).not.toMatch(/Wrap the test|call useFakeAsync\(\)/);
  }

  test('in a describe', () => expectCause(inDescribe, /the body of a describe/));
  test('in beforeAll', () => expectCause(inBeforeAll, /in a beforeAll.*clock: 'shared'/));
  test('in waitForAsync', waitForAsync(() => expectCause(messageOf(tick), /waitForAsync/)));
  test('in realTime', () => {
    expectCause(
      realTime(() => messageOf(tick)),
      /in realTime\(\)/,
    );
    afterTheTest = Zone.current;
  });
  test('after the test', () =>
    expectCause(afterTheTest.run(messageOf, undefined, [tick]), /after its test had ended\. Await/));
});

describe('a real timer that a test in fakeAsync leaves', () => {
  let timer;
  afterEach(() => clearTimeout(timer));

  test('from realTime', fakeAsync(() => {
    timer = realTime(() => setTimeout(() => {}, 600_000));
    expect(messageOf(assertNoPendingTasks)).toMatch(/, or set it outside realTime\(\) and tick\(\)\.$/);
  }));

  describe('from a plain hook', () => {
    beforeEach(() => void (timer = setTimeout(() => {}, 600_000)));

    test('names useFakeAsync', fakeAsync(async () => {
      await sleep(1);
      expect(messageOf(assertNoPendingTasks)).toMatch(
        /, or put the hook that set it on the clock with useFakeAsync\(\)\.$/,
      );
    }));
  });
});
