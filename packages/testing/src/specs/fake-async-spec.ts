import {
  hostTime,
  TimerTask,
  uncaught,
  Zone,
  type JobAllowance,
  type Microtask,
  type Task,
  type Untyped,
  type ZoneDelegate,
  type ZoneSpec,
} from '@tickzone/core';
import { isShort } from '../authors/author';
import { DEFAULT_TASK_LIMIT, LONG_CHAIN } from '../base/limits';
import { profile } from '../base/profile';
import { Advancer } from '../clock/advancer';
import { Inbox } from '../errors/inbox';
import { isHeardByTest } from '../errors/process-listeners';
import type { Hold } from '../clock/real-waits';
import type { Behaviour } from '../clock/rules';
import { delayOf } from '../clock/task-kinds';
import { VirtualClock } from '../clock/virtual-clock';
import { VirtualTimer, type Holder, type TimerRole } from '../clock/virtual-timer';
import {
  currentClockOwner,
  FAKE_ASYNC_KEY,
  isBackground,
  keepsRealTime,
  type ZONE_JS_KEY,
} from '../clock/zone-keys';
import { AdvanceHold } from '../io/advance-hold';
import { IoWatch } from '../io/io-watch';
import { Origin } from '../reports/origin';
import { OriginBudget } from '../reports/origin-budget';
import { formatMs, frameLines, headline, type Work } from '../reports/work-list';
import { defaultsAt } from '../settings/configure';
import { checkOptions, FAKE_ASYNC_RULES, toWallTime, type FakeAsyncOptions } from '../settings/options';
import type { Settings } from '../settings/policy';
import { patchForClock } from '../time/install';
import { behaviourOf } from './behaviour';
import { ClockControls } from './clock-controls';

declare module '../base/profile' {
  interface Profile {
    /** Whether the zones of a new clock go without the property by which zone.js marks them. */
    hidesZoneJsKey(): boolean;
  }
}

/** @internal Marks a microtask of a virtual clock, and remembers where it was queued. */
export class HeldMicrotask {
  constructor(readonly origin?: Origin) {}
}

const HELD = new HeldMicrotask();
const noTimeLimit = (): undefined => undefined;

/**
 * Puts the timers of a zone and its descendants on a virtual clock. `fakeAsync` sets one as the
 * delegate of the test's `ProxyZoneSpec`; it also works as the spec of a plain fork.
 */
export class FakeAsyncZoneSpec extends ClockControls implements ZoneSpec {
  readonly name: string = 'fakeAsync';
  // A computed key would cost a short test a tenth of its time.
  readonly properties: Record<string, Untyped> = {
    'tickzone.fakeAsync': this,
    FakeAsyncTestZoneSpec: profile().hidesZoneJsKey() ? undefined : this,
  } satisfies Record<typeof FAKE_ASYNC_KEY | typeof ZONE_JS_KEY, unknown>;
  /** @internal */
  settings: Settings;
  /** @internal */
  behaviour: Behaviour;
  /** @internal */
  readonly clock: VirtualClock;
  /** @internal */
  readonly errors = new Inbox();
  /** @internal */
  readonly advancer: Advancer;
  /** @internal The verdict is in. What still happens in the zone is on real time. */
  closed = false;
  /** @internal Only a clock of our own making has one. A user's may have hooks of its own. */
  readonly jobAllowance: JobAllowance | undefined;
  /** @internal Set by each step that a runner calls. */
  timeLimit: () => number | undefined = noTimeLimit;
  /** @internal While this is set, it hears of each microtask of the test's that runs. */
  onMicrotask: ((task: Microtask) => void) | undefined = undefined;
  /** @internal Whether closing the clock has left timers to real time. */
  leftRunning = false;
  /** @internal Whether the fate of any timer may depend on its author, as on a shared clock. */
  keepsEvidence = false;
  private holder: Holder | undefined = undefined;
  private tasksRun = 0;
  private ioWatch: IoWatch | undefined = undefined;
  private microtaskBudget: OriginBudget | undefined = undefined;
  // Tasks come in runs from one zone, and looking up its properties is a good part of a task's cost.
  private lastZone: Zone | undefined = undefined;
  private lastRole: TimerRole | undefined = undefined;

  constructor(options?: FakeAsyncOptions);
  /** @internal */
  constructor(options: undefined, settings: Settings);
  constructor(options?: FakeAsyncOptions, settings?: Settings) {
    super();
    this.settings = settings ?? {
      ...defaultsAt(),
      ...checkOptions('FakeAsyncZoneSpec', options, FAKE_ASYNC_RULES),
    };
    this.behaviour = behaviourOf(this.settings);
    patchForClock(this.settings);
    const { now } = this.settings;
    this.clock = new VirtualClock(now === undefined ? hostTime.wallNow() : toWallTime(now), this.errors);
    this.advancer = new Advancer(this);
    this.jobAllowance = settings && this.advancer.microtaskGuard.allowance;
    this.allowUnseenJobs();
  }

