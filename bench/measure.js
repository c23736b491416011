// Runs one workload on one library, and prints the CPU milliseconds of each run as JSON, or `null` if it cannot do the work.
const { setImmediate } = require('node:timers');
const { cpuMs } = require('./cpu');
const libraries = require('./libraries');
const { all } = require('./workloads');

const [libraryName, workloadName, runs] = process.argv.slice(2);
const { needs, calls, run } = all[workloadName];
const test = libraries[libraryName]()[needs];
const times = [];
// zone.js takes seconds for some workloads.
const MAX_TOTAL_MS = 3000;

function measureOnce() {
  let called = 0;
  const start = cpuMs();
  const finish = () => {
    times.push(cpuMs() - start);
    if (called !== calls)
      throw new Error(`${libraryName} ran ${called} of ${calls} callbacks in "${workloadName}".`);
    if (times.length < Number(runs) && times.reduce((sum, ms) => sum + ms) < MAX_TOTAL_MS)
      setImmediate(measureOnce);
    else console.log(JSON.stringify(times));
  };
  const pending = run(test, () => ++called);
  if (pending) pending.then(finish);
  else finish();
}

if (test) setImmediate(measureOnce);
else console.log('null');
