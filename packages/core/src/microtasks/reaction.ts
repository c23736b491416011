import { context } from '../zone/context';
import type { Callback } from '../zone/types';
import { captureAsyncContext, type AsyncContext } from './async-context';
import { suspectJobOn } from './engine-jobs';
import { making, nativeThen } from './intrinsics';
import { lightJobs, type LightJob } from './light-jobs';
import { microtaskCounts } from './microtask';
import { performLightly, PromiseJob, Shadow, type Waiter } from './shadow';

/** The microtask of a `Reaction` whose parent has settled. */
class ReactionJob extends PromiseJob {
  constructor(
    private readonly reaction: Reaction,
    asyncContext: AsyncContext | undefined,
  ) {
    super(reaction.zone, asyncContext);
  }

  override get engineOnly(): boolean {
    return this.reaction.parent?.status === 'settled';
  }

  override get handler(): Callback | undefined {
    return this.reaction.handler;
  }

  perform(): void {
    this.reaction.perform();
  }
}

/**
 * One call of `then`, and the shadow of the promise that it returns. It runs once: from the zone's queue, or from its
 * ticket, the native reaction that is registered with it. Its task is made only when it is ready to run, and only if a
 * hook or a drain needs one: a long chain is held in memory, and its size is its cost.
 */
class Reaction extends Shadow implements Waiter, LightJob {
  parent: Shadow | undefined = undefined;
  isLight = false;
  nextLight: LightJob | undefined = undefined;
  private task: ReactionJob | undefined = undefined;
  /** A spec ran the task before the engine showed the outcome, so the ticket has to finish it. */
  declare private overdue?: boolean;
  declare private asyncContext?: AsyncContext;

  constructor(
    private onFulfilled: unknown,
    private onRejected: unknown,
  ) {
    super(context.zone, false);
  }

  get handler(): Callback | undefined {
    const handler = this.parent?.status === 'rejected' ? this.onRejected : this.onFulfilled;
    return typeof handler === 'function' ? handler : undefined;
  }

  attachTo(promise: Promise<unknown>): Promise<unknown> {
    const parent = (this.parent = Shadow.of(promise));
    // Only where the shadow cannot know the outcome does the ticket have to tell.
    const onFulfilled = (parent.opaque ? this.fulfilledTicket : this.ticket).bind(this);
    const onRejected = parent.opaque ? this.rejectedTicket.bind(this) : onFulfilled;
    making.own = true;
    try {
      this.follow(nativeThen.call(promise, onFulfilled, onRejected));
    } finally {
      making.own = false;
    }
    microtaskCounts.created++;
    const asyncContext = captureAsyncContext();
    if (asyncContext) this.asyncContext = asyncContext;

    parent.handled = true;
    if (parent.opaque) suspectJobOn(parent);
    if (parent.status === 'pending') parent.wait(this);
    else if (!this.zone.delegate.wantsJobs()) lightJobs.push(this);
    // Directly, so that a zone's refusal comes out of the `then` that caused it.
    else this.zone.scheduleTask((this.task = new ReactionJob(this, asyncContext)));
    return this.promise;
  }

  schedule(): void {
    if (this.zone.delegate.wantsJobs()) this.promote();
    else lightJobs.push(this);
  }

  promote(): void {
    (this.task = new ReactionJob(this, this.asyncContext)).schedule();
  }

  perform(isLight?: boolean): void {
    const { parent, handler } = this;
    if (parent === undefined) return;
    if (parent.status === 'settled') {
      this.overdue = true;
      return;
    }
    this.parent = this.onFulfilled = this.onRejected = undefined;
    const callback = handler ?? (parent.status === 'rejected' ? rethrow : passOn);
    let result: unknown;
    try {
      result = isLight ? callback(parent.value) : this.zone.run(callback, undefined, [parent.value]);
    } catch (error) {
      return this.reject(error);
    }
    this.resolve(result);
  }

  private fulfilledTicket(value: unknown): unknown {
    if (this.parent?.status !== 'fulfilled') this.parent?.settle('fulfilled', value);
    return this.ticket();
  }

  private rejectedTicket(reason: unknown): unknown {
    if (this.parent?.status !== 'rejected') this.parent?.settle('rejected', reason);
    return this.ticket();
  }

  private ticket(): unknown {
    if (this.isLight) {
      lightJobs.remove(this);
      if (this.zone.delegate.wantsJobs()) this.promote();
      else performLightly(this, this.zone);
    } else if (this.overdue) {
      this.perform();
    }
    const { task } = this;
    this.task = undefined;
    task?.useTicket();
    if (this.status === 'fulfilled') return this.value;
    if (this.status === 'rejected') throw this.value;
    return this.asThenable();
  }
}

function passOn(value: unknown): unknown {
  return value;
}

function rethrow(reason: unknown): never {
  throw reason;
}

/** `then` for a promise whose species is the engine's own constructor. */
export function react(
  promise: Promise<unknown>,
  onFulfilled: unknown,
  onRejected: unknown,
): Promise<unknown> {
  return new Reaction(onFulfilled, onRejected).attachTo(promise);
}
