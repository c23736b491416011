import { host, nodeHost, patches } from '@tickzone/core';
import { declarePlumbing } from '../clock/ownership';
import { currentClock } from '../clock/zone-keys';
import { inPackages } from '../reports/frames';

/**
 * jsdom stamps an event by assigning the `Date.now()` of its own realm, which in a sandbox is not ours.
 * Node and browsers stamp theirs out of reach.
 */
function patchEventTimeStamp(): void {
  if (!nodeHost?.sandboxed || !('document' in globalThis)) return;
  const sample = host.jsdomImplementationOf(new Event(''));
  if (!sample || !Object.hasOwn(sample, 'timeStamp')) return;

  function stamp(this: unknown, real: unknown): void {
    const value = currentClock()?.wallNow ?? real;
    Object.defineProperty(this, 'timeStamp', { value, writable: true, enumerable: true, configurable: true });
  }
  patches.property(Object.getPrototypeOf(sample) as object, 'timeStamp', { set: stamp });
}

/** Also happy-dom, which stands in for the same host. */
export function plugInJsdom(): void {
  patchEventTimeStamp();
  declarePlumbing({ isFrame: inPackages('jsdom|happy-dom') });
}
