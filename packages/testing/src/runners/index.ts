import { addRunner } from '../test/runner';
import { plugInJest } from './jest/adapter';
import { mocha } from './mocha';
import { nodeTest } from './node-test';
import { plugInVitest } from './vitest/adapter';

export { setUpJest } from './jest/adapter';
export * from './vitest/adapter';

export function plugInRunners(): void {
  plugInJest();
  plugInVitest();
  addRunner(mocha);
  addRunner(nodeTest);
}
