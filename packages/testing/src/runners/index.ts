import type { Library } from '../scopes/library';
import type { Runner } from '../scopes/runner';
import { BUN_TEST, joinBunTest } from './bun-and-deno/bun-test';
import { DENO_TEST, joinDenoTest } from './bun-and-deno/deno-test';
import { JASMINE, joinJasmine } from './jasmine/adapter';
import { JEST, joinJest } from './jest/adapter';
import { joinMocha, MOCHA } from './mocha/adapter';
import { joinNodeTest, NODE_TEST } from './node-test/adapter';
import { joinVitest, VITEST, VITEST_FEATURES } from './vitest/adapter';

export { setUpJasmine } from './jasmine/adapter';
export { setUpJest } from './jest/adapter';
export { setUpMocha } from './mocha/adapter';
export { setUpNodeTest } from './node-test/adapter';
export { reachOldVitest, setUpVitest } from './vitest/adapter';

/** Jasmine comes before Jest, so that the calls of jest-jasmine2 are its own. */
export const RUNNERS: readonly Runner[] = [
  JASMINE,
  JEST,
  VITEST,
  MOCHA,
  BUN_TEST,
  DENO_TEST,
  NODE_TEST,
].filter((runner) => runner !== undefined);

/** What runners offer to tests, and has to work on the clock. */
export const RUNNER_FEATURES: readonly Library[] = VITEST_FEATURES;

/** Finds the runner of this process, and works with it as far as is possible with no set-up file. */
export function joinRunner(): void {
  for (const join of [joinJasmine, joinJest, joinVitest, joinMocha, joinBunTest, joinDenoTest, joinNodeTest])
    join();
}
