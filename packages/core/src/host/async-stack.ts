// The only use of `process._fatalException`, which Node calls for an uncaught exception. A `nextTick` callback that
// throws leaves its entry on Node's stack of async ids. Unless that function clears the stack, Node aborts.
import { nodeHost } from './node';

/** Call after catching what a `nextTick` callback threw out of a drain. Returns whether it is safe to go on. */
export function repairAsyncStack(error: unknown): boolean {
  const process = nodeHost?.realProcess as (NodeJS.Process & { _fatalException?: unknown }) | undefined;
  if (typeof process?._fatalException !== 'function') return false;
  // No listener is to hear of it yet, and with none Node would exit.
  const emit = Object.getOwnPropertyDescriptor(process, 'emit');
  Object.defineProperty(process, 'emit', { value: () => true, configurable: true });
  try {
    process._fatalException(error, false);
  } finally {
    if (emit) Object.defineProperty(process, 'emit', emit);
    else Reflect.deleteProperty(process, 'emit');
  }
  return true;
}
