import { patchRandom } from './run/math-random';

export { explore, type ExploreOptions } from './explore';
export { choose } from './choices/choose';
export { latency, type LatencyOptions } from './choices/latency';
export type { ExploreSummary } from './summary';

// Now, so that a module that keeps `Math.random` at import gets the patched one.
patchRandom();
