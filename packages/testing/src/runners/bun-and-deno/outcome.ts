import { inRootZone } from '@tickzone/core';
import { inMacrotask, isThenable } from '../../clock/real-waits';
import { moveNotesToMessage } from '../../reports/errors';

/** Neither runtime prints what was added to a stack. */
function throwWithNotes(error: unknown): never {
  throw moveNotesToMessage(error);
}

/** The `call` of both runners. An async test lasts one more turn, in which the runtime finds its unhandled rejections. */
export function callAndShowErrors(work: () => unknown): unknown {
  let result: unknown;
  try {
    result = work();
  } catch (error) {
    throwWithNotes(error);
  }
  const pending = result;
  if (!isThenable(pending)) return result;
  return inRootZone(() =>
    pending.then(
      (value) => inMacrotask(() => value),
      (error: unknown) => inMacrotask(() => throwWithNotes(error)),
    ),
  );
}
