const { runProgram } = require('../support/child');

function linesOf(program) {
  const { lines, stderr } = runProgram(program);
  expect(stderr).toBe('');
  return lines;
}

test('a second load, CommonJS or ESM, gives the same runtime and patches nothing again', () => {
  const lines = linesOf(async () => {
    const snapshot = (entry) => [
      entry.Zone,
      entry.StabilityZone,
      Zone,
      Promise,
      setTimeout,
      process.nextTick,
    ];
    const first = snapshot(require('tickzone'));
    for (const file of Object.keys(require.cache)) delete require.cache[file];
    for (const entry of [require('tickzone'), await import('tickzone')]) {
      console.log(snapshot(entry).every((value, index) => value === first[index]));
    }
  });
  expect(lines).toEqual(['true', 'true']);
});

test("Jest's resetModules keeps the runtime", () => {
  const { Zone: first } = require('tickzone');
  jest.resetModules();
  expect(require('tickzone').Zone).toBe(first);
});

test('loading after zone.js fails and names the fix', () => {
  const { status, stderr } = runProgram(() => [require('zone.js/node'), require('tickzone')]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/zone\.js is already loaded.*tickzone\/compat/),
  ]);
});

test.each([
  ['timers', ['setTimeout', 'setInterval', 'setImmediate']],
  ['ZoneAwarePromise', ['Promise', 'then']],
  ['queueMicrotask', ['queueMicrotask']],
  ['nextTick', ['nextTick']],
])('__Zone_disable_%s leaves just that API alone', (flag, untouched) => {
  const lines = linesOf(`() => {
    const read = () => ({
      setTimeout, setInterval, setImmediate, Promise, then: Promise.prototype.then, queueMicrotask, nextTick: process.nextTick,
    });
    const before = read();
    globalThis.__Zone_disable_${flag} = true;
    require('tickzone');
    for (const [name, value] of Object.entries(read())) if (value === before[name]) console.log(name);
  }`);
  expect(lines).toEqual(untouched);
});

test('deleting the __zone globals breaks nothing', () => {
  const lines = linesOf(() => {
    require('tickzone');
    const keys = Object.getOwnPropertyNames(globalThis).filter((key) => /^__zone/i.test(key));
    console.log(keys.length > 0 && keys.every((key) => delete globalThis[key]));
    Zone.assertZonePatched();
    const onHandleError = (_delegate, _current, _target, reason) => !!console.log(reason);
    Zone.root.fork({ name: 'zone', onHandleError }).run(async () => {
      clearTimeout(setTimeout(console.log, 0, 'cleared'));
      for (const start of [setTimeout, setImmediate, queueMicrotask, process.nextTick])
        await new Promise((resolve) => start(resolve));
      throw Zone.current.name;
    });
  });
  expect(lines).toEqual(['true', 'zone']);
});
