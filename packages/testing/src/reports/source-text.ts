import { Zone, type Callback } from '@tickzone/core';

const prototype = Function.prototype as unknown as Record<string, ((this: Callback) => string) | undefined>;
/** The engine's own. A loop of `await sleep(1)` asks in each round, and the patched one costs twice as much. */
const toString = prototype[Zone.__symbol__('toString')] ?? prototype.toString;

/** The function's own code, whatever its `toString` says. All closures of one function share it. */
export function sourceText(callback: Callback): string {
  return toString.call(callback);
}
