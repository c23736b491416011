import { engine, invokeTask, TimerTask, type Task } from '@tickzone/core';
import { isShort } from '../authors/author';
import type { Origin } from '../reports/origin';
import type { Work } from '../reports/work-list';
import type { Inbox } from '../errors/inbox';
import type { AfterIo } from './after-io';
import { SpinGuard } from './spin';
import { argumentsFor } from './task-kinds';
import { Timeline } from './timeline';
import { TimerHeap } from './timer-heap';
import { TimerOrigins } from './timer-origins';
import { NOT_QUEUED, VirtualTimer, type TimerRole } from './virtual-timer';
import type { ClockWatcher } from './watcher';

/** Virtual time, and the timers that wait on it. It runs one timer when told to; `Advancer` decides when. */
export class VirtualClock {
  /** Milliseconds since the clock began. It never decreases. */
  elapsed = 0;
  /** The wall time at which `elapsed` was 0. */
  wallStart: number;
  /** The wall time at which the clock began, whatever it was set to after time had passed. */
  wallOrigin: number;
  /** Whether the wall time was set since the clock was made. */
  wallWasSet = false;
  /** How many timers were armed so far, counting each round of an interval. */
  armings = 0;
  /** Pending one-shot timers that are not background work. */
  oneShots = 0;
  /** Pending intervals, also one whose callback is running. */
  readonly intervals = new Set<VirtualTimer>();
  /** The timer that fired last, while the work that it set off is running. */
  firing: VirtualTimer | undefined = undefined;
  /** While an advance is under way: the time up to which it runs every one-shot timer. Otherwise -1. */
  horizon = -1;
  /** The pending short timers whose author can be known. They may be a scheduler's. */
  shortTimers: Set<VirtualTimer> | undefined = undefined;
  /** Set while the code that runs was called by the host, as after real I/O. */
  afterIo: AfterIo | undefined = undefined;
  /** Set by `explore`. */
  watcher: ClockWatcher | undefined = undefined;
  readonly timeline = new Timeline();
  readonly origins = new TimerOrigins();
  private readonly heap = new TimerHeap();
  /** Due timers that the present advance must not run. */
  private setAside: Set<VirtualTimer> | undefined = undefined;
  /** The one function with which the host cancels any of its timers. */
  private cancelOnHost: Task['cancelFn'] = undefined;
  private readonly cancelTask = (task: Task): void => this.cancel(task.claim as VirtualTimer);

  private readonly spin: SpinGuard;

  constructor(wallStart: number, errors: Inbox) {
    this.spin = new SpinGuard(errors);
    this.wallStart = this.wallOrigin = wallStart;
  }

  /** How many timers are pending. */
  get size(): number {
    return this.heap.size + (this.setAside?.size ?? 0);
  }

  /** What `Date.now()` gives. */
  get wallNow(): number {
    return Math.floor(this.wallStart + this.read());
  }

  set wallNow(time: number) {
    this.wallStart = time - this.elapsed;
    this.wallWasSet = true;
    if (this.elapsed === 0) this.wallOrigin = time;
  }

  /** `elapsed`, for the user's code, which may be waiting for it in a loop. */
  read(): number {
    this.spin.noteReading(this.elapsed);
    this.watcher?.reading?.();
    return this.elapsed;
  }

  /** Whether anyone has read the time since it last moved. */
  get wasRead(): boolean {
    return this.spin.wasReadAt(this.elapsed);
  }

  next(): VirtualTimer | undefined {
    let timer = this.heap.peek();
    for (; timer?.holder?.state() === 'off'; timer = this.heap.peek()) this.discard(timer);
    return timer;
  }

  /** The timers that have yet to run, in no order. */
  queued(): VirtualTimer[] {
    return this.heap.all().concat(this.setAside ? [...this.setAside] : []);
  }

  /** The same, in the order in which they would run. */
  pending(): VirtualTimer[] {
    return this.queued().sort((a, b) => a.due - b.due || a.order - b.order);
  }

  /** Takes `task` over, and runs it after `delay`. */
  add(task: Task, delay: number, role: TimerRole): VirtualTimer {
    const timer = new VirtualTimer(task, this.armings + 1, delay, role);
    timer.generation = this.firing === undefined ? 1 : this.firing.generation + 1;
    const asyncContext = engine.captureAsyncContext();
    if (asyncContext) timer.asyncContext = asyncContext;
    if (delay === 0) timer.zeroRounds = (this.firing?.zeroRounds ?? 0) + 1;
    if (this.afterIo !== undefined && delay === 0) this.afterIo.place(timer, this.watcher);
    task.claim = timer;
    if (this.cancelOnHost === undefined && task instanceof TimerTask) this.cancelOnHost = task.cancelFn;
    task.cancelFn = this.cancelTask;
    if (timer.periodic) this.intervals.add(timer);
    else if (role !== 'background') this.oneShots++;
    this.arm(timer, this.elapsed + delay);
    this.timeline.record(this.elapsed, 'scheduled', timer);
    return timer;
  }

