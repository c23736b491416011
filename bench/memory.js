// Prints, as JSON, the heap that a million pending timers take and its growth over ten million interval firings.
const { discardPeriodicTasks, fakeAsync, tick } = require('tickzone/testing');

function heapMb() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

function expectCalls(actual, expected) {
  if (actual !== expected) throw new Error(`${actual} of ${expected} callbacks ran.`);
}

const millionTimers = fakeAsync(() => {
  let calls = 0;
  for (let i = 0; i < 1e6; i++) setTimeout(() => calls++, 1 + ((i * 7919) % 100_003));
  const heap = heapMb();
  tick(200_000);
  expectCalls(calls, 1e6);
  return heap;
});

const intervalGrowth = fakeAsync(() => {
  const heaps = [];
  let calls = 0;
  setInterval(() => ++calls % 1e6 === 0 && heaps.push(heapMb()), 1);
  tick(1e7);
  discardPeriodicTasks();
  expectCalls(calls, 1e7);
  return heaps.at(-1) - heaps[0];
});

console.log(JSON.stringify({ intervalGrowth: intervalGrowth(), millionTimers: millionTimers() }));
