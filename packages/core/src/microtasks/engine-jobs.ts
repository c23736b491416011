// Carries zones across the jobs that the engine makes for itself: native `await`, and `then` on
// promises of another realm. All of it rests on promise hooks, so browsers have none of it.
import type { PromiseHooks } from '../host/runtimes/runtime';
import { context } from '../zone/context';
import type { Task } from '../zone/task';
import type { Zone } from '../zone/zone';
import { hostJobs, type Backlog } from './host-jobs';
import { making, NativePromise, SETTLED_UNSEEN, Stamp } from './intrinsics';
import { beginLightJob, lightJobs, type LightJob } from './light-jobs';
import { Microtask, throwLater } from './microtask';
import { PromiseJob, Shadow, type Waiter } from './shadow';
import { waitWatch, type WaitListener } from './wait-watch';

interface EngineJobs {
  /** How many promise jobs are on the call stack. */
  depth: number;
  /** A zone that seems to have a job queued which no hook announces. */
  suspectedIn: Zone | undefined;
}

export const engineJobs: EngineJobs = { depth: 0, suspectedIn: undefined };

/** The last promise that the engine made in this realm, outside the root zone. */
let latest: Shadow | undefined;
/** The promise that the suspected job would resolve. */
let suspect: Shadow | undefined;
/** The promise whose reaction raised the suspicion, while no earlier one stands. */
let suspectedBy: Shadow | undefined;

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
  if (!zone?.delegate.isWatched() || (standIn?.zone === zone && standIn.state === 'scheduled')) return;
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
  override get engineOnly(): boolean {
    return true;
  }

  perform(): void {}

  finish(): void {
    if (this.state !== 'scheduled') return;
    try {
      this.run();
    } catch (error) {
      throwLater(error);
    }
  }
}

/** The shadow of a promise that the engine made for an `await`, or for a `then` of another realm. */
class Resumption extends Shadow implements Waiter, LightJob {
  isLight = false;
  nextLight: LightJob | undefined = undefined;
  task: Continuation | undefined = undefined;
  /** Set where a hidden job that a drain passed by has made this one ready. */
  backlog: Backlog | undefined = undefined;
  private readonly backlogsBefore = hostJobs.backlogs;

  constructor(
    zone: Zone,
    /** What the job waits for, until it runs. A hidden job has none. */
    public awaited: Shadow | undefined,
    /** Whether the code of the job is the host's own. */
    readonly isHosts: boolean,
  ) {
    super(zone, true);
  }

  schedule(): void {
    this.noteReady();
    if (this.zone.delegate.wantsJobs()) this.promote();
    else lightJobs.push(this);
  }

  noteReady(): void {
    const backlog = hostJobs.running;
    if (backlog && (this.isHosts || this.backlogsBefore < backlog.number)) this.backlog = backlog;
  }

  promote(): void {
    (this.task = new Continuation(this.zone)).schedule();
  }

  /** Ends the wait. Returns the job's task, if it has one. */
  stopWaiting(): Continuation | undefined {
    const { task } = this;
    if (this.isLight) lightJobs.remove(this);
    else if (task === undefined) this.awaited?.forget(this);
    this.awaited = this.task = undefined;
    return task;
  }
}

/** A job that is running in a zone, and what to go back to after it. One for each depth serves every job there. */
interface Frame {
  continuation: Continuation | undefined;
  /** Unset while no such job runs. */
  outerZone: Zone | undefined;
  outerTask: Task | null;
}

const frames: Frame[] = [];

/** Most hooks are about the promise of the hook before, and reading a stamp is a good part of their cost. */
function ifLatest(promise: Promise<unknown>): Shadow | undefined {
  return latest !== undefined && latest.promise === promise ? latest : undefined;
}

/** Unlike `instanceof`, this walks no chain of prototypes. */
function isResumption(shadow: Shadow): shadow is Resumption {
  return shadow.constructor === Resumption;
}

