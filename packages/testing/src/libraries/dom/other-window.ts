// A window that is not the global object, as with global-jsdom, has timers of its own on top of Node's. They catch
// what a callback throws, repeat by setting a new timeout, and share one interval among all frames. On a virtual
// clock they are set on the clock itself instead, as they are where the window is the global object.
import { host, patches, Zone } from '@tickzone/core';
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

function routeWindow(): void {
  const { window } = globalThis as { window?: { document?: unknown } };
  if (!window || window === globalThis || routed.has(window) || !window.document) return;
  routed.add(window);
  for (const set of Object.keys(CLEARED_BY)) routePair(window as Functions, set as keyof typeof CLEARED_BY);
}

export const OTHER_WINDOW: Library = {
  install: routeWindow,
  otherClock: { join: routeWindow, update: routeWindow },
};
