const {
  fakeAsync,
  formatTimeline,
  pendingTasks,
  resetFakeAsyncZone,
  tick,
  timeline,
} = require('tickzone/testing');
const { here, thrownBy } = require('../support/helpers');

const reportOf = (body, options) => thrownBy(fakeAsync(body, options)).message;
const noop = () => {};

describe('a leak report', () => {
  test('gives the kind, delay, name, line and remedy', () => {
    let line;
    const message = reportOf(() => {
      line = here(1);
      setTimeout(function autosave() {}, 900);
      tick(250);
    });
    const [first, , headline, frame] = message.split('\n');
    expect([first, headline]).toEqual([
      '1 timer(s) still in the queue.',
      '  setTimeout 900 ms, due in 650 ms, calls autosave',
    ]);
    expect(frame).toContain(line);
    expect(message).toMatch(
      /\n\nRun it with tick\(650\) or flush\(\), clear it, or start it in background\(\)\.$/,
    );
    expect(message).not.toMatch(/dist|node_modules|node:/);
  });

  test('is added to the error of a body that failed first', () => {
    const line = here(2);
    const body = () => {
      setTimeout(noop, 60_000);
      throw error;
    };
    const error = new Error('no user yet');
    expect(thrownBy(fakeAsync(body))).toBe(error);
    expect(error.stack).toContain('1 timer(s) still in the queue.');
    expect(error.stack).toContain(line);
  });

  test('counts intervals and timeouts apart', () => {
    const message = reportOf(() => [setInterval(noop, 5), setTimeout(noop, 5), setImmediate(noop)]);
    expect(message).toMatch(/^1 periodic timer\(s\) still in the queue\.\n2 timer\(s\) still in the queue\./);
    expect(message).toContain('discardPeriodicTasks()');
  });

  const thousand = () => {
    for (let i = 0; i < 1000; i++) setTimeout(noop, i);
  };

  test('fits a screen for a thousand timers, and says where the stack budget ran out', () => {
    const message = reportOf(thousand);
    expect(message).toMatch(/^1000 timer\(s\)[^]*reports\.test\.js[^]*stack budget ran out[^]*stacks: 'all'/);
    expect(message.split('\n').length).toBeLessThan(25);
  });

  test("has every stack with stacks: 'all', and none with 'none'", () => {
    expect(reportOf(thousand, { stacks: 'all' })).toContain('1000 × setTimeout 0 to 999 ms');
    expect(reportOf(thousand, { stacks: 'all' })).not.toContain('budget');
    expect(reportOf(thousand, { stacks: 'none' })).not.toContain('reports.test.js');
  });

  test('names a late leak in a busy test', () => {
    let line;
    const message = reportOf(() => {
      thousand();
      tick(1000);
      line = here(1);
      setTimeout(function late() {}, 5);
    });
    expect(message).toContain(line);
  });

  test('blames the line of a look-alike for a poller that has outrun the budget', () => {
    const line = here(1);
    const poll = () => setTimeout(() => poll(), 10);
    const message = reportOf(() => tick(10_000, void poll()));
    expect(message).toContain(line);
    expect(message).toMatch(/No stack was recorded for 1 of these.*same callback code/);
  });

  test('names the exact line for a callback that hundreds of tests have scheduled', () => {
    const often = () => 'often';
    for (let i = 0; i < 300; i++) fakeAsync(() => tick(5, void setTimeout(often, 5)))();
    expect(reportOf(() => setTimeout(often, 5))).toContain(here());
  });

  test("keeps a user's names as plain text", () => {
    const callback = Object.defineProperty(() => {}, 'name', { value: '\u001b[31m$& %s\nat x' });
    expect(reportOf(() => setTimeout(callback, 1))).toContain('calls \\u001b[31m$& %s\\u000aat x\n');
  });
});

test('pendingTasks gives the same facts as data, soonest first', fakeAsync(() => {
  const line = here(1);
  setTimeout(noop, 90);
  setInterval(noop, 25);
  tick(30);
  expect(pendingTasks()).toEqual([
    { source: 'setInterval', delay: 25, dueIn: 20, periodic: true, stack: expect.any(String) },
    { source: 'setTimeout', delay: 90, dueIn: 60, periodic: false, stack: expect.stringContaining(line) },
  ]);
  resetFakeAsyncZone();
}));

describe('the timeline', () => {
  function scenario() {
    setTimeout(function save() {}, 39);
    const interval = setInterval(function poll() {}, 10);
    tick(25);
    clearInterval(interval);
    tick(14);
  }

  test('lists what was scheduled, run and cancelled', fakeAsync(() => {
    scenario();
    expect(timeline().map(({ at, event, name }) => `${at} ${event} ${name}`)).toEqual([
      '0 scheduled save',
      '0 scheduled poll',
      '10 ran poll',
      '20 ran poll',
      '25 cancelled poll',
      '39 ran save',
    ]);
  }));

  test('keeps only the latest events', fakeAsync(() => {
    const interval = setInterval(noop, 1);
    tick(5000);
    clearInterval(interval);
    const times = timeline().map(({ at }) => at);
    expect(times).toHaveLength(1024);
    expect([times[0], times.at(-1)]).toEqual([3978, 5000]);
  }));

  test('is drawn as a chart', fakeAsync(() => {
    scenario();
    expect(formatTimeline().split('\n')).toEqual([
      'Timeline, 0 to 39 ms (+ scheduled, * ran, x cancelled):',
      '  setTimeout 39 ms save  |+--------------------------------------*| scheduled 0; ran 39',
      '  setInterval 10 ms poll |+---------*---------*----x              | scheduled 0; ran 10, 20; cancelled 25',
    ]);
  }));

  test('is appended to any failure on request', () => {
    const failing = () => expect(scenario()).toBe('something');
    expect(thrownBy(fakeAsync(failing, { timeline: true })).stack).toContain('Timeline, 0 to 39 ms');
    expect(thrownBy(fakeAsync(failing)).stack).not.toContain('Timeline');
  });
});
