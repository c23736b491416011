import { patches } from '@tickzone/core';
import { openLedgers } from './operation';

/** Calls `observer` whenever the method returns while some test's I/O is watched. */
export function afterCall<T extends object>(
  prototype: T,
  name: string,
  observer: (target: T, args: unknown[]) => void,
): void {
  patches.shared(prototype, name, (original) => {
    return function (this: unknown, ...args) {
      const result = original.apply(this, args);
      if (openLedgers.size > 0) observer(this as T, args);
      return result;
    };
  });
}
