import { hostJobs } from '../microtasks/host-jobs';
import { throwLater } from '../microtasks/microtask';
import { context, withZone } from '../zone/context';
import { isRepeating, type Task } from '../zone/task';
import type { HasTaskState, Untyped, ZoneSpec } from '../zone/types';
import type { Zone } from '../zone/zone';
import { Emitter, type Subscribable } from './emitter';
import type { StabilityTracker } from './stability-tracker';

/** The options of `new StabilityZone`. */
export interface StabilityZoneOptions {
  /** The zone's name. Defaults to `stability`. */
  name?: string;
  /** Keeps the round open after an event, until the next frame or timeout, so that a burst of events is one round. */
  coalesceEvents?: boolean;
  /** The same after every `run` and task, events included. */
  coalesceRuns?: boolean;
}

const OPTIONS = ['name', 'coalesceEvents', 'coalesceRuns'];
const ignore = (): void => {};

/** Calls back before the next paint, or on a timeout where frames are missing or paused. */
function onFrameOrTimeout(callback: () => void): void {
  const fire = (): void => {
    clearTimeout(timeout);
    if (frame !== undefined) cancelAnimationFrame(frame);
    callback();
  };
  const timeout = setTimeout(fire);
  const frame = typeof requestAnimationFrame === 'function' ? requestAnimationFrame(fire) : undefined;
}

/**
 * A child of the current zone that tells when the work started in it pauses and when it is over:
 * Angular's `NgZone` without Angular. `StabilityTracker` defines the terms.
 */
export class StabilityZone implements StabilityTracker {
  private readonly turnBegan = new Emitter();
  private readonly microtasksEmptied = new Emitter();
  private readonly turnEnded = new Emitter();
  private readonly errors = new Emitter<unknown>();
  readonly onUnstable: Subscribable = this.turnBegan;
  readonly onMicrotaskEmpty: Subscribable = this.microtasksEmptied;
  readonly onStable: Subscribable = this.turnEnded;
  readonly onError: Subscribable<Untyped> = this.errors;

  private readonly outer: Zone = context.zone;
  private readonly inner: Zone;
  private depth = 0;
  private inTurn = false;
  private rounds = 0;
  private coalescing = false;
  private microtasksPending = false;
  // `onHasTask` would still count the last timer while the round that it began is ending.
  private readonly macrotasks = new Set<Task>();
  private holds = 0;
  private waiters: (() => void)[] = [];

  constructor(options: StabilityZoneOptions = {}) {
    for (const key of Object.keys(options)) {
      if (OPTIONS.includes(key)) continue;
      throw new TypeError(`Unknown StabilityZone option '${key}'. The options are ${OPTIONS.join(', ')}.`);
    }
    this.inner = this.outer.fork(this.createSpec(options));
  }

  get isStable(): boolean {
    return !this.inTurn && !this.hasPendingMacrotasks && this.holds === 0;
  }

  get hasPendingMicrotasks(): boolean {
    return this.microtasksPending;
  }

  get hasPendingMacrotasks(): boolean {
    return this.macrotasks.size > 0;
  }

  whenStable(): Promise<void> {
    return new Promise((resolve) => {
      this.waiters.push(resolve);
      this.wakeWaitersIfStable();
    });
  }

  hold(): () => void {
    let held = true;
    this.holds++;
    return () => {
      if (!held) return;
      held = false;
      this.holds--;
      this.wakeWaitersIfStable();
    };
  }

  run<T>(work: (...args: Untyped[]) => T, applyThis?: unknown, applyArgs?: unknown[]): T {
    return this.inner.run(work, applyThis, applyArgs);
  }

  runGuarded<T>(work: (...args: Untyped[]) => T, applyThis?: unknown, applyArgs?: unknown[]): T {
    return this.inner.runGuarded(work, applyThis, applyArgs);
  }

  runTask<T>(work: (...args: Untyped[]) => T, applyThis?: unknown, applyArgs?: unknown[], name?: string): T {
    const source = name === undefined ? 'StabilityZone.runTask' : `StabilityZone.runTask:${name}`;
    const task = this.inner.scheduleEventTask(source, work, {}, ignore, ignore);
    try {
      return task.zone.runTask(task, applyThis, applyArgs);
    } finally {
      task.zone.cancelTask(task);
    }
  }

  runOutside<T>(work: (...args: Untyped[]) => T): T {
    return this.outer.run(work);
  }

