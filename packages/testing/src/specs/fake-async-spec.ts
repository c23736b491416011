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
import { Advancer } from '../clock/advancer';
import { claimIfUncaught, ErrorLog } from '../clock/error-log';
import { isTurn, SetterWatch, type Setter } from '../clock/ownership';
import { isHeardByTest } from '../clock/process-listeners';
import type { Behaviour } from '../clock/rules';
import { delayOf } from '../clock/task-kinds';
import { VirtualClock } from '../clock/virtual-clock';
import { VirtualTimer, type TimerRole } from '../clock/virtual-timer';
import { currentClockOwner, FAKE_ASYNC_KEY, isBackground } from '../clock/zone-keys';
import { IoWatch } from '../io/io-watch';
import { addNote } from '../reports/errors';
import { Origin } from '../reports/origin';
import { OriginBudget } from '../reports/origin-budget';
import { formatMs, frameLines, headline, type Work } from '../reports/work-list';
import { defaultsAt } from '../settings/configure';
import { checkOptions, FAKE_ASYNC_RULES, toWallTime, type FakeAsyncOptions } from '../settings/options';
import { DEFAULT_TASK_LIMIT, type Settings } from '../settings/policy';
import { followTimeZones } from '../time/local-time';
import { behaviourOf } from './behaviour';
import { ClockControls } from './clock-controls';

/** Marks a microtask of a virtual clock, and remembers where it was queued. */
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
  readonly properties: Record<string, Untyped> = { FakeAsyncTestZoneSpec: this } satisfies Record<
    typeof FAKE_ASYNC_KEY,
    unknown
  >;
  /** @internal */
  settings: Settings;
  /** @internal */
  behaviour: Behaviour;
  /** @internal */
  readonly clock: VirtualClock;
  /** @internal */
  readonly errors = new ErrorLog();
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
  /** @internal Whether time jumped after the test had advanced it by hand. */
  jumpedAfterAdvance = false;
  /** @internal Whether closing the clock has left timers to real time. */
  leftRunning = false;
  private tasksRun = 0;
  private ioWatch: IoWatch | undefined = undefined;
  private setters: SetterWatch | undefined = undefined;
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
    const { now, timeZone } = this.settings;
    if (timeZone !== undefined) followTimeZones();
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
    if (settings.timeZone !== undefined) followTimeZones();
    this.allowUnseenJobs();
  }

  /** @internal */
  get io(): IoWatch {
    return (this.ioWatch ??= new IoWatch(
      (zone) => this.contains(zone) && !isBackground(zone),
      (zone) => this.owns(zone),
    ));
  }

  /** @internal Whether code in `zone` is on this clock. */
  owns(zone: Zone): boolean {
    return zone.get(FAKE_ASYNC_KEY) === this;
  }

  /** @internal Cancels what is left, and leaves the zone to real time. */
  close(): void {
    this.clock.discardAll();
    this.ioWatch?.stop();
    this.closed = true;
    this.lastZone = undefined;
  }

  onScheduleTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Task {
    const role = this.roleOf(target);
    if (task.type === 'microTask') {
      if (role !== undefined) this.hold(task as Microtask);
    } else if (task.type === 'eventTask') {
      if (!this.closed) this.noteHostWork();
    } else if (role !== undefined && this.takeOver(task, role)) {
      return task;
    } else if (!this.closed && this.contains(target) && !isBackground(target)) {
      this.noteHostWork();
      this.io.track(task);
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
      if (this.onMicrotask !== undefined && role === 'owed') this.onMicrotask(task as Microtask);
      if ((task as Microtask).engineOnly) advancer.missedJobs?.noteRun(task as Microtask);
      else if (!advancer.microtaskGuard.admits(task as Microtask, this)) return undefined;
    }
    return delegate.invokeTask(target, task, applyThis, applyArgs);
  }

  onHandleError(delegate: ZoneDelegate, _current: Zone, target: Zone, error: Untyped): boolean {
    if (this.closed || (uncaught.currentRejection(error) && isHeardByTest(error, target)))
      return delegate.handleError(target, error);
    const time = `${formatMs(this.clock.elapsed)} ms of virtual time`;
    if (this.errors.addIfRejection(error, `This is an unhandled promise rejection, from ${time}.`))
      return false;

    const task = Zone.currentTask;
    const record = (): boolean => {
      if (this.closed) return false;
      addNote(error, `Thrown at ${time}${this.describeThrower(task)}`);
      this.errors.add(error);
      return true;
    };
    // `emit` must throw what a listener throws, and a page must see it as an `error` event.
    if (task?.type === 'eventTask' && this.behaviour.errors.reachesDispatcher(task)) {
      if (task.hostDropsErrors) record();
      else claimIfUncaught(error, record);
      return true;
    }
    record();
    if (task?.claim instanceof VirtualTimer) this.behaviour.errors.afterTimerError?.(this.clock, task.claim);
    return false;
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
        this.closed || !this.owns(zone) ? undefined : isBackground(zone) ? 'background' : 'owed';
    }
    return this.lastRole;
  }

  private hold(task: Microtask): void {
    const recorded =
      (task.source !== 'Promise.then' || this.settings.strictMicrotasks) &&
      (this.microtaskBudget ??= new OriginBudget()).allows(this.settings.stacks);
    task.claim = recorded ? new HeldMicrotask(new Origin(this.clock.firing?.origin)) : HELD;
    this.advancer.missedJobs?.noteScheduled(task);
    this.advancer.microtaskGuard.noteScheduled(task, this.settings.taskLimit);
  }

  private noteHostWork(): void {
    this.io.sawHostWork = true;
    this.io.start();
  }

  private takeOver(task: Task, zoneRole: TimerRole): boolean {
    const { clock, settings, behaviour } = this;
    const delay = delayOf(task, clock, behaviour.timers);
    if (delay === undefined) {
      behaviour.admitRealWork?.(task);
      return false;
    }
    const setter = this.setterOf(task);
    if (setter === 'upkeep') return false;

    const role = zoneRole === 'owed' && task.data?.weak ? 'weak' : zoneRole;
    const isFrame = task.source === 'requestAnimationFrame';
    const length =
      delay < settings.minDelay && task instanceof TimerTask && task.kind.delayed ? settings.minDelay : delay;
    const timer = clock.add(task, length, isFrame ? behaviour.timers.frameRole(role) : role, setter);
    if (settings.allowLeaks.length > 0) clock.origins.recordCaller(timer, clock.firing, settings.stacks);
    else
      clock.origins.record(
        timer,
        clock.firing,
        settings.stacks,
        this.advancer.timerGuard?.isNearLimit === true,
      );
    return true;
  }

  /** It matters only for a turn, and for the timeouts that guard the host's I/O. */
  private setterOf(task: Task): Setter {
    const matters = isTurn(task) || (this.ioWatch?.sawHostWork && task instanceof TimerTask);
    return matters ? (this.setters ??= new SetterWatch()).setterOf(task) : 'user';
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
