import { hostTime, inRootZone, patches, ZonePromise } from '@tickzone/core';
import { POLL_MS } from '../base/limits';

let installed = true;

/** Makes every `Poller` stop when Tickzone is uninstalled, lest a wait that the runner gave up on outlive its test file. */
export function stopPollingOnUninstall(): void {
  patches.onUninstall(() => (installed = false));
}

/** A promise whose own jobs belong to no test. */
export function rootPromise<T>(
  executor: (resolve: (value: T | PromiseLike<T>) => void, reject: (reason: unknown) => void) => void,
): Promise<T> {
  return inRootZone(() => new ZonePromise(executor));
}

/** Calls `work` in the root zone from a fresh macrotask: only there can the engine be drained. */
export function inMacrotask<T>(
  work: () => T | PromiseLike<T>,
  schedule = hostTime.nextMacrotask,
): Promise<T> {
  return rootPromise((resolve, reject) => {
    schedule(() => {
      try {
        resolve(work());
      } catch (error) {
        reject(error);
      }
    });
  });
}

/** Calls `look` from a fresh macrotask, soon or after a pause, once however often it is asked. */
export class Poller {
  private soonRequested = false;
  private cancelPause: (() => void) | undefined = undefined;
  private stopped = false;

  constructor(private readonly look: () => void) {}

  soon(): void {
    if (this.soonRequested || this.stopped) return;
    this.soonRequested = true;
    hostTime.nextMacrotask(() => {
      this.soonRequested = false;
      if (!this.stopped && installed) this.look();
    });
  }

  /** For when the wait is over, and the event loop need not turn. */
  last(schedule: (callback: () => void) => void): void {
    schedule(() => {
      if (!this.stopped && installed) this.look();
    });
  }

  afterPause(): void {
    if (this.cancelPause || this.stopped) return;
    this.cancelPause = hostTime.after(POLL_MS, () => {
      this.cancelPause = undefined;
      this.soon();
    });
  }

  stop(): void {
    this.stopped = true;
    this.cancelPause?.();
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

/** Says when an asynchronous advance has to wait for real work. */
export interface Hold {
  /** `false` while the advance has set off none. It is cheap to ask. */
  readonly mayHold: boolean;
  /** `beforeJump` says that time moves on if the answer is no. */
  holds(beforeJump: boolean): boolean;
}

/** A `schedule` for `inMacrotask` that gives real work a moment first. */
export function afterPause(callback: () => void): void {
  hostTime.after(POLL_MS, () => installed && hostTime.nextMacrotask(callback));
}
