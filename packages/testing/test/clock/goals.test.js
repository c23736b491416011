// Each goal on a bare clock, with no zone and no microtasks.
const goals = require('../../src/clock/goals');
const { VirtualClock } = require('../../src/clock/virtual-clock');

let clock;
let ran;
beforeEach(() => {
  clock = new VirtualClock(0);
  // Running a task is the zone's business. Here a timer only says that it ran.
  clock.invoke = ({ task }) => void (ran.push(`${task.name}@${clock.elapsed}`), task.callback());
  ran = [];
});

function set(name, delay, { callback = () => {}, isPeriodic = false, role = 'normal' } = {}) {
  return clock.add({ name, source: 'setTimeout', callback, data: { isPeriodic } }, delay, role);
}

function pursue(makeGoal) {
  const goal = makeGoal(clock);
  for (let timer = goal.next(); timer; timer = goal.next()) clock.fire(timer);
  return goal;
}

describe('byTime', () => {
  test('runs what is due at its end, and nothing later', () => {
    set('due', 10);
    set('later', 11);
    expect([pursue(goals.byTime(10)).end, ran]).toEqual([10, ['due@10']]);
  });

  test.each([
    [true, ['first@1', 'nested@2', 'second@3']],
    [false, ['first@1', 'second@3']],
  ])('with new timers %s, runs %j', (runsNew, expected) => {
    set('first', 1, { callback: () => set('nested', 1) });
    set('second', 3);
    pursue(goals.byTime(5, runsNew));
    expect(ran).toEqual(expected);
  });

  test('reaches 1 ms in ten steps of 0.1', () => {
    set('timer', 1);
    for (let step = 0; step < 10; step++) clock.moveTo(pursue(goals.byTime(0.1)).end);
    expect([clock.elapsed, ran]).toEqual([1, ['timer@1']]);
  });
});

test('toLastDeadline ends at the last timer that was there at its start', () => {
  set('last', 10, { callback: () => set('beyond', 1) });
  set('first', 1, { callback: () => set('between', 1) });
  pursue(goals.toLastDeadline(true));
  expect(ran).toEqual(['first@1', 'between@2', 'last@10']);
});

test('byDeadlines counts timers with one deadline as one step', () => {
  for (const [name, delay] of Object.entries({ a: 5, b: 5, c: 7, d: 9 })) set(name, delay);
  pursue(goals.byDeadlines(2));
  expect(ran).toEqual(['a@5', 'b@5', 'c@7']);
});

test('inOneJump runs an overdue interval once, at the end', () => {
  set('interval', 10, { isPeriodic: true });
  pursue(goals.inOneJump(100));
  expect(ran).toEqual(['interval@100']);
});

describe('untilFlushed', () => {
  test.each([
    [false, ['timeout@5']],
    [true, ['timeout@5', 'interval@8']],
  ])('with intervals %s, runs %j', (runsIntervals, expected) => {
    set('timeout', 5);
    set('interval', 8, { isPeriodic: true });
    set('background', 100, { role: 'background' });
    pursue(goals.untilFlushed(20, runsIntervals));
    expect(ran).toEqual(expected);
  });

  test('throws at its limit, and not before', () => {
    const rearm = () => set('again', 1, { callback: rearm });
    rearm();
    expect(() => pursue(goals.untilFlushed(3, false))).toThrow('3');
    expect(ran).toEqual(['again@1', 'again@2', 'again@3']);
  });
});

test('untilNoneIsLeft runs an interval until it is cleared', () => {
  const interval = set('interval', 4, { isPeriodic: true });
  set('stop', 10, { callback: () => clock.cancel(interval) });
  pursue(goals.untilNoneIsLeft());
  expect(ran).toEqual(['interval@4', 'interval@8', 'stop@10']);
});
