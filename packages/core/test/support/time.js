const { setTimeout: sleepOnHost } = require('node:timers/promises');

/** Waits on a timer of the calling zone. */
exports.sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits on a timer that no zone sees. */
exports.pause = (ms = 5) => Zone.root.run(() => sleepOnHost(ms));