  private createSpec({ name = 'stability', coalesceEvents, coalesceRuns }: StabilityZoneOptions): ZoneSpec {
    return {
      name,
      properties: { StabilityZone: this },
      onInvoke: (delegate, _current, target, callback, applyThis, applyArgs, source) => {
        this.enter();
        try {
          return delegate.invoke(target, callback, applyThis, applyArgs, source);
        } finally {
          this.leave(coalesceRuns);
        }
      },
      onScheduleTask: (delegate, _current, target, task) => {
        const scheduled = delegate.scheduleTask(target, task);
        // In any other state, an outer hook has moved the task to another zone.
        if (task.type === 'macroTask' && task.state === 'scheduling' && scheduled === task) {
          this.macrotasks.add(task);
        }
        return scheduled;
      },
      onInvokeTask: (delegate, _current, target, task, applyThis, applyArgs) => {
        this.enter();
        try {
          return delegate.invokeTask(target, task, applyThis, applyArgs);
        } finally {
          if (!isRepeating(task)) this.macrotasks.delete(task);
          this.leave(coalesceRuns || (coalesceEvents && task.type === 'eventTask'));
        }
      },
      onCancelTask: (delegate, _current, target, task) => {
        this.macrotasks.delete(task);
        return delegate.cancelTask(target, task);
      },
      onHasTask: (delegate, current, target, state) => {
        delegate.hasTask(target, state);
        if (current === target) this.countsChanged(state);
      },
      onHandleError: (delegate, _current, target, error) =>
        this.errors.hasListeners ? this.emitError(error) : delegate.handleError(target, error),
    };
  }

  private countsChanged({ change, microTask, macroTask }: HasTaskState): void {
    if (change === 'microTask') {
      this.microtasksPending = microTask;
      // No hook precedes the code after a native `await`, so its round begins as it becomes ready.
      if (microTask) this.beginTurn();
      else this.endTurnIfDone();
    } else if (change === 'macroTask' && !macroTask) {
      this.macrotasks.clear();
      this.wakeWaitersIfStable();
    }
  }

  private enter(): void {
    this.depth++;
    this.beginTurn();
  }

  private leave(coalesce: boolean | undefined): void {
    this.depth--;
    if (coalesce && this.depth === 0) this.keepTurnOpen();
    this.endTurnIfDone();
  }

  private beginTurn(): void {
    if (this.inTurn) return;
    this.inTurn = true;
    this.rounds++;
    this.turnBegan.emit(this.outer, undefined, this.reportOutside);
  }

  private keepTurnOpen(): void {
    if (this.coalescing) return;
    this.coalescing = true;
    withZone(this.outer, () =>
      onFrameOrTimeout(() => {
        this.coalescing = false;
        this.endTurnIfDone();
      }),
    );
  }

  private endTurnIfDone(): void {
    if (!this.inTurn || this.depth > 0 || this.microtasksPending || this.coalescing) return;
    // A listener that calls `run` to render must not cause another render.
    this.depth++;
    this.microtasksEmptied.emit(this.inner, undefined, this.reportInside);
    this.depth--;
    if (this.microtasksPending) return;
    this.inTurn = false;
    this.turnEnded.emit(this.outer, undefined, this.reportOutside);
    this.wakeWaitersIfStable();
  }

  /**
   * The engine queues a job unannounced when an async function returns a promise or awaits a thenable.
   * Such a job is ahead of this check in the queue, and begins a round when it runs.
   */
  private wakeWaitersIfStable(): void {
    if (this.waiters.length === 0 || !this.isStable) return;
    const { rounds } = this;
    const { hiddenRuns } = hostJobs;
    context.root.scheduleMicroTask('StabilityZone.whenStable', () => {
      if (this.rounds !== rounds || !this.isStable) return;
      // In a sandbox, the jobs of Node's modules and jsdom are no tasks and begin no round, but may lead to one.
      if (hostJobs.hiddenRuns !== hiddenRuns) return this.wakeWaitersIfStable();
      for (const resolve of this.waiters.splice(0)) resolve();
    });
  }

  private emitError(error: unknown): false {
    this.errors.emit(this.outer, error, this.reportOutside);
    return false;
  }

  private readonly reportInside = (error: unknown): void => report(this.inner, error);
  private readonly reportOutside = (error: unknown): void => report(this.outer, error);
}

/** A listener's error is not the fault of the code that happened to end the round. */
function report(zone: Zone, error: unknown): void {
  try {
    if (withZone(zone, () => zone.delegate.handleError(zone, error))) throwLater(error);
  } catch (thrown) {
    throwLater(thrown);
  }
}
