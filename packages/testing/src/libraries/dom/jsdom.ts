import { host, nodeHost, patches } from '@tickzone/core';
import { declarePlumbing } from '../../clock/ownership';
import { currentClock } from '../../clock/zone-keys';
import { inPackages, lookPastFrames } from '../../reports/frames';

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

const isJsdom = inPackages('jsdom');
const WINDOW = /[\\/]jsdom[\\/]browser[\\/]Window\.js/;

/** Whether, given the frame that set it, a timer is behind a window's `setTimeout`, `setInterval` or `requestAnimationFrame`. */
export function isJsdomWindowTimer(frame: string, callback: { name: string }, periodic: boolean): boolean {
  return WINDOW.test(frame) && (periodic || callback.name === 'task');
}

export function plugInJsdom(): void {
  patchEventTimeStamp();
  // Every other timer of jsdom's puts off an event, such as `storage` or `message`, or is a timeout that nobody can clear.
  declarePlumbing({
    isFrame: (frame, { callback, data }) =>
      isJsdom(frame) && !isJsdomWindowTimer(frame, callback, data?.isPeriodic === true),
    deferral: true,
  });
  lookPastFrames((frame) => WINDOW.test(frame));
}
