// Loaded with --require, outside every sandbox. At exit it prints what sandboxes have left behind.
const v8 = require('node:v8');

const MODULES = [
  'async_hooks',
  'child_process',
  'crypto',
  'dgram',
  'dns',
  'events',
  'fs',
  'fs/promises',
  'http',
  'net',
  'perf_hooks',
  'stream',
  'timers',
  'timers/promises',
  'worker_threads',
  'zlib',
];
const GLOBALS = [
  'process',
  'performance',
  'AbortSignal',
  'EventTarget',
  'MessagePort',
  'Response',
  'Promise',
  'Date',
  'Intl',
];

/** Every function within two steps of the roots, and whether it is of Node's own realm. */
function functionsOfHost() {
  const found = new Map();
  const visit = (object, name, depth) => {
    for (const key of Reflect.ownKeys(object)) {
      const { value, get } = Object.getOwnPropertyDescriptor(object, key);
      const path = `${name}.${String(key)}`;
      // A sandbox's functions inherit from the sandbox's Function.
      if (typeof (value ?? get) === 'function') found.set(path, (value ?? get) instanceof Function);
      if (Object(value) === value && depth > 0 && key !== 'mainModule') visit(value, path, depth - 1);
    }
  };
  for (const name of MODULES) visit(require(`node:${name}`), name, 2);
  for (const name of GLOBALS) visit(globalThis[name], name, 1);
  visit(Object.getPrototypeOf(performance), 'Performance.prototype', 0);
  return found;
}

const hooks = { started: 0, live: 0 };
const { createHook } = v8.promiseHooks;
v8.promiseHooks.createHook = (callbacks) => {
  // Node's async_hooks use this too.
  if (callbacks.init instanceof Function || !callbacks.init) return createHook(callbacks);
  const stop = createHook(callbacks);
  hooks.started++;
  hooks.live++;
  return () => (hooks.live--, stop());
};

const sandboxes = [];
process.auditSandbox = (marker) => sandboxes.push(new WeakRef(marker));
functionsOfHost();

process.once('beforeExit', async () => {
  await new Promise(setImmediate);
  // Unlike `gc()`, this also empties V8's caches of compiled code, which hold every sandbox for a while.
  v8.queryObjects(class {});
  const leftovers = [...functionsOfHost()].filter(([, isNodes]) => !isNodes).map(([path]) => path);
  const retained = sandboxes.filter((sandbox) => sandbox.deref()).length;
  console.log(`audit: ${JSON.stringify({ leftovers, hooks, sandboxes: sandboxes.length, retained })}`);
});
