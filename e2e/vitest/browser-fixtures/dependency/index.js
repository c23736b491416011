// A CommonJS package, which Vite bundles before it serves it.
exports.retry = async function retry(attempt, delay) {
  for (;;) {
    await null;
    if (await attempt()) return;
    await new Promise((resolve) => setTimeout(resolve, delay));
  }
};
