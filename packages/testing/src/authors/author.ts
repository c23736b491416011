// Who set a timer. The answer is a function of the engine's call sites, and of nothing that a tool can rewrite.
import { TimerTask, type Task } from '@tickzone/core';
import { isBundled } from './own-code';
import { isDependency, packageOf } from './packages';
import type { Site } from './trace';

/**
 * What a call site has to do with a timer:
 * - `relay`: it only passed the call on, as a spy does;
 * - `plumbing`: the host, or a library that acts as one, set the timer for itself. It goes on the clock;
 * - `real-time plumbing`: the same, but the timer looks after something real, such as a socket, and stays off the clock;
 * - `teardown`: plumbing that a framework set off as it cleared up after a test. Only this is known in a bundle too.
 */
export type SitePart = 'relay' | 'plumbing' | 'real-time plumbing' | 'teardown';

/** What is known of one library. `sites` is the whole stack, and `task` is missing where the work is no timer. */
export type SiteRule = (site: Site, task: Task | undefined, sites: readonly Site[]) => SitePart | undefined;

declare module '../base/profile' {
  interface Profile {
    /** The first that has an answer for a site decides. */
    readonly siteRules: readonly SiteRule[];
  }
}

export interface Author {
  readonly kind: 'user' | 'dependency' | 'plumbing';
  readonly keepsRealTime: boolean;
  /** The call that set the timer, if the stack shows it. */
  readonly setter: Site | undefined;
}

export const USER: Author = { kind: 'user', keepsRealTime: false, setter: undefined };

/** Whether the site is in one of these packages, under whichever name it is installed or linked. */
export function isIn(site: Site, ...packages: string[]): boolean {
  return packageOf(site.file)?.names.some((name) => packages.includes(name)) === true;
}

/** Whether the timer only asks for the next chance to run: an immediate, a frame, an idle callback, or a timeout of 1 ms or less. */
export function isShort(task: Task): task is TimerTask {
  return task instanceof TimerTask && !task.kind.periodic && !(task.data.delay! > 1);
}

/** The part that `site` had in setting `task`. With none, the site is ordinary code. */
export function partOf(
  site: Site,
  task: Task | undefined,
  sites: readonly Site[],
  rules: readonly SiteRule[],
): SitePart | undefined {
  if (site.isOwn || site.file === '') return 'relay';
  for (const rule of rules) {
    const part = rule(site, task, sites);
    if (part) return part;
  }
  // Node calls a function for whoever handed it over. The spec of an inner zone, such as Angular's, hands a task on.
  return site.file.startsWith('node:') || site.name === 'onScheduleTask' ? 'relay' : undefined;
}

/** The author is the innermost call that did more than pass the timer on. In a bundle, that counts as the user. */
export function authorOf(sites: readonly Site[], task: Task | undefined, rules: readonly SiteRule[]): Author {
  for (const setter of sites) {
    const part = partOf(setter, task, sites, rules);
    if (part === 'relay') continue;
    const kind =
      isBundled && part !== 'teardown'
        ? 'user'
        : part
          ? 'plumbing'
          : isDependency(setter.file)
            ? 'dependency'
            : 'user';
    return { kind, keepsRealTime: kind === 'plumbing' && part === 'real-time plumbing', setter };
  }
  return USER;
}
