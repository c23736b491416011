import { jsdomImplementationOf, nodeHost, replaceProperty } from '@tickzone/core';
import { currentFakeAsync } from '../specs/zone-keys';

/**
 * jsdom stamps an event by assigning the `Date.now()` of its own realm, which in a sandbox is not ours.
 * Node and browsers stamp theirs out of reach.
 */
export function patchEventTimeStamp(): void {
  if (!nodeHost?.sandboxed || !('document' in globalThis)) return;
  const sample = jsdomImplementationOf(new Event(''));
  if (!sample || !Object.hasOwn(sample, 'timeStamp')) return;

  function stamp(this: unknown, real: unknown): void {
    const value = currentFakeAsync()?.clock.wallNow ?? real;
    Object.defineProperty(this, 'timeStamp', { value, writable: true, enumerable: true, configurable: true });
  }
  replaceProperty(Object.getPrototypeOf(sample) as object, 'timeStamp', { set: stamp });
}
