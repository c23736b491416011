// Every way to get from one piece of code to a later one. Each calls `next` once, after `ms` of virtual time.
const { sleep } = require('./kit.cjs');

const MICROTASKS = {
  await: async (next) => {
    await null;
    next();
  },
  'await of a rejection': async (next) => {
    try {
      await Promise.reject(new Error('caught'));
    } catch {
      next();
    }
  },
  'for await': async (next) => {
    const items = (async function* () {
      yield next;
    })();
    for await (const item of items) item();
  },
  then: (next) => Promise.resolve().then(next),
  finally: (next) => Promise.resolve().finally(next),
  'a thenable': (next) => Promise.resolve({ then: (resolve) => resolve() }).then(next),
  'Promise.all': (next) => Promise.all([1, Promise.resolve()]).then(next),
  queueMicrotask: (next) => queueMicrotask(next),
};

const AFTER_TWO_MS = {
  setTimeout: (next) => setTimeout(next, 2),
  setInterval(next) {
    const interval = setInterval(() => {
      clearInterval(interval);
      next();
    }, 2);
  },
  'await of a timer': async (next) => {
    await sleep(2);
    next();
  },
  "an EventTarget's listener"(next) {
    const target = new EventTarget();
    target.addEventListener('ping', next);
    setTimeout(() => target.dispatchEvent(new Event('ping')), 2);
  },
};

function ofNode(builtin) {
  const emitSoon = () => {
    const emitter = new (builtin('node:events').EventEmitter)();
    process.nextTick(() => emitter.emit('ping'));
    return emitter;
  };
  const streams = () => builtin('node:stream');
  return [
    ...named({
      'process.nextTick': (next) => process.nextTick(next),
      "an emitter's listener": (next) => emitSoon().on('ping', next),
      'events.once': (next) => builtin('node:events').once(emitSoon(), 'ping').then(next),
      "a stream's data": (next) => streams().Readable.from(['chunk']).on('data', next),
      "a stream's end": (next) => new (streams().PassThrough)().on('end', next).resume().end('chunk'),
      'a pipeline': (next) =>
        streams().pipeline(streams().Readable.from(['chunk']), new (streams().PassThrough)().resume(), () =>
          next(),
        ),
    }),
    ...named(
      {
        'node:timers': (next) => builtin('node:timers').setTimeout(next, 2),
        'node:timers/promises': (next) => builtin('node:timers/promises').setTimeout(2).then(next),
      },
      2,
    ),
  ];
}

const OF_DOM = {
  "an element's listener"(next) {
    const button = document.createElement('button');
    button.addEventListener('click', next);
    setTimeout(() => button.click());
  },
};

function named(hops, ms = 0) {
  return Object.entries(hops).map(([name, hop]) => ({ name, hop, ms }));
}

/** One that is `weak` keeps nothing waiting, so real time is not asked to see it through. */
function hopsFor({ can, builtin }) {
  return [
    ...named(MICROTASKS),
    ...named(AFTER_TWO_MS, 2),
    {
      name: 'AbortSignal.timeout',
      hop: (next) => AbortSignal.timeout(2).addEventListener('abort', next),
      ms: 2,
      weak: true,
    },
    ...(can.immediate ? named({ setImmediate: (next) => setImmediate(next) }) : []),
    ...(can.node ? ofNode(builtin) : []),
    ...(can.dom ? named(OF_DOM) : []),
    ...(can.dom ? named({ requestAnimationFrame: (next) => requestAnimationFrame(next) }, 16) : []),
    ...(can.idle ? named({ requestIdleCallback: (next) => requestIdleCallback(next) }, 1) : []),
  ];
}

module.exports = { hopsFor };
