// Jasmine calls synchronous steps back to back, starting from a microtask. We leave that microtask once, and hand
// each result back from where the engine can be drained, so that nothing runs between two such steps, as without us.
import { host, nodeHost } from '@tickzone/core';
import { isThenable } from '../../clock/real-waits';
import { hideOwnFrames } from '../../reports/misuse';
import { nextStep } from '../../scopes/conventions';
import { relayDone, type Done } from '../../scopes/done';
import { isReport } from '../one-error';

export interface JasmineDone extends Done {
  fail(error?: unknown): void;
}

type Settle = (value: unknown) => void;

/** Calls the user's function. */
export type Enter = (args: unknown[]) => unknown;

const BOTH_WAYS =
  'An asynchronous before/it/after function took a done callback but also returned a promise. ' +
  'Either remove the done callback or do not return a promise.';

let isOnOwnStack = false;

function onOwnStack(work: () => void): void {
  nextStep(() => {
    isOnOwnStack = true;
    try {
      work();
    } finally {
      isOnOwnStack = false;
    }
  });
}

/** Karma prints the stack of a report after its message, though it holds nothing else. */
export function forJasmine(error: unknown): unknown {
  if (!nodeHost && isReport(error)) Reflect.set(error, 'stack', '');
  return hideOwnFrames(error);
}

function call(enter: Enter, args: unknown[]): unknown {
  try {
    return enter(args);
  } catch (error) {
    throw forJasmine(error);
  }
}

/** Unlike a promise, it calls Jasmine back on the spot. */
function thenable(then: (resolve: Settle, reject: Settle) => void): object {
  return { then };
}

function handBack(result: PromiseLike<unknown>, resolve: Settle, reject: Settle): void {
  if (!nodeHost) return void result.then(resolve, (error: unknown) => reject(forJasmine(error)));
  result.then(
    (value) => onOwnStack(() => resolve(value)),
    (error: unknown) => onOwnStack(() => reject(forJasmine(error))),
  );
}

/** For a function that takes no `done`. */
export function runPlain(enter: Enter): unknown {
  // A browser's engine cannot be drained from anywhere.
  if (isOnOwnStack || !nodeHost) {
    const result = call(enter, []);
    return isThenable(result) ? thenable((resolve, reject) => handBack(result, resolve, reject)) : result;
  }
  return thenable((resolve, reject) =>
    onOwnStack(() => {
      let result: unknown;
      try {
        result = call(enter, []);
      } catch (error) {
        return reject(error);
      }
      if (isThenable(result)) handBack(result, resolve, reject);
      else resolve(undefined);
    }),
  );
}

/** Jasmine goes on to the next step from inside `done`, which would be in the test's zone, and perhaps in a `tick`. */
export function runWithDone(enter: Enter, jasminesDone: JasmineDone): void {
  const fromOwnStack: Done = (error) => onOwnStack(() => jasminesDone(forJasmine(error)));
  const invoke = (done: Done): void => {
    if (isThenable(call(enter, [done])) && !host.jest.isSandbox) throw new Error(BOTH_WAYS);
  };
  // Jasmine has its own report of a second call.
  const start = (): void =>
    relayDone(
      Object.assign(fromOwnStack, { fail: fromOwnStack }),
      (untilDone) => untilDone(invoke),
      () => undefined,
    );
  if (isOnOwnStack || !nodeHost) return start();
  onOwnStack(() => {
    try {
      start();
    } catch (error) {
      jasminesDone.fail(error);
    }
  });
}
