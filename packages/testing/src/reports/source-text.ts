import type { Callback } from '@tickzone/core';

/** The function's own code, whatever its `toString` says. All closures of one function share it. */
export function sourceText(callback: Callback): string {
  return Function.prototype.toString.call(callback);
}