  /** Keeps what a verdict needs in order to tell who set `timer`. */
  keepEvidence(timer: VirtualTimer, evidence: Origin): void {
    timer.evidence = evidence;
    if (isShort(timer.task)) (this.shortTimers ??= new Set()).add(timer);
  }

  cancel(timer: VirtualTimer): void {
    const wasQueued = timer.heapIndex !== NOT_QUEUED || this.setAside?.delete(timer) === true;
    const wasInterval = timer.periodic && this.intervals.delete(timer);
    // A one-shot timer that clears itself has run already.
    if (!wasQueued && !wasInterval) return;
    this.dequeue(timer);
    this.timeline.record(this.elapsed, 'cancelled', timer);
    this.watcher?.cancelled(timer);
  }

  /** Cancels through the timer's zone, so that its hooks and counts hear of it. */
  discard(timer: VirtualTimer): void {
    timer.task.zone.cancelTask(timer.task);
  }

  discardAll(): void {
    if (this.size === 0 && this.intervals.size === 0) return;
    // Last first, because a heap gives up its leaves for nothing.
    for (const timer of [...this.queued().reverse(), ...this.intervals]) this.discard(timer);
  }

  /** Gives one of the host's timers to it, to be set anew on real time. */
  handOver(timer: VirtualTimer): void {
    const { task } = timer;
    task.cancelFn = this.cancelOnHost;
    this.dequeue(timer);
    this.intervals.delete(timer);
    task.claim = undefined;
    task.scheduleFn!(task);
  }

  postpone(timer: VirtualTimer, ms: number): void {
    this.heap.remove(timer);
    timer.due += ms;
    this.heap.push(timer);
  }

  /** Makes a timer that is due now wait for 1 ms. */
  slowDown(timer: VirtualTimer): void {
    this.postpone(timer, this.elapsed + 1 - timer.due);
    timer.slowedAs = timer.armedAs;
  }

  /** Lets an interval run once more, as background work. */
  windDown(interval: VirtualTimer): void {
    this.intervals.delete(interval);
    interval.role = 'background';
  }

  moveTo(time: number): void {
    if (time > this.elapsed) this.elapsed = time;
  }

  /** Moves to the timer's deadline and runs it. */
  fire(timer: VirtualTimer): void {
    this.dequeue(timer);
    this.moveTo(timer.due);
    this.firing = timer;
    this.afterIo = undefined;
    this.timeline.record(this.elapsed, 'ran', timer);
    try {
      if (timer.asyncContext === undefined) this.invoke(timer);
      else timer.asyncContext.runInAsyncScope(() => this.invoke(timer));
    } finally {
      if (timer.periodic) this.repeat(timer);
    }
  }

  /** Takes a due timer out of line until `restoreSetAside`. */
  putAside(timer: VirtualTimer): void {
    this.heap.remove(timer);
    (this.setAside ??= new Set()).add(timer);
  }

  restoreSetAside(): void {
    if (this.setAside === undefined) return;
    for (const timer of this.setAside) this.heap.push(timer);
    this.setAside = undefined;
  }

  describe(timer: VirtualTimer): Work {
    const { task, delay, periodic } = timer;
    const origin = timer.origin ?? this.origins.lookalike(timer);
    const dueIn = Math.max(0, timer.due - this.elapsed);
    return {
      source: task.source,
      callback: task.callback,
      delay,
      dueIn,
      periodic,
      origin,
      unrecorded: !timer.origin,
    };
  }

  private invoke({ task }: VirtualTimer): void {
    invokeTask(task, task.data?.handle ?? globalThis, argumentsFor(task, this));
  }

  private arm(timer: VirtualTimer, due: number): void {
    timer.due = due;
    // As on every host, each round of an interval goes behind the timers that already have its deadline.
    timer.armedAs = ++this.armings;
    this.watcher?.arming(timer);
    this.heap.push(timer);
  }

  private dequeue(timer: VirtualTimer): void {
    this.heap.remove(timer);
    if (timer.evidence !== undefined) this.shortTimers?.delete(timer);
    if (timer.role !== 'background' && !timer.periodic) this.oneShots--;
  }

  private repeat(interval: VirtualTimer): void {
    if (!this.intervals.has(interval)) return this.discard(interval);
    interval.generation++;
    if (interval.delay === 0) interval.zeroRounds!++;
    // A nested advance may have gone past the next round.
    this.arm(interval, Math.max(interval.due + interval.delay, this.elapsed));
  }
}
