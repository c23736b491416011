// The only use of the tree of tests in jest-circus's private state.
import { host } from '@tickzone/core';
import type { AnyFunction } from '../../scopes/call';

export interface CircusHook {
  type: 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll';
  fn: AnyFunction;
  parent: CircusBlock;
  asyncError: Error;
  timeout?: number;
}

export interface CircusTest {
  type: 'test';
  name: string;
  fn: AnyFunction;
  parent: CircusBlock;
  concurrent: boolean;
  failing: boolean;
  status: string | null;
  timeout?: number;
  /** The error made where the test was declared. */
  asyncError: Error;
  errors: unknown[];
}

export interface CircusBlock {
  type: 'describeBlock';
  name: string;
  parent?: CircusBlock;
  children: (CircusBlock | CircusTest)[];
  hooks: CircusHook[];
}

export interface CircusState {
  rootDescribeBlock: CircusBlock;
  currentDescribeBlock: CircusBlock;
  currentlyRunningTest: CircusTest | null;
  hasStarted: boolean;
  seed: number;
  testTimeout: number;
  unhandledErrors: unknown[];
}

/** The state of this test file's run, once circus has loaded. */
export function circusState(): CircusState | undefined {
  return host.jest.run() as CircusState | undefined;
}

export function* descendants(block: CircusBlock): Generator<CircusBlock | CircusTest> {
  yield block;
  for (const child of block.children) {
    if (child.type === 'test') yield child;
    else yield* descendants(child);
  }
}

/** `block` and the blocks around it, the outermost first, without the root. */
export function blocksFromTop(block: CircusBlock | undefined): CircusBlock[] {
  return block?.parent ? [...blocksFromTop(block.parent), block] : [];
}