  /** @internal Grows whenever a task or a promise job of the test runs, background work aside. */
  get activity(): number {
    return this.tasksRun + this.advancer.microtaskGuard.allowance.used;
  }

  /** Some checks have to see each job, and a limit that the user has lowered is kept to the job. */
  private allowUnseenJobs(): void {
    const { advancer, settings } = this;
    advancer.microtaskGuard.allowUnseenJobs(
      !settings.strictMicrotasks && !advancer.missedJobs && settings.taskLimit >= DEFAULT_TASK_LIMIT,
    );
  }

  /** @internal For the next step of a test, which may have other options. */
  use(settings: Settings): void {
    this.settings = settings;
    this.behaviour = behaviourOf(settings);
    patchForClock(settings);
    this.allowUnseenJobs();
  }

  /** @internal */
  get io(): IoWatch {
    return (this.ioWatch ??= new IoWatch(
      (zone) => this.contains(zone) && !isBackground(zone),
      (zone) => this.owns(zone),
      () => this.timeLimit(),
    ));
  }

  /** @internal For the next test on a shared clock, whose time no real work of an earlier one may hold. */
  forgetRealWork(): void {
    const earlier = this.ioWatch;
    earlier?.stop();
    this.ioWatch = undefined;
    if (earlier?.sawHostWork) this.noteHostWork();
  }

  /** @internal */
  holdFor(caller: string): Hold {
    return new AdvanceHold(this.io, caller, this.settings.stallLimit);
  }

  /** @internal */
  noteSyncAdvance(caller: string | undefined): void {
    this.ioWatch?.noteSyncAdvance(caller);
  }

  /** @internal Whether code in `zone` is on this clock. */
  owns(zone: Zone): boolean {
    return zone.get(FAKE_ASYNC_KEY) === this;
  }

  /** @internal Cancels what is left, and leaves the zone to real time. */
  close(leftRunning: boolean): void {
    this.leftRunning = leftRunning;
    this.errors.close();
    this.clock.discardAll();
    this.ioWatch?.stop();
    this.closed = true;
    this.lastZone = undefined;
  }

  /** @internal Whether `autoAdvance` is `'followTimers'`. */
  get followsOtherClocks(): boolean {
    return this.behaviour.paceFor(false).followsOtherClocks === true;
  }

  /** @internal Runs `work`, which sets a timer that was asked of another library's fake clock. */
  onBehalfOf<T>(holder: Holder, work: () => T): T {
    if (this.followsOtherClocks) this.holder = holder;
    try {
      return work();
    } finally {
      this.holder = undefined;
    }
  }

  onScheduleTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Task {
    const role = this.roleOf(target);
    if (task.type === 'microTask') {
      if (role !== undefined) this.hold(task as Microtask);
    } else if (task.type === 'eventTask') {
      if (!this.closed) this.noteHostWork();
    } else if (role !== undefined) {
      if (this.takeOver(task, role)) return task;
    } else if (!this.closed && this.contains(target) && !isBackground(target)) {
      this.trackRealWork(task, 'normal');
    }
    return delegate.scheduleTask(target, task);
  }

  onInvokeTask(
    delegate: ZoneDelegate,
    _current: Zone,
    target: Zone,
    task: Task,
    applyThis: Untyped,
    applyArgs?: Untyped[],
  ): Untyped {
    const role = this.roleOf(target);
    if (role !== 'background') this.tasksRun++;
    if (role !== undefined && task.type === 'microTask') {
      const { advancer } = this;
      if (this.onMicrotask !== undefined && role === 'normal') this.onMicrotask(task as Microtask);
      if ((task as Microtask).engineOnly) advancer.missedJobs?.noteRun(task as Microtask);
      else if (!advancer.microtaskGuard.admits(task as Microtask, this)) return undefined;
    }
    return delegate.invokeTask(target, task, applyThis, applyArgs);
  }

  onHandleError(delegate: ZoneDelegate, _current: Zone, target: Zone, error: Untyped): boolean {
    const isRejection = uncaught.currentRejection(error) !== undefined;
    if (this.closed || (isRejection && isHeardByTest(error, target)))
      return delegate.handleError(target, error);
    const task = isRejection ? null : Zone.currentTask;
    const time = `${formatMs(this.clock.elapsed)} ms of virtual time`;
    const explain = (): string =>
      isRejection
        ? `This is an unhandled promise rejection, from ${time}.`
        : `Thrown at ${time}${this.describeThrower(task)}`;
    // `emit` must throw what a listener throws, and a page must see it as an `error` event.
    const reachesDispatcher = task?.type === 'eventTask' && this.behaviour.errors.reachesDispatcher(task);
    this.errors.receive(error, { mayBeCaught: reachesDispatcher && !task.hostDropsErrors, explain });
    if (task?.claim instanceof VirtualTimer) this.behaviour.errors.afterTimerError?.(this.clock, task.claim);
    return reachesDispatcher;
  }

