import { patches, type HostFunction } from '@tickzone/core';
import { openLedgers } from './operation';

type Observer<T> = (target: T, args: unknown[], result?: unknown) => void;

/** Calls `observer` whenever the method returns while some test's I/O is watched. */
export function afterCall<T extends object>(prototype: T, name: string, observer: Observer<T>): void {
  patches.shared(prototype, name, (original) => {
    return function (this: unknown, ...args) {
      const result = original.apply(this, args);
      if (openLedgers.size > 0) observer(this as T, args, result);
      return result;
    };
  });
}

/** The same, ahead of the method. */
export function beforeCall<T extends object>(prototype: T, name: string, observer: Observer<T>): void {
  patches.shared(prototype, name, (original) => {
    return function (this: unknown, ...args) {
      if (openLedgers.size > 0) observer(this as T, args);
      return original.apply(this, args);
    };
  });
}

/** Has `call` make each call of one object's method. */
export function tap(
  target: object,
  name: string,
  call: (method: HostFunction, args: unknown[]) => unknown,
): void {
  const method = (target as Record<string, HostFunction>)[name]!;
  const value = (...args: unknown[]): unknown => call(method, args);
  Reflect.defineProperty(target, name, { value, configurable: true, writable: true });
}
