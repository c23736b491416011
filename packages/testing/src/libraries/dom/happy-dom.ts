import { isIn } from '../../authors/author';
import type { Library } from '../../scopes/library';

/** These set a timer for their caller. They count as a dependency, since a window's zero timeouts share one timer, which must never be cancelled. */
const WINDOW_TIMERS = ['setTimeout', 'setInterval', 'requestAnimationFrame'];

export const HAPPY_DOM: Library = {
  siteRule: (site) =>
    isIn(site, 'happy-dom') && !WINDOW_TIMERS.includes(site.name) ? 'plumbing' : undefined,
};
