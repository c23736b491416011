// `deno test`.
import { inRootZone, nodeHost } from '@tickzone/core';
import { isThenable } from '../../clock/real-waits';
import { isOfDeno } from '../../runtimes/deno';
import { watchOps } from '../../runtimes/deno-ops';
import { abortSign, activateRunner, activeRunner, addRunner, type Runner } from '../../scopes/runner';
import { orderByLine } from './line-order';
import { callAndShowErrors } from './outcome';

/** `Deno.test`, its `node:test`, and the `describe` and `it` of its standard library. */
const TEST_CALLER = /^ext:(?:cli\/40_test\.js|deno_node\/testing\.ts)|\/@std\/testing\/.*_test_suite\.ts/;

const runner: Runner = {
  isFrame: (frame) => isOfDeno(frame) || TEST_CALLER.test(frame),
  callsTests: (frame) => TEST_CALLER.test(frame),
  passesDone: () => true,
  timeoutSign: ({ args: [context] }) => abortSign(context),
  call(work) {
    const stopWatching = watchOps();
    let result: unknown;
    try {
      result = callAndShowErrors(work);
      return isThenable(result)
        ? inRootZone(() => (result as Promise<unknown>).finally(stopWatching))
        : result;
    } finally {
      if (!isThenable(result)) stopWatching();
    }
  },
};

export function plugInDenoTest(): void {
  if (nodeHost?.name !== 'deno') return;
  const { Deno } = globalThis as unknown as { Deno: { mainModule: string; test: { name: string } } };
  addRunner(runner);
  // Outside `deno test` it is a stub of another name.
  if (activeRunner() || Deno.test.name !== 'test') return;
  activateRunner(runner);
  orderByLine(
    () => Deno.mainModule,
    () => false,
  );
}
