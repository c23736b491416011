// Carries zones across the jobs that the engine makes for itself: native `await`, and `then` on
// promises of another realm. All of it rests on promise hooks, so browsers have none of it.
import type { PromiseHooks } from '../host/runtimes/runtime';
import { context } from '../zone/context';
import type { Task } from '../zone/task';
import type { Zone } from '../zone/zone';
import { making, NativePromise, SETTLED_UNSEEN, Stamp } from './intrinsics';
import { Microtask, throwLater } from './microtask';
import { PromiseJob, Shadow } from './shadow';
import { waitWatch, type WaitListener } from './wait-watch';

interface EngineJobs {
  /** How many promise jobs are on the call stack. */
  depth: number;
  /** A zone that seems to have a job queued which no hook announces. */
  suspectedIn: Zone | undefined;
  /** How many jobs have run in a zone without being its tasks. */
  hiddenRuns: number;
}

export const engineJobs: EngineJobs = { depth: 0, suspectedIn: undefined, hiddenRuns: 0 };

/** The last promise that the engine made in this realm, outside the root zone. */
let latest: Shadow | undefined;
/** The promise that the suspected job would resolve. */
let suspect: Shadow | undefined;
let running: Continuation | undefined;

/**
 * The engine queues a job unannounced when an async function awaits a thenable or returns a promise.
 * Both leave the same trace: a reaction on a promise that was only just made and is still pending.
 */
export function suspectJobOn(awaited: Shadow): void {
  if (awaited !== latest || awaited.status !== 'pending') return;
  engineJobs.suspectedIn = context.zone;
  suspect = awaited;
}

/** Stands for a suspected job in its zone's counts. Its ticket is behind that job in the engine's queue. */
class StandIn extends Microtask {
  constructor() {
    super('Promise.then', () => {});
  }

  override get engineOnly(): boolean {
    return true;
  }
}

let standIn: StandIn | undefined;

/** Call before a microtask that may be ahead of the suspected job, or it would find that job's zone idle. */
export function announceSuspectedJob(): void {
  const zone = engineJobs.suspectedIn;
  if (!zone || (standIn?.zone === zone && standIn.state === 'scheduled')) return;
  try {
    zone.scheduleTask((standIn = new StandIn()));
  } catch (error) {
    throwLater(error);
  }
}

/**
 * The engine runs the code between two hooks of its own, so no zone hook can wrap it. The task is
 * scheduled when the job is ready, is the current task while it runs, and is invoked, empty, straight
 * after. A zone that acts on leaving a task therefore sees what the code did.
 */
class Continuation extends PromiseJob {
  /** The promise that the engine's hooks name while the job runs. */
  subject: Promise<unknown> | undefined = undefined;
  private outer: Continuation | undefined = undefined;
  private outerZone: Zone = context.root;
  private outerTask: Task | null = null;

  constructor(
    home: Zone,
    private readonly awaited: Shadow | undefined,
    /** The host's own housekeeping keeps its zone, but is no task of it. */
    private readonly hidden: boolean,
  ) {
    super(home);
  }

  override get engineOnly(): boolean {
    return true;
  }

  perform(): void {}

  override scheduleOnHost(): void {
    this.ticketSpent = false;
    super.scheduleOnHost();
  }

  enter(subject: Promise<unknown>): void {
    if (!this.hidden && this.state === 'notScheduled') {
      this.awaited?.forget(this);
      this.schedule();
    }
    this.queue?.remove(this);
    this.subject = subject;
    this.outer = running;
    this.outerZone = context.zone;
    this.outerTask = context.task;
    running = this as Continuation;
    context.zone = this.home;
    if (this.hidden) engineJobs.hiddenRuns++;
    else context.task = this;
  }

  leave(): void {
    running = this.outer;
    context.zone = this.outerZone;
    context.task = this.outerTask;
    this.finish();
  }

  /** The promise settled with no job: it only wrapped the value in `await value`. */
  drop(): void {
    this.awaited?.forget(this);
    if (this.state === 'scheduled') this.finish();
    // The continuation that follows is announced.
    if (this.awaited === suspectedBy) engineJobs.suspectedIn = undefined;
  }

  private finish(): void {
    if (this.state !== 'scheduled') return;
    try {
      this.run();
    } catch (error) {
      throwLater(error);
    }
  }
}

/** The promise whose reaction raised the suspicion, while no earlier one stands. */
let suspectedBy: Shadow | undefined;

function init(promise: Promise<unknown>, parent: Promise<unknown> | undefined): void {
  if (making.own) return;
  const { zone } = context;
  if (zone === context.root) {
    const awaited = parent && Stamp.read(parent);
    if (awaited) noteAwait(awaited);
    return;
  }
  const shadow = new Shadow(zone, true).follow(promise);
  const ownRealm = promise instanceof NativePromise;
  if (parent !== undefined) {
    const awaited = Shadow.of(parent);
    noteAwait(awaited);
    suspectedBy = engineJobs.suspectedIn ? undefined : awaited;
    suspectJobOn(awaited);
    // jsdom queues such a job on every change to the DOM. As a task it would start change detection again.
    const hidden = !ownRealm && awaited.status !== 'pending';
    shadow.job = new Continuation(zone, awaited, hidden);
    if (!hidden) awaited.wait(shadow.job);
    if (waitWatch.listener && ownRealm) announce(shadow, awaited, waitWatch.listener);
  }
  latest = ownRealm ? shadow : undefined;
}

function announce(waiter: Shadow, awaited: Shadow, listener: WaitListener): void {
  if (awaited.status === 'pending') listener('await', () => waiter.job !== undefined);
}

function noteAwait(awaited: Shadow): void {
  // `await value` names the async function's own pending promise as the parent, without handling it.
  if (!awaited.opaque || awaited.status !== 'pending') awaited.handled = true;
}

function settled(promise: Promise<unknown>): void {
  if (making.own) return;
  const shadow = Stamp.read(promise);
  if (!shadow) return Stamp.write(promise, SETTLED_UNSEEN);
  if (!shadow.opaque) return;
  (shadow.job as Continuation | undefined)?.drop();
  shadow.settle('settled', undefined);
}

function before(promise: Promise<unknown>): void {
  engineJobs.depth++;
  const shadow = Stamp.read(promise);
  if (engineJobs.suspectedIn && shadow !== suspect) announceSuspectedJob();
  engineJobs.suspectedIn = suspect = latest = undefined;
  if (!shadow || !shadow.opaque || shadow.zone === context.root) return;
  const job =
    (shadow.job as Continuation | undefined) ??
    new Continuation(shadow.zone, undefined, !(promise instanceof NativePromise));
  shadow.job = undefined;
  job.enter(promise);
}

function after(promise: Promise<unknown>): void {
  if (running?.subject === promise) running.leave();
  // The hooks may have been switched on in the middle of a job.
  if (engineJobs.depth > 0) engineJobs.depth--;
}

export const promiseHooks: PromiseHooks = { init, settled, before, after };
