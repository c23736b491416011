import co from 'co';
import type { AnyFunction } from '../scopes/call';

/** Jest runs a generator function with co. It has to be our call, or what the function yields would run outside its test's zone. */
export function withoutGenerator(fn: AnyFunction): AnyFunction {
  if (fn.length > 0 || Object.prototype.toString.call(fn) !== '[object GeneratorFunction]') return fn;
  return async function (this: unknown) {
    await co.call(this, fn as () => Generator);
  };
}
