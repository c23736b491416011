import { patchRandom } from './math-random';

export { explore, type ExploreOptions } from './explore';
export { latency } from './latency';
export type { ExploreSummary } from './summary';

// Now, so that a module that keeps `Math.random` at import gets the patched one.
patchRandom();
