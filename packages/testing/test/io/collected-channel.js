// Run with --expose-gc. Tickzone subscribes to a channel just after its predecessor was collected, and before that is finalised.
const { channel } = require('node:diagnostics_channel');
const { setTimeout: sleep } = require('node:timers/promises');
const { waitForAsync } = require('tickzone/testing');

async function main() {
  channel('worker_threads');
  await sleep(1);
  globalThis.gc();
  let exited = false;
  await waitForAsync(async () => {
    await sleep(20);
    const { Worker } = require('node:worker_threads');
    new Worker('setTimeout(() => {}, 100)', { eval: true }).on('exit', () => (exited = true));
  })();
  console.log({ exited });
}

main();
