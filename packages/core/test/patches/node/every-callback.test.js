const { Zone } = require('tickzone');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const CALLBACKS = require('./every-callback');

const major = parseInt(process.versions.node);

/** What docs/what-is-virtual.md lists as out of reach, and the first version of Node on which it is not. */
const OUT_OF_REACH_UNTIL = {
  "a subscriber to one of Node's channels": 24,
  'http.createServer, its classes': 24,
  'WebAssembly.instantiate, a start function': 26,
  'fetch, a Request with an iterable': Infinity,
  'fetch, a Request with a web stream': Infinity,
};

const rows = Object.entries(CALLBACKS).filter(
  ([name, use]) => use && major >= (OUT_OF_REACH_UNTIL[name] ?? 0),
);

test.each(rows)('%s calls back in the zone that asked', async (_, use) => {
  const zone = Zone.root.fork({ name: 'caller' });
  const endings = [];
  const kit = {
    folder: fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-')),
    atEnd: (ending) => endings.push(ending),
    outside: (work) => Zone.root.run(work),
  };
  // Some of the sources keep no process alive.
  const keepAlive = setInterval(() => {}, 1000);
  try {
    let probe;
    const probed = new Promise((resolve) => (probe = () => void resolve(Zone.current.name)));
    const [name] = await Promise.all([probed, zone.run(use, undefined, [probe, kit])]);
    expect(name).toBe('caller');
  } finally {
    clearInterval(keepAlive);
    await new Promise(setImmediate);
    for (const ending of endings) await ending();
    fs.rmSync(kit.folder, { recursive: true });
  }
});
