// `npm run bench` runs every part; `npm run bench -- peers scale` runs only those.
const os = require('node:os');
const installPacked = require('../e2e/support/install-packed');
const { compareWithPeers, measureScale } = require('./clock');
const { measureAngular, measureFiles, measureLongRun } = require('./files');
const { measureOrdinary } = require('./ordinary');
const { measureRaces } = require('./races');
const { measureRequests } = require('./requests');
const { measureHunt } = require('./races-hunt');

const PARTS = {
  ordinary: measureOrdinary,
  files: measureFiles,
  long: measureLongRun,
  angular: measureAngular,
  peers: compareWithPeers,
  scale: measureScale,
  races: measureRaces,
  requests: measureRequests,
  hunt: measureHunt,
};

async function main(names) {
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`Unknown part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
  installPacked();
  for (const name of names) await PARTS[name]();
}

main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS));
