/** Calls `load` until it succeeds, a minute apart, at most `attempts` times. */
export function loadWithRetry<T>(load: () => Promise<T>, attempts?: number): Promise<T>;
