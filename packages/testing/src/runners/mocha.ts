import { inPackages } from '../reports/frames';
import type { Runner } from '../test/runner';

/** What Mocha gives a test or a hook as `this`. */
interface MochaContext {
  test?: { timedOut?: boolean };
}

const isFrame = inPackages('mocha');

export const mocha: Runner = {
  isFrame,
  callsTests: isFrame,
  passesDone: () => true,
  timeoutSign({ self }) {
    const runnable = (self as MochaContext | undefined)?.test;
    return runnable && (() => runnable.timedOut === true);
  },
};
