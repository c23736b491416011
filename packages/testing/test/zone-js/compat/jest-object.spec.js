const { fakeAsync, tick, log, say, currentSpec } = require('./record');

Zone.patchJestObject(jest);
Zone.patchJestObject(jest);
const logClock = (label) => () => log(label, currentSpec() !== undefined);

test('a test before useFakeTimers is on real time', logClock('body'));

describe('after useFakeTimers in a hook', () => {
  beforeEach(() => void jest.useFakeTimers());
  beforeEach(logClock('later hook'));
  afterEach(() => void jest.useRealTimers());

  test('a plain test can tick', () => {
    setTimeout(say('fired'), 100);
    tick(99);
    log('99');
    tick(1);
  });
  test('its leftover timer is flushed', () => void setTimeout(say('fired'), 60_000));
  test('a fakeAsync test is not nested', fakeAsync(logClock('body')));
  test.each([1])('nor is one under each', fakeAsync(logClock('body')));
  test('one that takes done gets it', (done) => {
    setTimeout(done, 60_000);
    jest.advanceTimersByTime(60_000);
  });
  test.each([
    ['advanceTimersByTime', 15],
    ['advanceTimersToNextTimer', 2],
    ['runAllTicks', undefined],
    ['runAllTimers', undefined],
    ['runOnlyPendingTimers', undefined],
    ['clearAllTimers', undefined],
  ])('%s drives the clock', (name, argument) => {
    setTimeout(() => setTimeout(say('nested'), 1), 10);
    setTimeout(() => setTimeout(say('late'), 50), 20);
    setTimeout(say('30'), 30);
    if (name !== 'clearAllTimers') Promise.resolve().then(say('then'));
    jest[name](argument);
    log('left', jest.getTimerCount());
    jest.clearAllTimers();
  });
  test('setSystemTime moves the date', () => {
    jest.setSystemTime(1000);
    log(Date.now(), jest.getRealSystemTime() > 1e12);
  });
});

test('a test after useRealTimers is on real time', logClock('body'));
