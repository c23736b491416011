const harness = require('tickzone/testing');
const { sleep } = require('../support/helpers');

const { background, discardAllTasks, fakeAsync, isFakeAsync, jump, jumpAsync, pendingTasks } = harness;
const { realTime, tick, tickAll, tickPending, tickToFrameAsync } = harness;
const fromZero = (body, options) => fakeAsync(body, { now: 0, ...options });

test(
  'jump runs each overdue timer once, by deadline, at the late time',
  fromZero(() => {
    const log = [];
    const note = (name) => () => log.push(`${name}@${Date.now()}`);
    setTimeout(() => (note('second')(), setTimeout(note('its timer'), 5)), 30);
    const beat = setInterval(note('beat'), 10);
    setTimeout(note('later'), 1001);
    jump(1000);
    expect(log.splice(0)).toEqual(['beat@1000', 'second@1000']);
    tick(10);
    expect(log).toEqual(['later@1001', 'its timer@1005', 'beat@1010']);
    clearInterval(beat);
  }),
);

test(
  'jump moves both kinds of time where nothing is due, and refuses what is no duration',
  fromZero(() => {
    const start = performance.now();
    jump(500);
    expect([Date.now(), performance.now() - start]).toEqual([500, 500]);
    for (const ms of [undefined, -1, Infinity, '5']) expect(() => jump(ms)).toThrow(/^jump\(\): ms must be/);
  }),
);

test(
  'the async twins run native await after an await',
  fromZero(async () => {
    await null;
    const woke = [];
    for (const ms of [5, 20]) void (async () => woke.push((await sleep(ms), Date.now())))();
    await jumpAsync(10);
    await tickToFrameAsync();
    expect([woke, Date.now()]).toEqual([[10], 16]);
    expect([await harness.tickPendingAsync(), woke]).toEqual([4, [10, 20]]);
  }),
);

test(
  'background work keeps no tickAll going',
  fromZero(() => {
    let polls = 0;
    background(() => setInterval(() => polls++, 10));
    setTimeout(() => {}, 35);
    expect([tickAll(), polls]).toEqual([35, 3]);
  }),
);

test(
  'tickPending sees a timer that a pending microtask sets',
  fromZero(() => {
    queueMicrotask(() => setTimeout(() => {}, 40));
    expect(tickPending()).toBe(40);
  }),
);

test(
  'discardAllTasks ends the interval that calls it, and background work, but no microtask',
  fromZero(() => {
    const log = [];
    background(() => setTimeout(() => log.push('background'), 20));
    setInterval(() => {
      queueMicrotask(() => log.push('job'));
      discardAllTasks();
    }, 10);
    tick(100);
    expect([log, pendingTasks()]).toEqual([['job'], []]);
  }),
);

test.each(['tickAll', 'tickPending', 'tickToFrame', 'jump'])(
  "%s is an advance by hand for 'untilTick'",
  async (name) => {
    const body = async () => {
      harness[name](1);
      await sleep(100);
    };
    await expect(fromZero(body, { autoAdvance: 'untilTick', stallLimit: 10 })()).rejects.toThrow(/by hand/);
  },
);

test.each(['tickAll', 'tickPendingAsync', 'jump', 'discardAllTasks'])('%s needs a clock', (name) => {
  expect(() => harness[name](1)).toThrow(`${name}() was called`);
});

test('isFakeAsync follows the calling zone, until its clock closes', async () => {
  const seen = [isFakeAsync()];
  let askLater;
  await fakeAsync(async () => {
    await sleep(1);
    seen.push(isFakeAsync(), background(isFakeAsync), realTime(isFakeAsync));
    askLater = Zone.current.wrap(isFakeAsync, 'later');
  })();
  expect([...seen, askLater()]).toEqual([false, true, true, false, false]);
});
