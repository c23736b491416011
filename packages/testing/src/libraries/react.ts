import { isIn, isShort } from '../authors/author';
import type { Library } from '../scopes/library';

/** React's scheduler asks for one short timer at a time, and so does `act`, which has a queue of its own. */
export const REACT: Library = {
  siteRule: (site, task) =>
    task && isShort(task) && isIn(site, 'scheduler', 'react') ? 'plumbing' : undefined,
};
