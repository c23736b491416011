// Native async/await that nothing compiles.
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

exports.loadWithRetry = async function loadWithRetry(load, attempts = 3) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await load();
    } catch (error) {
      if (attempt === attempts) throw error;
      await sleep(60_000);
    }
  }
};
