import type { AnyFunction } from '../scopes/call';

/** Gives `wrapper` the length of `fn`, which tells a runner whether to pass `done`. */
export function withLengthOf(fn: AnyFunction, wrapper: AnyFunction): AnyFunction {
  return Object.defineProperty(wrapper, 'length', { value: fn.length });
}
