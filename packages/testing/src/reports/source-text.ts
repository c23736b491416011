import { Zone, type Callback } from '@tickzone/core';

const prototype = Function.prototype as unknown as Record<string, ((this: Callback) => string) | undefined>;
/** The engine's own, which costs half as much as the patched one. */
const toString = prototype[Zone.__symbol__('toString')] ?? prototype.toString;

/** The function's own code, whatever its `toString` says. All closures of one function share it. It is for wording reports, never for a verdict. */
export function sourceText(callback: Callback): string {
  return toString.call(callback);
}
