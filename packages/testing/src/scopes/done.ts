import { inRootZone } from '@tickzone/core';
import { isThenable, rootPromise } from '../clock/real-waits';
import { describeValue, hasStack } from '../reports/misuse';

export type Done = (error?: unknown) => void;

/** Calls the user's function with a stand-in for `done`. The promise settles when that is called, or the function throws. */
export type UntilDone = (invoke: (done: Done) => unknown) => Promise<void>;

function calledAgain(reason: unknown): Error {
  const message = 'Expected done to be called once, but it was called multiple times.';
  if (!reason) return new Error(message);
  return new Error(`${message} Reason: ${hasStack(reason) ? reason.stack : describeValue(reason)}`, {
    cause: reason,
  });
}

/** Lets `run` treat a function that takes `done` as one that returns a promise, and tells `runnersDone` how `run` ended. */
export function relayDone(runnersDone: Done, run: (untilDone: UntilDone) => Promise<unknown>): void {
  let relayed = false;
  let repeated: Error | undefined;

  const untilDone: UntilDone = (invoke) => {
    let calls = 0;
    let settle!: Done;
    const called = rootPromise<void>(
      (resolve, reject) => (settle = (error) => (error ? reject(error) : resolve())),
    );
    const done: Done = (error) => {
      if (++calls === 1) return settle(error);
      if (relayed) return runnersDone(error);
      throw (repeated ??= calledAgain(error));
    };
    if ('fail' in runnersDone)
      Object.assign(done, { fail: (error: unknown) => done(error || new Error('Failed')) });
    // If the function throws, that error is the one to show.
    inRootZone(() => called.catch(() => {}));
    const returned = invoke(done);
    return isThenable(returned)
      ? inRootZone(() => Promise.all([returned, called]).then(() => undefined))
      : called;
  };
  const relay = (error: unknown): void => {
    relayed = true;
    if (error) runnersDone(error);
    else runnersDone();
  };

  const ended = run(untilDone);
  inRootZone(() =>
    ended.then(
      () => relay(repeated),
      (error: unknown) => relay(error || new Error(`thrown: ${describeValue(error)}`)),
    ),
  );
}
