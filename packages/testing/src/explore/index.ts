export { explore, type ExploreOptions } from './explore';
export { latency } from './latency';
