const sleep = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

/** What `work` throws. Fails if it returns. */
function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Expected the call to throw.');
}

/** What `promise` rejects with. Fails if it resolves. */
function rejectionOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('Expected the promise to reject.')),
    (error) => error,
  );
}

/** `file:line` of the caller, `offset` lines on. */
function here(offset = 0) {
  const [, file, line] = /([^/\\]+):(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2]);
  return `${file}:${Number(line) + offset}:`;
}

module.exports = { here, rejectionOf, sleep, thrownBy };
