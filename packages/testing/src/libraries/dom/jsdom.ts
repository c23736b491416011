import { host, nodeHost, patches } from '@tickzone/core';
import { isIn, type SiteRule } from '../../authors/author';
import { currentClock } from '../../clock/zone-keys';
import type { Library } from '../../scopes/library';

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

const WINDOW = /[\\/]jsdom[\\/]browser[\\/]Window\.js/;

/** Whether, given the file that set it, a timer is behind a window's `setTimeout`, `setInterval` or `requestAnimationFrame`. */
export function isJsdomWindowTimer(file: string, callback: { name: string }, periodic: boolean): boolean {
  return WINDOW.test(file) && (periodic || callback.name === 'task');
}

/** Every timer but a window's puts off an event, such as `storage` or `message`, or is a timeout that nobody can clear. */
const siteRule: SiteRule = (site, task) => {
  if (!isIn(site, 'jsdom')) return undefined;
  const isWindows = task
    ? isJsdomWindowTimer(site.file, task.callback, task.data?.isPeriodic === true)
    : WINDOW.test(site.file);
  return isWindows ? 'relay' : 'plumbing';
};

export const JSDOM: Library = { install: patchEventTimeStamp, siteRule };
