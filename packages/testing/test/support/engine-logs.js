// Prints what the unpatched engine logs for each random program. Timers are a sorted list, each run from a
// real macrotask, because the host's own timers order equal deadlines by luck.
const { compile, randomProgram } = require('./random-program');

const [count, mode] = process.argv.slice(2);
const unhandled = [];
process.on('unhandledRejection', (reason, promise) => unhandled.push(promise));
process.on('rejectionHandled', (promise) => unhandled.splice(unhandled.indexOf(promise), 1));
const inMacrotask = (work) => new Promise((resolve) => setImmediate(() => (work(), setImmediate(resolve))));

async function outcomeOf(seed) {
  const { entries, start } = compile(randomProgram(seed, { native: mode === 'native' }));
  const timers = [];
  let now = 0;
  await inMacrotask(() =>
    start((callback, delay, ...args) => timers.push({ due: now + delay, callback, args })),
  );
  while (timers.length > 0) {
    const timer = timers.sort((a, b) => a.due - b.due).shift();
    now = timer.due;
    await inMacrotask(() => timer.callback(...timer.args));
  }
  return { entries, hasUnhandled: unhandled.splice(0).length > 0 };
}

(async () => {
  const outcomes = [];
  for (let seed = 1; seed <= Number(count); seed++) outcomes.push(await outcomeOf(seed));
  process.stdout.write(JSON.stringify(outcomes));
})();
