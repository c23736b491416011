// However a test ends, the next finds every library working.
const { background, fakeAsync, tick } = require('tickzone/testing');
const { requireAsDependency } = require('../support/dependency');
const { rejectionOf, sleep, thrownBy } = require('../support/helpers');

const noop = () => {};
const loadScheduler = (request, then = '') =>
  requireAsDependency(
    'scheduler-with-a-flag',
    `let queue;
     exports.schedule = (job) => {
       if (queue) return queue.push(job);
       queue = [job];
       ${request}(() => { const jobs = queue; queue = undefined; jobs.forEach((each) => each()); })${then};
     };`,
  );
const expectWorking = (scheduler) =>
  fakeAsync(() => {
    const job = jest.fn();
    scheduler.schedule(job);
    tick(1);
    expect(job).toHaveBeenCalledTimes(1);
  })();
const fail = () => {
  throw new Error('from the turn');
};

describe.each(['setTimeout', 'setImmediate'])("a dependency's %s turn", (request) => {
  let scheduler;
  beforeEach(() => void (scheduler = loadScheduler(request)));
  afterEach(() => expectWorking(scheduler));

  test.each(['budget', 'none'])('is a leak of a synchronous body, with stacks: %s', (stacks) => {
    expect(fakeAsync(() => void scheduler.schedule(noop), { stacks })).toThrow('1 timer(s) still');
  });

  test.each(['budget', 'none'])('is none of a busy async body, with stacks: %s', async (stacks) => {
    const job = jest.fn();
    const body = async () => {
      for (let count = 0; count < 300; count++) await sleep(0);
      scheduler.schedule(job);
    };
    await fakeAsync(body, { stacks })();
    expect(job).toHaveBeenCalledTimes(1);
  });

  test('fails an async body by what it throws, or by a timer that it sets', async () => {
    expect((await rejectionOf(fakeAsync(async () => scheduler.schedule(fail))())).message).toBe(
      'from the turn',
    );
    const leak = () => setTimeout(noop, 900);
    expect((await rejectionOf(fakeAsync(async () => scheduler.schedule(leak))())).message).toContain(
      '900 ms',
    );
  });

  test('may throw where leaks are ignored, and in the background', () => {
    fakeAsync(() => void scheduler.schedule(fail), { leaks: 'ignore' })();
    fakeAsync(() => void background(() => scheduler.schedule(fail)))();
  });

  test('runs after a failed assertion', () => {
    expect(fakeAsync(() => (scheduler.schedule(noop), expect(1).toBe(2)))).toThrow('Expected');
  });

  test('goes on in real time if it never ends', async () => {
    let [isOn, wake] = [true];
    const again = () => (isOn ? scheduler.schedule(again) : wake());
    expect((await rejectionOf(fakeAsync(async () => again())())).message).toContain('1 timer(s) still');
    isOn = false;
    await new Promise((resolve) => (wake = resolve));
  });
});

test("a dependency's unref'ed turn is no leak, but ours is", () => {
  const scheduler = loadScheduler('setTimeout', '.unref()');
  fakeAsync(() => void scheduler.schedule(noop))();
  expectWorking(scheduler);
  expect(thrownBy(fakeAsync(() => void setTimeout(noop).unref())).message).toContain('1 timer(s)');
});

test('our own turn is a leak of an async body too', async () => {
  expect((await rejectionOf(fakeAsync(async () => void setImmediate(noop))())).message).toContain(
    '1 timer(s)',
  );
});

test.each([
  ['performance.now', () => performance.now()],
  ['hrtime', () => process.hrtime.bigint()],
  ['uptime', () => process.uptime()],
])('%s never goes back from one clock to the next', (_, read) => {
  const last = fakeAsync(() => (tick(3_600_000), read()))();
  expect(fakeAsync(read)()).toBeGreaterThanOrEqual(last);
});
