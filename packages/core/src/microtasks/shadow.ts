import { hasSettled } from '../host/promise-state';
import { context } from '../zone/context';
import type { Callback } from '../zone/types';
import type { Zone } from '../zone/zone';
import { captureAsyncContext, type AsyncContext } from './async-context';
import { isObject, SETTLED_UNSEEN, Stamp } from './intrinsics';
import { beginLightJob, lightJobs, type LightJob } from './light-jobs';
import { jobQueue, Microtask, microtaskCounts, throwLater } from './microtask';
import { noteRejection, rejectionWatch } from './rejections';
import { tracking, tracksOnDemand } from './tracking';

/** `settled` is a promise of the engine's making whose outcome no reaction has seen yet. */
export type Status = 'pending' | 'fulfilled' | 'rejected' | 'settled';
export type Settle = (value: unknown) => void;

/** The period of a promise whose making no hook recorded. */
const NO_PERIOD = -1;

/** Whatever waits for a promise to settle. */
export interface Waiter {
  schedule(): void;
}

/** A microtask that a promise schedules, in the zone where it was registered. */
export abstract class PromiseJob extends Microtask implements Waiter {
  readonly home: Zone;
  /** Whether its native job has run already, so that scheduling it now needs a new one. */
  protected ticketSpent = false;

  constructor(home: Zone, asyncContext?: AsyncContext) {
    super('Promise.then', performJob, asyncContext);
    this.home = home;
  }

  override get handler(): Callback | undefined {
    return undefined;
  }

  abstract perform(): void;

  /** Tells the job's zone that it is ready. */
  schedule(): void {
    try {
      this.home.scheduleTask(this);
    } catch (error) {
      // Whoever settled the promise is not at fault, and its other reactions must still run.
      throwLater(error);
    }
  }

  override scheduleOnHost(): void {
    if (this.ticketSpent) super.scheduleOnHost();
    else jobQueue.push(this);
  }

  useTicket(): void {
    this.ticketSpent = true;
    this.redeemSafely();
  }
}

/** The callback of every promise job; one shared function saves a closure for each reaction. */
function performJob(this: unknown): void {
  (this instanceof PromiseJob ? this : (context.task as PromiseJob)).perform();
}

/** Runs a job in its zone without making a task of it. `perform` must not throw. */
export function performLightly(job: { perform(isLight: true): void }, home: Zone): void {
  const { zone, task } = context;
  context.zone = home;
  context.task = beginLightJob(home);
  microtaskCounts.running++;
  try {
    job.perform(true);
  } finally {
    microtaskCounts.running--;
    context.zone = zone;
    context.task = task;
  }
}

/** The job that makes a promise follow the thenable that it was resolved with. */
class Adoption extends PromiseJob implements LightJob {
  isLight = false;
  nextLight: LightJob | undefined = undefined;

  constructor(
    private readonly follower: Shadow,
    private readonly thenable: unknown,
    private readonly subscribe: Callback,
  ) {
    super(context.zone === context.root ? follower.zone : context.zone, captureAsyncContext());
  }

  override schedule(): void {
    if (this.home.delegate.wantsJobs()) this.promote();
    else lightJobs.push(this);
  }

  promote(): void {
    super.schedule();
  }

  override useTicket(): void {
    if (this.isLight) {
      lightJobs.remove(this);
      if (!this.home.delegate.wantsJobs()) return performLightly(this, this.home);
      this.promote();
    }
    super.useTicket();
  }

  perform(): void {
    this.follower.callResolver(this.subscribe, this.thenable);
  }
}

/**
 * What is known of a native promise without asking the engine. It tells a zone at once when a
 * reaction becomes a microtask, and it may run ahead of the promise while the zone's queue drains.
 */
export class Shadow {
  status: Status = 'pending';
  value: unknown = undefined;
  handled = false;
  /** `tracking.period` when the promise was made. If that has changed, the promise hooks may have missed something. */
  period = tracking.period;
  promise = undefined as unknown as Promise<unknown>;
  declare private caughtUpIn?: number;
  private adoption: Adoption | undefined = undefined;
  private waiting: Waiter | Waiter[] | undefined = undefined;
  private resolveNative: Settle | undefined = undefined;
  private rejectNative: Settle | undefined = undefined;

  constructor(
    public zone: Zone,
    /** The engine made the promise and settles it, as it does for an async function. */
    readonly opaque: boolean,
  ) {}

  /** Becomes the shadow of `promise`. */
  follow(promise: Promise<unknown>): this {
    this.promise = promise;
    Stamp.write(promise, this);
    return this;
  }

