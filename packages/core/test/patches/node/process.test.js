const { runModule } = require('./support');

const HOLDING_ZONE = `
  const held = [];
  const zone = Zone.root.fork({
    name: 'holding',
    onScheduleTask: (delegate, _, target, task) =>
      task.type === 'macroTask' ? (held.push(task.source), task) : delegate.scheduleTask(target, task),
  });`;

test('named imports are patched, whether their module loads before Tickzone or after', async () => {
  const sources = await runModule(`
    import { setImmediate } from 'node:timers';
    import { setTimeout } from 'node:timers/promises';
    import { stat } from 'node:fs';
    import 'tickzone';
    const { randomBytes } = await import('node:crypto');
    ${HOLDING_ZONE}
    zone.run(() => [setImmediate(() => {}), setTimeout(1), stat('.', () => {}), randomBytes(1, () => {})]);
    console.log(JSON.stringify(held));`);
  expect(sources).toEqual(['setImmediate', 'setTimeout', 'fs.stat', 'crypto.randomBytes']);
});

test('loading Tickzone loads none of the costly modules that it patches', async () => {
  const loaded = await runModule(`
    const before = process.moduleLoadList.length;
    await import('tickzone');
    console.log(JSON.stringify(process.moduleLoadList.slice(before)));`);
  expect(loaded.filter((entry) => /^NativeModule (crypto|dns|http|zlib)$/.test(entry))).toEqual([]);
});

test("the timers of a module of Node's that loads later stay real", async () => {
  const outcome = await runModule(`
    import 'tickzone';
    const { execFile } = await import('node:child_process');
    ${HOLDING_ZONE}
    const report = (error) => console.log(JSON.stringify({ killed: error.killed, held }));
    zone.run(() => execFile(process.execPath, ['-e', 'setTimeout(() => {}, 60000)'], { timeout: 1 }, report));`);
  expect(outcome).toEqual({ killed: true, held: [] });
});

test('a real AbortSignal.timeout does not keep the process alive', async () => {
  const aborted = await runModule(`
    import 'tickzone';
    const signal = Zone.root.fork({ name: 'z' }).run(() => AbortSignal.timeout(60_000));
    process.on('exit', () => console.log(signal.aborted));`);
  expect(aborted).toBe(false);
});

test('a sandbox leaves no patch behind, and what Node kept of it works without holding it', async () => {
  const outcome = await runModule(
    `
    import { EventEmitter } from 'node:events';
    import fs from 'node:fs';
    import timers from 'node:timers';
    import vm from 'node:vm';
    const snapshot = () => [EventEmitter.prototype.on, fs.stat, timers.setTimeout, AbortSignal.timeout];
    const before = snapshot();
    const emitter = new EventEmitter();
    let calls = 0;
    const listener = () => calls++;

    function useSandbox() {
      const globals = { process, setTimeout, clearTimeout, queueMicrotask, performance, AbortSignal, AbortController };
      const sandbox = vm.createContext({ ...globals, module: {}, emitter, listener });
      vm.runInContext(fs.readFileSync('dist/core.cjs', 'utf8'), sandbox);
      vm.runInContext(\`Zone.root.fork({ name: 'z' }).run(() => {
        emitter.on('x', listener).once('x', listener);
        process.getBuiltinModule('http');
        AbortSignal.timeout(60000);
      })\`, sandbox);
      const kept = snapshot();
      process[Symbol.for('tickzone.uninstallSandbox')]();
      return { kept, realm: new WeakRef(vm.runInContext('Object', sandbox)) };
    }
    const { kept, realm } = useSandbox();
    for (let round = 0; round < 20 && realm.deref(); round++) {
      await new Promise((resolve) => kept[2](resolve, 1));
      gc();
      await new Promise(setImmediate);
    }
    emitter.emit('x');
    emitter.emit('x');
    console.log(JSON.stringify({
      patched: kept.every((fn, index) => fn !== before[index]),
      restored: snapshot().every((fn, index) => fn === before[index]),
      collected: !realm.deref(),
      calls,
      left: emitter.off('x', listener).listenerCount('x'),
    }));`,
    ['--expose-gc'],
  );
  expect(outcome).toEqual({ patched: true, restored: true, collected: true, calls: 3, left: 0 });
});
