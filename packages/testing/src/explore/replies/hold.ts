import { Zone } from '@tickzone/core';
import { Decider } from '../choices/decider';
import { startWait } from '../choices/latency';

const IN_REQUEST_KEY = 'tickzone.inRequest';

/** Whether a request that the calling code makes is to get latency. */
export function holdsReplies(): boolean {
  return Decider.current()?.replies !== undefined && Zone.current.get(IN_REQUEST_KEY) !== true;
}

/** Runs `send`. The requests that it makes in turn, as a polyfill or a mock that passes one on does, get no latency. */
export function asOneRequest<T>(send: () => T): T {
  return Zone.current.fork({ name: 'request', properties: { [IN_REQUEST_KEY]: true } }).run(send);
}

/**
 * Begins the latency of a request, where `holdsReplies`. Calls `release` once that is over, and returns a function
 * that cancels it. It counts from the request, since the order in which real replies arrive does not repeat.
 */
export function startLatency(method: unknown, url: unknown, release: () => void): () => void {
  const decider = Decider.current()!;
  const [min, max] = decider.replies!;
  const title = `${String(method ?? 'GET').toUpperCase()} ${String(url)}`;
  // The test has no handle to clear it with, so it is no leak.
  return startWait(decider.lengthOf({ min, max, title, isReply: true }), release, true);
}
