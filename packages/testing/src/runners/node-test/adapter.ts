import { nodeHost, patches } from '@tickzone/core';
import { misuse } from '../../reports/misuse';
import { abortSign, activateRunner, activeRunner, addRunner, type Runner } from '../../scopes/runner';
import { activateWithoutSetUp } from '../no-set-up';
import { Outline } from '../outline';
import { isUnderstood, onFirstTest, openSuite, type NodeTest } from './internals';
import { NodeTests } from './tests';

const isFrame = (frame: string): boolean => frame.includes('node:internal/test_runner');

const nodeTest: Runner = {
  isFrame,
  callsTests: isFrame,
  passesDone: () => true,
  timeoutSign: ({ args: [context] }) => abortSign(context),
};

export function plugInNodeTest(): void {
  addRunner(nodeTest);
  // `node --test` sets it for the process of each file, whose own children inherit it.
  if (nodeHost?.name !== 'node' || !nodeHost.process.env['NODE_TEST_CONTEXT'] || activeRunner()) return;
  patches.whenLoaded('test', () => activateWithoutSetUp(nodeTest, /\bTest\.runInAsyncScope \(node:/));
}

/** Runs every test and hook of node:test's in a `TestRun`. */
export function setUpNodeTest(): void {
  if (nodeTest.useFakeAsync) return;
  if (!nodeHost || (activeRunner() ?? nodeTest) !== nodeTest) {
    throw misuse(
      'tickzone/node-test is for node --import tickzone/node-test --test. Each other runner has a set-up file of its own.',
    );
  }
  const outline = new Outline<NodeTest>();
  let known: NodeTest | undefined;
  nodeTest.useFakeAsync = (options) => outline.useFakeAsync(known && openSuite(known), options);
  activateRunner(nodeTest);
  onFirstTest((prototype) => {
    // What an async hook throws ends the process, with this message.
    if (!isUnderstood(prototype)) {
      throw misuse(
        `Tickzone cannot reach the tests of node:test in Node ${nodeHost!.process.version}. Drop the set-up file, and wrap each test in fakeAsync().`,
      );
    }
    const tests = new NodeTests((known = prototype), nodeTest, outline);
    nodeTest.timeLimit = (invocation) => tests.timeLimit(invocation);
    tests.wrap();
  });
}
