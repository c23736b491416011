// Makes tasks of the jobs that the engine queues by itself, and runs them in their zone: native `await`, and `then` on
// promises of another realm. A job of the second kind whose handler is the host's, and which is ready at once, is
// "hidden": it keeps its zone but is no task. All of it rests on promise hooks, so browsers have none of it.
import type { PromiseHooks } from '../host/runtimes/runtime';
import { context } from '../zone/context';
import type { Task } from '../zone/task';
import type { Zone } from '../zone/zone';
import { enterBacklog, hostJobs, leaveBacklog, passedBy, type Backlog } from './host-jobs';
import { making, NativePromise, SETTLED_UNSEEN, Stamp } from './intrinsics';
import { beginLightJob, lightJobs, type LightJob } from './light-jobs';
import { jobQueue, Microtask, microtaskCounts, throwLater } from './microtask';
import { PromiseJob, Shadow, type Waiter } from './shadow';
import { stopTracking, tracking, tracksOnDemand } from './tracking';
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

/** An empty task that keeps a zone busy until a job that no hook announced has run, by being queued behind it. */
class SuspectedJob extends Microtask {
  constructor() {
    super('Promise.then', () => {});
  }

  override get engineOnly(): boolean {
    return true;
  }
}

let announced: SuspectedJob | undefined;

/** Call before a microtask that may be ahead of the suspected job, or it would find that job's zone idle. */
export function announceSuspectedJob(): void {
  const zone = engineJobs.suspectedIn;
  if (!zone?.delegate.isWatched() || (announced?.zone === zone && announced.state === 'scheduled')) return;
  try {
    zone.scheduleTask((announced = new SuspectedJob()));
  } catch (error) {
    throwLater(error);
  }
}

/**
 * The task for the code after an `await`. The engine runs that between two promise hooks, so no zone hook can wrap it. The task is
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
  /** Set if this job is ready because of one that a drain passed by. */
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
    // With the hooks off, the job may run, or may have run, unseen.
    if (this.period !== tracking.period) return;
    this.noteReady();
    if (this.zone.delegate.wantsJobs()) this.promote();
    else lightJobs.push(this);
  }

  noteReady(): void {
    const backlog = hostJobs.running ?? backlogOfUnseenJob();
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

/** Most hooks are about the promise of the hook before, and looking its shadow up is a good part of their cost. */
function ifLatest(promise: Promise<unknown>): Shadow | undefined {
  return latest !== undefined && latest.promise === promise ? latest : undefined;
}

/** Unlike `instanceof`, this walks no chain of prototypes. */
function isResumption(shadow: Shadow): shadow is Resumption {
  return shadow.constructor === Resumption;
}

/** The backlog of the code that is running, if no hook has seen it begin. */
function backlogOfUnseenJob(): Backlog | undefined {
  return engineJobs.depth + microtaskCounts.running === 0 ? passedBy() : undefined;
}

/**
 * No hook is called before the code after an `await` that began while they were off. That code shows itself by what
 * it does: it goes on until it makes a promise or settles its own.
 */
function checkForUnseenJob(promise: Promise<unknown>): void {
  if (tracksOnDemand && promise instanceof NativePromise) backlogOfUnseenJob()?.onHeldUp(context.zone);
}

function init(promise: Promise<unknown>, parent: Promise<unknown> | undefined): void {
  if (hostJobs.open !== undefined) checkForUnseenJob(promise);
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
  if (hostJobs.open !== undefined) checkForUnseenJob(promise);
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
  if (shadow === SETTLED_UNSEEN || shadow?.opaque === false) return;
  if (shadow?.period === tracking.period) {
    if (shadow.zone !== context.root) enter(promise, shadow.zone, isResumption(shadow) ? shadow : undefined);
  } else if (tracksOnDemand && context.zone !== context.root) {
    if (promise instanceof NativePromise) passedBy()?.onHeldUp(context.zone);
    enter(promise, context.zone, undefined);
  }
}

function enter(subject: Promise<unknown>, zone: Zone, resumption: Resumption | undefined): void {
  const isHosts = resumption ? resumption.isHosts : !(subject instanceof NativePromise);
  const hidden = isHosts && resumption?.awaited === undefined;
  let continuation = resumption?.stopWaiting();
  if (continuation === undefined && !hidden && zone.delegate.wantsJobs())
    (continuation = new Continuation(zone)).schedule();
  continuation?.queue?.remove(continuation);

  const backlog = resumption?.backlog ?? (hidden ? hostJobs.open : undefined);
  if (backlog && isHosts) enterBacklog(backlog);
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
    frame.continuation = frame.outerZone = undefined;
    if (hostJobs.running) leaveBacklog();
    frame.outerTask = null;
    continuation?.finish();
  }
  // The hooks may have been switched on in the middle of a job.
  if (engineJobs.depth > 0) engineJobs.depth--;
  if (tracking.isSpare && engineJobs.depth === 0 && !jobQueue.first && !lightJobs.first && !hostJobs.open) {
    engineJobs.suspectedIn = suspect = suspectedBy = latest = undefined;
    stopTracking();
  }
}

export const promiseHooks: PromiseHooks = { init, settled, before, after };
