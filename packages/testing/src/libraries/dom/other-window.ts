// A window that is not the global object, as with global-jsdom, has timers of its own on top of Node's. They catch
// what a callback throws, repeat by setting a new timeout, and share one interval among all frames. On a virtual
// clock they are set on the clock itself instead, as they are where the window is the global object.
import { host, patches, Zone } from '@tickzone/core';
import { profile } from '../../base/profile';
import type { Library } from '../../scopes/library';
import { route, type Functions, type OffClock } from '../foreign/route';

const CLEARED_BY = {
  setTimeout: 'clearTimeout',
  setInterval: 'clearInterval',
  requestAnimationFrame: 'cancelAnimationFrame',
} as const;

const globals = globalThis as unknown as Functions;
const routed = new WeakSet<object>();

function routePair(window: Functions, set: keyof typeof CLEARED_BY): void {
  const clear = CLEARED_BY[set];
  const theirs = { [set]: window[set], [clear]: window[clear] };
  const isPatched = theirs[set] === globals[set] && Zone.__symbol__(set) in globals;
  // Fake timers that were installed on the window keep what is set through them.
  if (!theirs[set] || !theirs[clear] || isPatched || 'clock' in theirs[set]) return;
  const ours = { [set]: theirs[set].bind(window), [clear]: theirs[clear].bind(window) };
  patches.timer(ours, set);

  const clearEither: OffClock = ([handle], original) =>
    host.isStandInHandle(handle) ? ours[clear]!(handle) : original();
  route(window, set, (_, args) => ours[set]!(...args));
  route(window, clear, (_, args, original) => clearEither(args, original), clearEither);
  // Copies that were made after we loaded.
  for (const name of [set, clear]) if (globals[name] === theirs[name]) globals[name] = window[name];
}

function routeOnce(window: object, setters: string[]): void {
  if (window === globalThis || routed.has(window)) return;
  routed.add(window);
  for (const set of setters) routePair(window as Functions, set as keyof typeof CLEARED_BY);
}

function routeWindow(): void {
  const { window } = globalThis as { window?: { document?: unknown } };
  if (window?.document) routeOnce(window, Object.keys(CLEARED_BY));
}

/**
 * Vitest copies a window's members to the global object, and has the document name that as its window. happy-dom goes
 * on setting the timers of its animations and events on the true one, which took Node's before we loaded.
 */
function routeHiddenWindow(): void {
  const { document } = globalThis as { document?: object };
  if (!document || !Object.hasOwn(document, 'defaultView') || !profile().libraryTerms.takesOuterTimers)
    return;
  const window = Reflect.get(Object.getPrototypeOf(document) as object, 'defaultView', document) as
    object | null;
  if (window && 'happyDOM' in window) routeOnce(window, ['setTimeout']);
}

export const OTHER_WINDOW: Library = {
  install: routeWindow,
  otherClock: {
    join() {
      routeWindow();
      routeHiddenWindow();
    },
    update: routeWindow,
  },
};
