// `npm run bench` runs every part; `npm run bench -- peers scale` runs only those.
const os = require('node:os');
const { compareWithPeers, measureScale } = require('./clock');
const { measureJest } = require('./jest');

const PARTS = { peers: compareWithPeers, scale: measureScale, jest: measureJest };

async function main(names) {
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`Unknown part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
  for (const name of names) await PARTS[name]();
}

main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS));
