// The one treatment of a test or a hook that takes `done`.
import { inRootZone } from '@tickzone/core';
import { isThenable, rootPromise } from '../clock/real-waits';
import { describeValue, hasStack } from '../reports/misuse';

export type Done = (error?: unknown) => void;

/** Calls the user's function with a `done` of ours. The promise settles when that is called, or the function throws. */
export type UntilDone = (invoke: (done: Done) => unknown) => Promise<void>;

/** The error that a second call of `done` throws. With none, the runner hears of that call too. */
export type SecondCall = (reason: unknown) => Error | undefined;

const asJestRefuses: SecondCall = (reason) => {
  const message = 'Expected done to be called once, but it was called multiple times.';
  if (!reason) return new Error(message);
  return new Error(`${message} Reason: ${hasStack(reason) ? reason.stack : describeValue(reason)}`, {
    cause: reason,
  });
};

/** Lets `run` treat a function that takes `done` as one that returns a promise, and tells `runnersDone` how `run` ended. */
export function relayDone(
  runnersDone: Done,
  run: (untilDone: UntilDone) => Promise<unknown>,
  onSecondCall = asJestRefuses,
): void {
  let isRelayed = false;
  let refusal: Error | undefined;
  /** What each call of the latest `done` was given. To some runners even `null` is a failure. */
  let latest: unknown[] = [];
  const tell = (error: unknown): void =>
    inRootZone(() => (error === undefined ? runnersDone() : runnersDone(error)));

  const untilDone: UntilDone = (invoke) => {
    const calls: unknown[] = (latest = []);
    let settle!: Done;
    const called = rootPromise<void>(
      (resolve, reject) => (settle = (error) => (error ? reject(error) : resolve())),
    );
    const done: Done = (error) => {
      if (isRelayed && calls.length > 0) return tell(error);
      if (calls.length > 0 && (refusal ??= onSecondCall(error))) throw refusal;
      if (calls.push(error) === 1) settle(error);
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
  const relay = (first: unknown): void => {
    isRelayed = true;
    [first, ...latest.slice(1)].forEach(tell);
  };

  const ended = run(untilDone);
  inRootZone(() =>
    ended.then(
      () => relay(refusal ?? latest[0]),
      (error: unknown) => relay(error || new Error(`thrown: ${describeValue(error)}`)),
    ),
  );
}
