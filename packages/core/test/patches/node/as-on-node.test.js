// Each program runs on bare Node and in a zone, and has to print the same.
const { runNode } = require('../../support/child');

function outputs(program, ...flags) {
  const inZone = `require('tickzone').Zone.root.fork({ name: 'watched', onHasTask() {} }).run(${program})`;
  return [`(${program})()`, inZone].map((source) => runNode(...flags, '--eval', source).stdout);
}

test('a promised timer with a signal settles in the same place among microtasks', () => {
  const [bare, zoned] = outputs(async () => {
    const timers = require('node:timers/promises');
    const waits = [
      (options) => timers.setTimeout(1, null, options),
      (options) => timers.setImmediate(null, options),
      (options) => timers.scheduler.wait(1, options),
      (options) => timers.setInterval(1, null, options).next(),
    ];
    for (const wait of waits) {
      for (const abortsFirst of [true, false]) {
        const [controller, order] = [new AbortController(), []];
        if (abortsFirst) controller.abort();
        wait({ signal: controller.signal }).catch((error) => order.push(error.name));
        controller.abort();
        for (let count = 0; count < 12; count++) order.push(await count);
        console.log(order.join());
      }
    }
  });
  expect(bare.match(/AbortError/g)).toHaveLength(8);
  expect(zoned).toBe(bare);
});

test('a delay that is no number gives the same warning', () => {
  const [bare, zoned] = outputs(() => {
    const names = [];
    process.on('warning', ({ name }) => names.push(name));
    setTimeout(() => console.log('warned of', names), NaN);
  });
  expect(bare).toContain('warned of');
  expect(zoned).toBe(bare);
});

test('endless async recursion is a RangeError, also beside an async hook', () => {
  const [bare, zoned] = outputs(() => {
    require('node:async_hooks')
      .createHook({ init() {} })
      .enable();
    const recurse = async () => void (await recurse());
    recurse().catch((error) => console.log(error.name));
  });
  expect([bare, zoned]).toEqual(['RangeError\n', 'RangeError\n']);
});

test('frozen built-ins are refused by name', () => {
  const { status, stderr } = runNode(
    '--frozen-intrinsics',
    '--eval',
    "try { require('tickzone'); } catch (error) { console.error(error.message); process.exit(1); }",
  );
  expect(status).toBe(1);
  expect(stderr).toContain('Run the tests without --frozen-intrinsics');
});
