const { waitForAsync, log, say, raise, sleep } = require('./record');

describe('waitForAsync', () => {
  test('waits for timers and reactions', waitForAsync(() => {
    sleep(5)
      .then(() => sleep(5))
      .then(say('done'));
  }));
  test('waits for an interval to be cleared', waitForAsync(() => {
    let n = 0;
    const id = setInterval(() => {
      log(++n);
      if (n === 2) clearInterval(id);
    }, 1);
  }));
  test('waits for a frame', waitForAsync(() => {
    requestAnimationFrame(say('frame'));
  }));
  test('does not wait for a listener', waitForAsync(() => {
    document.createElement('a').addEventListener('click', say('click'));
  }));
  test('does not wait for an open promise', waitForAsync(() => {
    new Promise(() => {}).then(say('never'));
  }));
  test('fails on a throw', waitForAsync(raise('body')));
  test('fails on a timer', waitForAsync(() => {
    setTimeout(raise('timer'));
  }));
  test('fails on a rejection', waitForAsync(() => {
    Promise.reject(new Error('nope'));
  }));
  test('does not wait for a timer of the root zone', waitForAsync(() => {
    Zone.root.run(() => setTimeout(() => {}, 60_000));
  }));
  test('does not wait for Jest timers that have run', waitForAsync(() => {
    jest.useFakeTimers();
    setTimeout(say('jest'), 10);
    jest.advanceTimersByTime(10);
    jest.useRealTimers();
  }));
});
