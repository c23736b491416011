exports.retry = async function retry(task) {
  for (;;) {
    try {
      return await task();
    } catch {
      await new Promise((resolve) => setTimeout(resolve, 60_000));
    }
  }
};