  /** The shadow of `promise`, made on first need. */
  static of(promise: Promise<unknown>): Shadow {
    const stamped = Stamp.read(promise);
    if (stamped && stamped.period === tracking.period) return stamped;
    const shadow = stamped || Shadow.late(promise);
    if (stamped === SETTLED_UNSEEN) shadow.status = 'settled';
    else if (tracksOnDemand && tracking.isOn) shadow.catchUp();
    return shadow;
  }

  /** A shadow for a promise that was made unseen, perhaps while tracking was off. */
  static late(promise: Promise<unknown>): Shadow {
    const shadow = new Shadow(context.root, true).follow(promise);
    if (tracksOnDemand) shadow.period = NO_PERIOD;
    return shadow;
  }

  /** Finds out whether the promise settled while the promise hooks were off. */
  private catchUp(): void {
    if (!this.opaque || this.status !== 'pending' || this.caughtUpIn === tracking.period) return;
    this.caughtUpIn = tracking.period;
    if (hasSettled(this.promise)) this.settle('settled', undefined);
  }

  /** Schedules `job` once the promise has settled. */
  wait(job: Waiter): void {
    if (this.status !== 'pending') job.schedule();
    else if (this.waiting === undefined) this.waiting = job;
    else if (Array.isArray(this.waiting)) this.waiting.push(job);
    else this.waiting = [this.waiting, job];
  }

  forget(job: Waiter): void {
    if (this.waiting === job) this.waiting = undefined;
    else if (Array.isArray(this.waiting)) {
      // Each `await value` comes and goes at the end.
      if (this.waiting[this.waiting.length - 1] === job) return void this.waiting.pop();
      const index = this.waiting.lastIndexOf(job);
      if (index >= 0) this.waiting.splice(index, 1);
    }
  }

  /** Calls an executor, or a thenable's `then`, with a pair of resolving functions that work once. */
  callResolver(resolver: Callback, receiver: unknown): void {
    let used = false;
    // In an array, so that they have no names, as the engine's have none.
    const resolvers: [Settle, Settle] = [
      (value) => {
        if (used) return;
        used = true;
        this.resolve(value);
      },
      (reason) => {
        if (used) return;
        used = true;
        this.reject(reason);
      },
    ];
    try {
      Reflect.apply(resolver, receiver, resolvers);
    } catch (error) {
      resolvers[1](error);
    }
  }

  resolve(value: unknown): void {
    if (isObject(value)) {
      if (value === this.promise)
        return this.reject(new TypeError('Chaining cycle detected for promise #<Promise>'));
      let then: unknown;
      try {
        then = (value as { then?: unknown }).then;
      } catch (error) {
        return this.reject(error);
      }
      if (typeof then === 'function') return this.adopt(value, then);
    }
    this.resolveNative?.(value);
    this.settle('fulfilled', value);
  }

  reject(reason: unknown): void {
    const { zone } = context;
    if (zone !== context.root) this.zone = zone;
    rejectionWatch.listener?.(reason);
    this.rejectNative?.(reason);
    this.settle('rejected', reason);
    // An `await` that no hook saw may have handled it. Then only the host can tell.
    if (!this.handled && tracking.isOn && this.period === tracking.period) noteRejection(this);
  }

  /** Records the outcome and schedules the jobs that wait for it. */
  settle(status: Status, value: unknown): void {
    const { waiting } = this;
    this.status = status;
    this.value = value;
    this.waiting = this.adoption = this.resolveNative = this.rejectNative = undefined;
    if (waiting === undefined) return;
    if (Array.isArray(waiting)) for (const job of waiting) job.schedule();
    else waiting.schedule();
  }

  /** Takes the functions that settle the native promise. */
  connect(resolve: Settle, reject: Settle): void {
    if (this.status === 'fulfilled') return resolve(this.value);
    if (this.status === 'rejected') return reject(this.value);
    this.resolveNative = resolve;
    this.rejectNative = reject;
    this.adoption?.useTicket();
  }

  /**
   * What to resolve the native promise with while this one follows a thenable. The engine calls its `then` just when it
   * would have called that thenable's, which keeps the engine's order.
   */
  asThenable(): object {
    return { then: (resolve: Settle, reject: Settle) => this.connect(resolve, reject) };
  }

  private adopt(thenable: unknown, then: Callback): void {
    const { resolveNative } = this;
    this.resolveNative = this.rejectNative = undefined;
    microtaskCounts.created++;
    const adoption = (this.adoption = new Adoption(this, thenable, then));
    resolveNative?.(this.asThenable());
    adoption.schedule();
  }
}
