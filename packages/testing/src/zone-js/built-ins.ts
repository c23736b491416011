// What suites can see of zone.js in the language's built-ins.
import { patches } from '@tickzone/core';

/**
 * zone.js wraps this method. V8 then names an object `[object Object]` in its messages, not
 * `#<Object>`, and suites match on those messages.
 */
export function wrapObjectToString(): void {
  const original = Object.prototype.toString;
  const { toString } = {
    toString(this: unknown): string {
      return original.call(this);
    },
  };
  patches.property(Object.prototype, 'toString', { value: toString, writable: true });
}

/** zone.js's own `any` and `allSettled` need no `this`, so they work as callbacks and when destructured. */
export function detachPromiseStatics(): void {
  for (const name of ['any', 'allSettled']) {
    patches.method(Promise, name, (original) => {
      return function (this: unknown, ...args) {
        return original.apply(typeof this === 'function' ? this : Promise, args);
      };
    });
  }
}