function init(promise: Promise<unknown>, parent: Promise<unknown> | undefined): void {
  if (making.own) return;
  const { zone } = context;
  if (zone === context.root) {
    const awaited = parent && Stamp.read(parent);
    if (awaited) noteAwait(awaited);
    return;
  }
  const ownRealm = promise instanceof NativePromise;
  const shadow =
    parent === undefined
      ? new Shadow(zone, true)
      : waitFor(ifLatest(parent) ?? Shadow.of(parent), zone, ownRealm);
  Stamp.add((shadow.promise = promise), shadow);
  latest = ownRealm ? shadow : undefined;
}

function waitFor(awaited: Shadow, zone: Zone, ownRealm: boolean): Resumption {
  noteAwait(awaited);
  suspectedBy = engineJobs.suspectedIn ? undefined : awaited;
  suspectJobOn(awaited);
  const isHosts = !ownRealm && !hostJobs.thenIsUsers;
  // jsdom queues such a job on every change to the DOM. As a task it would start change detection again.
  const hidden = isHosts && awaited.status !== 'pending';
  const resumption = new Resumption(zone, hidden ? undefined : awaited, isHosts);
  if (hidden) resumption.noteReady();
  else awaited.wait(resumption);
  if (waitWatch.listener && ownRealm) announce(resumption, awaited, waitWatch.listener);
  return resumption;
}

function announce(waiter: Resumption, awaited: Shadow, listener: WaitListener): void {
  if (awaited.status === 'pending') listener('await', () => waiter.awaited !== undefined);
}

function noteAwait(awaited: Shadow): void {
  // `await value` names the async function's own pending promise as the parent, without handling it.
  if (!awaited.opaque || awaited.status !== 'pending') awaited.handled = true;
}

function settled(promise: Promise<unknown>): void {
  if (making.own) return;
  const shadow = ifLatest(promise) ?? Stamp.read(promise);
  if (shadow === undefined) return Stamp.add(promise, SETTLED_UNSEEN);
  if (!shadow || !shadow.opaque) return;
  if (isResumption(shadow) && shadow.awaited !== undefined) {
    // It settled with no job: it only wrapped the value in `await value`. The job that follows is announced.
    if (shadow.awaited === suspectedBy) engineJobs.suspectedIn = undefined;
    shadow.stopWaiting()?.finish();
  }
  shadow.settle('settled', undefined);
}

function before(promise: Promise<unknown>): void {
  engineJobs.depth++;
  const shadow = ifLatest(promise) ?? Stamp.read(promise);
  if (engineJobs.suspectedIn && shadow !== suspect) announceSuspectedJob();
  engineJobs.suspectedIn = suspect = latest = undefined;
  if (shadow && shadow.opaque && shadow.zone !== context.root) enter(promise, shadow);
}

function enter(subject: Promise<unknown>, shadow: Shadow): void {
  const { zone } = shadow;
  const resumption = isResumption(shadow) ? shadow : undefined;
  const isHosts = resumption ? resumption.isHosts : !(subject instanceof NativePromise);
  const hidden = isHosts && resumption?.awaited === undefined;
  let continuation = resumption?.stopWaiting();
  if (continuation === undefined && !hidden && zone.delegate.wantsJobs())
    (continuation = new Continuation(zone)).schedule();
  continuation?.queue?.remove(continuation);

  const backlog = resumption?.backlog ?? (hidden ? hostJobs.open : undefined);
  if (isHosts) hostJobs.running = backlog;
  else backlog?.onHeldUp(zone);

  const frame = (frames[engineJobs.depth] ??= { continuation, outerZone: undefined, outerTask: null });
  frame.continuation = continuation;
  frame.outerZone = context.zone;
  frame.outerTask = context.task;
  context.zone = zone;
  if (hidden) hostJobs.hiddenRuns++;
  else context.task = continuation ?? beginLightJob(zone);
}

function after(): void {
  const frame = frames[engineJobs.depth];
  if (frame?.outerZone !== undefined) {
    const { continuation } = frame;
    context.zone = frame.outerZone;
    context.task = frame.outerTask;
    frame.continuation = frame.outerZone = hostJobs.running = undefined;
    frame.outerTask = null;
    continuation?.finish();
  }
  // The hooks may have been switched on in the middle of a job.
  if (engineJobs.depth > 0) engineJobs.depth--;
}

export const promiseHooks: PromiseHooks = { init, settled, before, after };
