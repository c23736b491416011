const { setTimeout: sleepOnHost } = require('node:timers/promises');

/** Waits on a timer of the calling zone. */
exports.sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits on a timer that no zone sees. */
exports.pause = (ms = 5) => Zone.root.run(() => sleepOnHost(ms));

/** Waits, outside every zone, until `condition` holds. */
exports.until = async (condition) => {
  for (let waited = 0; !condition(); waited++) {
    if (waited === 3000) throw new Error(`Gave up waiting for ${condition}`);
    await exports.pause(1);
  }
};
