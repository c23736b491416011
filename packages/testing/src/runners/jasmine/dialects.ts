// Where Jasmine and Jest's old fork of it, jest-jasmine2, differ.
import { isThenable, rootPromise } from '../../clock/real-waits';
import type { AnyFunction } from '../../scopes/call';
import { withoutGenerator } from '../generators';
import { keepingAssertionCounts } from '../expect-state';
import type { Jasmine } from './arrival';

export type Declarers = Record<string, AnyFunction>;

/** What jest-jasmine2 passes to a function whose length asks for no `done`. Nothing waits for it. */
export const IDLE_DONE = Object.assign(() => {}, { fail() {} });

export interface Dialect {
  /** The object whose `describe`, `it` and hooks we wrap. */
  readonly declarers: Declarers;
  /** The one test file, where no other is loaded. */
  readonly file?: string;
  /** The arguments for a function of length 0. */
  readonly plainArgs: unknown[];
  defaultTimeout(): number | undefined;
  /** The function that the runner would have made of the user's. */
  adapt(fn: AnyFunction): AnyFunction;
  /** Throws if a test may not return `value`. */
  checkResult(value: unknown): void;
  /** Gives a verdict, and does not count the assertions that run meanwhile. */
  keepingCounts<T>(judge: () => Promise<T>): Promise<T>;
  /** Fails the run from its last `afterAll`. */
  failRun(error: unknown): Promise<void> | void;
}

/** From version 7 all of Jasmine is frozen but its globals. */
export function jasmineDialect(jasmine: Jasmine): Dialect {
  const env = jasmine.getEnv();
  const { extraItStackFrames, extraDescribeStackFrames = 0 } = env.configuration?.() ?? {};
  // Jasmine reads the file of each declaration from the stack, where our wrapper is one more frame.
  if (extraItStackFrames !== undefined)
    env.configure!({
      extraItStackFrames: extraItStackFrames + 1,
      extraDescribeStackFrames: extraDescribeStackFrames + 1,
    });
  return {
    declarers: globalThis as unknown as Declarers,
    plainArgs: [],
    defaultTimeout: () => jasmine.DEFAULT_TIMEOUT_INTERVAL,
    adapt: (fn) => fn,
    checkResult() {},
    keepingCounts: (judge) => judge(),
    failRun(error) {
      throw error;
    },
  };
}

/** A test of jest-jasmine2, which is private. */
interface Spec {
  disabled: boolean;
  execute(onComplete: () => void): void;
}

/** The globals of jest-jasmine2, and their `.each`, all call the methods of its `Env`, so those are wrapped. */
export function jestDialect(jasmine: Jasmine): Dialect {
  const declarers = jasmine.getEnv() as unknown as Declarers;
  const it = declarers['it']!.bind(declarers);
  return {
    declarers,
    file: jasmine.testPath,
    plainArgs: [IDLE_DONE],
    defaultTimeout: () => jasmine._DEFAULT_TIMEOUT_INTERVAL,
    adapt: withoutGenerator,
    checkResult(value) {
      if (value === undefined || isThenable(value)) return;
      throw new Error('Jest: `it` and `test` must return either a Promise or undefined.');
    },
    keepingCounts: keepingAssertionCounts,
    // jest-jasmine2 drops what an `afterAll` throws, and reports nothing but tests. So one more test is run, to fail.
    failRun: (error) =>
      rootPromise((resolve) => {
        const spec = it('work that outlived its test', () => {
          throw error;
        }) as Spec;
        spec.disabled = false;
        spec.execute(resolve);
      }),
  };
}