  /** Whether `zone` is this test's, on its clock or in `realTime`. */
  private contains(zone: Zone | null): boolean {
    for (
      let holder = zone?.getZoneWith(FAKE_ASYNC_KEY);
      holder;
      holder = holder.parent?.getZoneWith(FAKE_ASYNC_KEY)
    ) {
      const spec: unknown = holder.get(FAKE_ASYNC_KEY);
      if (spec) return spec === this;
    }
    return false;
  }

  /** What a timer of `zone` is to the test, or `undefined` where `zone` is off this clock. */
  private roleOf(zone: Zone): TimerRole | undefined {
    if (zone !== this.lastZone) {
      this.lastZone = zone;
      this.lastRole =
        this.closed || !this.owns(zone) ? undefined : isBackground(zone) ? 'background' : 'normal';
    }
    return this.lastRole;
  }

  private hold(task: Microtask): void {
    const recorded =
      (task.source !== 'Promise.then' || this.settings.strictMicrotasks) &&
      (this.microtaskBudget ??= new OriginBudget()).allows(this.settings.stacks);
    task.claim = recorded ? new HeldMicrotask(new Origin(undefined, this.clock.firing?.origin)) : HELD;
    this.advancer.missedJobs?.noteScheduled(task);
    this.advancer.microtaskGuard.noteScheduled(task, this.settings.taskLimit);
  }

  private noteHostWork(): void {
    this.io.sawHostWork = true;
    this.io.start();
  }

  private trackRealWork(task: Task, role: TimerRole): false {
    if (role === 'background') return false;
    this.noteHostWork();
    this.io.track(task);
    this.clock.watcher?.leavingToHost?.(task);
    return false;
  }

  /** Puts a macrotask on the clock. Returns `false` for one that stays with the host. */
  private takeOver(task: Task, zoneRole: TimerRole): boolean {
    const { clock, settings, behaviour, holder } = this;
    const delay = delayOf(task, clock, behaviour.timers);
    if (delay === undefined) {
      behaviour.admitRealWork?.(task);
      return this.trackRealWork(task, zoneRole);
    }
    // Plumbing that needs real time looks after real work, so there is none before the test has used the host.
    const mayNeedRealTime =
      (this.ioWatch?.sawHostWork || settings.realTimeIn.length > 0) && task instanceof TimerTask;
    let evidence = mayNeedRealTime ? this.captureEvidence(task) : undefined;
    if (evidence?.author.keepsRealTime) return this.trackRealWork(task, zoneRole);
    // A longer one is a time limit, which must not hold the clock.
    if (evidence && keepsRealTime(evidence, settings))
      return isShort(task) && this.trackRealWork(task, zoneRole);

    const role = zoneRole === 'normal' && task.data?.weak ? 'excused' : zoneRole;
    const isFrame = task.source === 'requestAnimationFrame';
    const isTooShort = delay < settings.minDelay && !holder && task instanceof TimerTask && task.kind.delayed;
    const timer = clock.add(
      task,
      isTooShort ? settings.minDelay : delay,
      isFrame ? behaviour.timers.frameRole(role) : role,
    );
    if (holder) timer.holder = holder;
    if (this.needsAuthor(timer)) evidence ??= this.captureEvidence(task);
    if (evidence) clock.keepEvidence(timer, evidence);
    if (evidence && settings.stacks !== 'none') timer.origin = evidence;
    else
      clock.origins.record(
        timer,
        clock.firing,
        settings.stacks,
        this.advancer.timerGuard?.isNearLimit === true,
      );
    return true;
  }

  private captureEvidence(task: Task): Origin {
    const { firing } = this.clock;
    return new Origin(task, firing?.evidence ?? firing?.origin);
  }

  /** Whether the timer's fate can depend on who set it. One that the advance under way will run reaches no verdict. */
  private needsAuthor({ task, due, periodic, role, zeroRounds = 0 }: VirtualTimer): boolean {
    if (this.settings.allowLeaks.length > 0) return true;
    // A long chain of zero delays may be put off by 1 ms.
    const willRun =
      due + (zeroRounds > LONG_CHAIN ? 1 : 0) <= this.clock.horizon && !periodic && role !== 'background';
    return !willRun && (this.keepsEvidence || isShort(task));
  }

  private describeThrower(task: Task | null): string {
    if (!task) return '.';
    const { claim } = task;
    const work: Work =
      claim instanceof VirtualTimer
        ? { ...this.clock.describe(claim), dueIn: undefined }
        : { source: task.source, origin: claim instanceof HeldMicrotask ? claim.origin : undefined };
    const frames = frameLines(work.origin);
    return frames.length > 0
      ? `, in ${headline([work])}, scheduled\n${frames.join('\n')}`
      : `, in ${headline([work])}.`;
  }
}

/** The spec whose clock the calling code is on, if any. */
export const currentFakeAsync = currentClockOwner as () => FakeAsyncZoneSpec | undefined;
