// Jasmine calls synchronous steps back to back, starting from a microtask. For steps that may tick we leave that microtask
// once, and hand each result back from where the engine can be drained. So nothing runs between two such steps, as without us.
import { host, inRootZone, nodeHost } from '@tickzone/core';
import { isThenable } from '../../clock/real-waits';
import { hideOwnFrames } from '../../reports/misuse';
import { nextStep } from '../../scopes/conventions';
import { relayDone, type Done } from '../../scopes/done';
import type { TestScope } from '../../scopes/test-scope';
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

/** Unlike a promise, it calls Jasmine back on the spot. */
function thenable(then: (resolve: Settle, reject: Settle) => void): object {
  return { then };
}

/** One call of a hook or a spec. It has no `scope` if it was declared in a way that we do not see. */
export class Step {
  /** A browser's engine cannot be drained from anywhere. */
  private readonly needsOwnStack: boolean;

  constructor(
    private readonly scope: TestScope | undefined,
    private readonly enter: Enter,
  ) {
    this.needsOwnStack = nodeHost !== undefined && (scope?.mayTick ?? true);
  }

  /** For a function that takes no `done`. */
  runPlain(): unknown {
    if (isOnOwnStack || !this.needsOwnStack) {
      const result = this.call([]);
      return isThenable(result)
        ? thenable((resolve, reject) => this.handBack(result, resolve, reject))
        : result;
    }
    return thenable((resolve, reject) =>
      onOwnStack(() => {
        let result: unknown;
        try {
          result = this.call([]);
        } catch (error) {
          return reject(error);
        }
        if (isThenable(result)) this.handBack(result, resolve, reject);
        else resolve(undefined);
      }),
    );
  }

  /** Jasmine goes on to the next step from inside `done`, which would be in the test's zone, and perhaps in a `tick`. */
  runWithDone(jasminesDone: JasmineDone): unknown {
    if (this.scope?.mayTick === false) {
      const inRoot =
        (tell: Done): Done =>
        (error) => {
          this.setWaiting(false);
          inRootZone(() => tell(forJasmine(error)));
        };
      return this.call([Object.assign(inRoot(jasminesDone), { fail: inRoot(jasminesDone.fail) })]);
    }
    const fromOwnStack: Done = (error) => {
      this.setWaiting(false);
      onOwnStack(() => jasminesDone(forJasmine(error)));
    };
    const invoke = (done: Done): void => {
      if (isThenable(this.call([done])) && !host.jest.isSandbox) throw new Error(BOTH_WAYS);
    };
    // Jasmine has its own report of a second call.
    const start = (): void =>
      relayDone(
        Object.assign(fromOwnStack, { fail: fromOwnStack }),
        (untilDone) => untilDone(invoke),
        () => undefined,
      );
    if (isOnOwnStack || !nodeHost) return start();
    return onOwnStack(() => {
      try {
        start();
      } catch (error) {
        jasminesDone.fail(error);
      }
    });
  }

  /** Jasmine gives an uncaught error to the step that it waits for, or to the spy of `spyOnGlobalErrorsAsync`. */
  private setWaiting(isWaiting: boolean): void {
    if (this.scope) this.scope.leftToRunner = isWaiting ? 'exceptions and rejections' : 'none';
  }

  private call(args: unknown[]): unknown {
    this.setWaiting(true);
    try {
      const result = this.enter(args);
      if (args.length === 0 && !isThenable(result)) this.setWaiting(false);
      return result;
    } catch (error) {
      this.setWaiting(false);
      throw forJasmine(error);
    }
  }

  private handBack(result: PromiseLike<unknown>, resolve: Settle, reject: Settle): void {
    const end = (settle: Settle, value: unknown): void => {
      this.setWaiting(false);
      if (this.needsOwnStack) onOwnStack(() => settle(value));
      else settle(value);
    };
    result.then(
      (value) => end(resolve, value),
      (error: unknown) => end(reject, forJasmine(error)),
    );
  }
}
