// Angular without `tickzone/compat`. What stands in for zone.js is in zone-js/.
import { Zone } from '@tickzone/core';
import type { SiteRule } from '../authors/author';
import { isBundled } from '../authors/own-code';
import { isDependency } from '../authors/packages';
import type { Site } from '../authors/trace';
import type { Library } from '../scopes/library';

/** TestBed imports Angular's compiler, which makes this global. */
function isLoaded(): boolean {
  return (globalThis as { ng?: unknown }).ng !== undefined;
}

/**
 * Where a zone has the property `FakeAsyncTestZoneSpec`, a CDK harness calls Angular's `flush()` instead of waiting for
 * its fixture. That throws unless zone.js's helpers are there, and would run every timer if they were.
 */
export function wouldMisleadAngular(): boolean {
  return isLoaded() && !(Zone.__symbol__('fakeAsyncTest') in Zone);
}

/** A bundle does not tell whose a function is. */
function isUsers({ file, isOwn }: Site): boolean {
  return !isBundled && !isOwn && file !== '' && !file.startsWith('node:') && !isDependency(file);
}

/** TestBed tears a test down in a hook of its own, after the test's. No test can run or clear what a library sets then. */
const siteRule: SiteRule = (site, task, sites) => {
  if (!task || !isLoaded() || isUsers(site)) return undefined;
  const teardown = sites.findIndex(({ name }) => name === 'resetTestingModule');
  return teardown > sites.indexOf(site) && !sites.slice(0, teardown).some(isUsers) ? 'teardown' : undefined;
};

export const ANGULAR: Library = { siteRule };
