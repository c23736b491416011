import { nodeHost, patches } from '@tickzone/core';
import { misuse } from '../../reports/misuse';
import { abortSign, activeRunner, runWith, type Runner } from '../../scopes/runner';
import { runWithoutSetUp } from '../no-set-up';
import { Outline } from '../../driver/outline';
import { isUnderstood, onFirstTest, openSuite, type NodeTest } from './internals';
import { NodeTests } from './tests';

const isFrame = (frame: string): boolean => frame.includes('node:internal/test_runner');

export const NODE_TEST: Runner = {
  name: 'node-test',
  isFrame,
  callsTests: isFrame,
  passesDone: () => true,
  timeoutSign: ({ args: [context] }) => abortSign(context),
};

export function joinNodeTest(): void {
  // `node --test` sets it for the process of each file, whose own children inherit it.
  if (nodeHost?.name !== 'node' || !nodeHost.process.env['NODE_TEST_CONTEXT'] || activeRunner()) return;
  patches.whenLoaded('test', () => runWithoutSetUp(NODE_TEST, /\bTest\.runInAsyncScope \(node:/));
}

/** Runs every test and hook of node:test's in a scope. */
export function setUpNodeTest(): void {
  if (!nodeHost || (activeRunner() ?? NODE_TEST).name !== NODE_TEST.name) {
    throw misuse(
      'tickzone/node-test is for node --import tickzone/node-test --test. Each other runner has a set-up file of its own.',
    );
  }
  if (activeRunner()?.useFakeAsync) return;
  const outline = new Outline();
  const tests = new NodeTests(outline);
  let known: NodeTest | undefined;
  runWith({
    ...NODE_TEST,
    ...outline.members(tests.driver, () => known && openSuite(known)),
    timeLimit: (invocation) => tests.timeLimit(invocation),
  });
  tests.driver.beginFile();
  onFirstTest((prototype) => {
    // What an async hook throws ends the process, with this message.
    if (!isUnderstood(prototype)) {
      throw misuse(
        `Tickzone cannot reach the tests of node:test in Node ${nodeHost!.process.version}. Drop the set-up file, and wrap each test in fakeAsync().`,
      );
    }
    tests.wrap((known = prototype));
  });
}
