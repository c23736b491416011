import pRetry from 'p-retry';

/** Succeeds at the third try, after 1 s and 2 s of back-off that a dependency awaits natively. */
export function loadWithRetry(): Promise<string> {
  return pRetry((attempt) => {
    if (attempt < 3) throw new Error('busy');
    return `try ${attempt}`;
  });
}
