export { explore, type ExploreOptions } from './explore';
export { choose } from './choices/choose';
export { latency, type LatencyOptions } from './choices/latency';
export type { ExploreSummary } from './summary';
