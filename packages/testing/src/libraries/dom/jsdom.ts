import { isIn, type SiteRule } from '../../authors/author';
import type { Library } from '../../scopes/library';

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

export const JSDOM: Library = { siteRule };
