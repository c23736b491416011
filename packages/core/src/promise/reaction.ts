import { context } from '../zone/context';
import type { Callback } from '../zone/types';
import { suspectJobOn } from './engine-jobs';
import { making, nativeThen } from './intrinsics';
import { PromiseJob, Shadow } from './shadow';

/** One call of `then`. Its ticket is the native reaction, whose own promise is the one that `then` returns. */
class Reaction extends PromiseJob {
  private parent: Shadow | undefined;
  readonly child: Shadow;

  constructor(
    promise: Promise<unknown>,
    private onFulfilled: unknown,
    private onRejected: unknown,
  ) {
    super(context.zone);
    making.own = true;
    let derived: Promise<unknown>;
    try {
      derived = nativeThen.call(promise, this.fulfilledTicket.bind(this), this.rejectedTicket.bind(this));
    } finally {
      making.own = false;
    }
    this.child = new Shadow(derived, this.home, false);
    const parent = (this.parent = Shadow.of(promise));
    parent.handled = true;
    if (parent.opaque) suspectJobOn(parent);
    if (parent.status === 'pending') parent.wait(this);
    // Directly, so that a zone's refusal comes out of the `then` that caused it.
    else this.home.scheduleTask(this);
  }

  override get engineOnly(): boolean {
    return this.parent?.status === 'settled';
  }

  override get handler(): Callback | undefined {
    const handler = this.parent?.status === 'rejected' ? this.onRejected : this.onFulfilled;
    return typeof handler === 'function' ? handler : undefined;
  }

  perform(): void {
    const { parent, child, handler } = this;
    if (parent === undefined) return;
    if (parent.status === 'settled') {
      // A spec ran the task before the engine showed the outcome; the ticket will finish it.
      this.overdue = true;
      return;
    }
    this.parent = this.onFulfilled = this.onRejected = undefined;
    let result: unknown;
    try {
      result = this.home.run(handler ?? (parent.status === 'rejected' ? rethrow : passOn), undefined, [
        parent.value,
      ]);
    } catch (error) {
      return child.reject(error);
    }
    child.resolve(result);
  }

  declare private overdue?: boolean;

  private fulfilledTicket(value: unknown): unknown {
    return this.ticket('fulfilled', value);
  }

  private rejectedTicket(reason: unknown): unknown {
    return this.ticket('rejected', reason);
  }

  private ticket(status: 'fulfilled' | 'rejected', value: unknown): unknown {
    const { parent, child } = this;
    if (parent !== undefined && parent.status !== status) parent.settle(status, value);
    if (this.overdue) this.perform();
    this.useTicket();
    if (child.status === 'fulfilled') return child.value;
    if (child.status === 'rejected') throw child.value;
    return child.standIn();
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
  return new Reaction(promise, onFulfilled, onRejected).child.promise;
}
