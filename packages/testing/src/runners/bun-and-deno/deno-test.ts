// `deno test`.
import { inRootZone, nodeHost } from '@tickzone/core';
import { isThenable } from '../../clock/real-waits';
import { isOfDeno } from '../../runtimes/deno';
import { watchOps } from '../../runtimes/deno-ops';
import { abortSign, activeRunner, runWith, type Runner } from '../../scopes/runner';
import { orderByLine } from './line-order';
import { callAndShowErrors } from './outcome';

/** `Deno.test`, its `node:test`, and the `describe` and `it` of its standard library. */
const TEST_CALLER = /^ext:(?:cli\/40_test\.js|deno_node\/testing\.ts)|\/@std\/testing\/.*_test_suite\.ts/;

const runner: Runner = {
  name: 'deno',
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

export const DENO_TEST = nodeHost?.name === 'deno' ? runner : undefined;

export function joinDenoTest(): void {
  if (!DENO_TEST) return;
  const { Deno } = globalThis as unknown as { Deno: { mainModule: string; test: { name: string } } };
  // Outside `deno test` it is a stub of another name.
  if (activeRunner() || Deno.test.name !== 'test') return;
  const byLine = orderByLine(
    () => Deno.mainModule,
    () => false,
  );
  runWith({ ...DENO_TEST, ...byLine, testFile: () => Deno.mainModule });
}
