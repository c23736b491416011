import { hostTime } from '../zone/host-time';
import { Task } from '../zone/task';
import type { Callback } from '../zone/types';
import { makeMicrotasksWith } from '../zone/zone';
import { captureAsyncContext, type AsyncContext } from './async-context';
import { queueEngineJob } from './intrinsics';
import { lightJobs } from './light-jobs';

/** Pending microtasks in order. Doubly linked, because a ticket takes its task out from anywhere. */
export class MicrotaskQueue {
  first: Microtask | undefined = undefined;
  private last: Microtask | undefined = undefined;

  push(task: Microtask): void {
    if (this === jobQueue) lightJobs.promoteAll();
    task.queue = this;
    task.previous = this.last;
    if (this.last) this.last.next = task;
    else this.first = task;
    this.last = task;
  }

  remove(task: Microtask): void {
    const { previous, next } = task;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    task.queue = task.previous = task.next = undefined;
  }
}

/** Mirrors of the engine's two queues. */
export const jobQueue: MicrotaskQueue = new MicrotaskQueue();
export const tickQueue = new MicrotaskQueue();

/** How many callbacks were ever registered to run as microtasks, and how many are on the call stack now. */
export const microtaskCounts = { created: 0, running: 0 };

/** Raises an error as uncaught, from a place that must not throw. */
export function throwLater(error: unknown): void {
  hostTime.nextMacrotask(() => {
    throw error;
  });
}

/**
 * A microtask has two ways to run, and runs once: from the zone's queue, or from its ticket, a job
 * that sits in the engine's queue. Tickets give the engine's exact order against native `await`; the
 * zone's queue works where the engine cannot be drained. A task that a spec takes over is never
 * queued, so its ticket does nothing.
 */
export class Microtask extends Task {
  queue: MicrotaskQueue | undefined = undefined;
  previous: Microtask | undefined = undefined;
  next: Microtask | undefined = undefined;
  private readonly asyncContext: AsyncContext | undefined;

  constructor(source: string, callback: Callback, asyncContext?: AsyncContext) {
    super('microTask', source, callback);
    this.asyncContext = asyncContext;
  }

  /** Whether only the engine can run the task now, as with the code after a native `await`. */
  get engineOnly(): boolean {
    return false;
  }

  override get mustBeScheduled(): boolean {
    return !this.engineOnly;
  }

  /** The user's function, for reports. */
  get handler(): Callback | undefined {
    return this.callback;
  }

  override scheduleOnHost(): void {
    jobQueue.push(this);
    queueEngineJob(() => this.redeemSafely());
  }

  override ended(): void {
    this.queue?.remove(this);
  }

  /** The ticket: runs the task, unless it has run or was taken over. */
  redeem(): void {
    if (this.queue === undefined) return;
    this.queue.remove(this);
    microtaskCounts.running++;
    try {
      this.run();
    } finally {
      microtaskCounts.running--;
    }
  }

  /** `redeem` for a ticket that is a promise job, where a throw would turn into a rejection. */
  redeemSafely(): void {
    try {
      this.redeem();
    } catch (error) {
      throwLater(error);
    }
  }

  /** Runs the task ahead of its ticket. */
  runEarly(): void {
    if (this.asyncContext) this.asyncContext.runInAsyncScope(() => this.redeemSafely());
    else this.redeemSafely();
  }

  protected run(): void {
    this.runCount++;
    this.zone.runTask(this, null, null);
  }
}

/** A microtask that the user's code asks for by name, rather than through a promise. */
export class RequestedMicrotask extends Microtask {
  constructor(source: string, callback: Callback) {
    super(source, callback, captureAsyncContext());
    microtaskCounts.created++;
  }
}

makeMicrotasksWith((source, callback) => new RequestedMicrotask(source, callback));
