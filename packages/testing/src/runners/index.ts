import { plugInBun } from '../runtimes/bun';
import { plugInDeno } from '../runtimes/deno';
import { plugInBunTest } from './bun-and-deno/bun-test';
import { plugInDenoTest } from './bun-and-deno/deno-test';
import { plugInJasmine } from './jasmine/adapter';
import { plugInJest } from './jest/adapter';
import { plugInMocha } from './mocha/adapter';
import { plugInNodeTest } from './node-test/adapter';
import { plugInVitest } from './vitest/adapter';

export { setUpJasmine } from './jasmine/adapter';
export { inJasmine, whenJasmineLoads } from './jasmine/arrival';
export { setUpJest } from './jest/adapter';
export { inMocha, setUpMocha } from './mocha/adapter';
export { setUpNodeTest } from './node-test/adapter';
export * from './vitest/adapter';

export function plugInRunners(): void {
  // Before Jest, so that the calls of jest-jasmine2 are its own.
  plugInJasmine();
  plugInJest();
  plugInVitest();
  plugInMocha();
  plugInBun();
  plugInBunTest();
  plugInDeno();
  plugInDenoTest();
  plugInNodeTest();
}
