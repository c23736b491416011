import { isIn } from '../authors/author';
import type { Site } from '../authors/trace';
import type { Library } from '../scopes/library';

function isSpy(site: Site): boolean {
  if (isIn(site, 'vitest')) return /\/spy\b/.test(site.file);
  return isIn(site, 'jest-mock', 'tinyspy', '@vitest/spy', 'sinon', 'jasmine-core');
}

/** A spy on `setTimeout` is not who set the timer. */
export const SPIES: Library = { siteRule: (site) => (isSpy(site) ? 'relay' : undefined) };
