import { hostTime, patches, uncaught, Zone } from '@tickzone/core';
import { claimIfUncaught, ErrorLog } from '../clock/error-log';
import { countRunningTests } from '../clock/left-running';
import { isHeardBesideRunner } from '../clock/process-listeners';
import { inMacrotask, rootPromise } from '../clock/real-waits';
import { throwIfAny } from '../reports/errors';
import type { Work } from '../reports/work-list';
import { beginTestAt, defaultsAt, type Position } from '../settings/configure';
import type { FakeAsyncOptions } from '../settings/options';
import type { Settings } from '../settings/policy';
import { behaviourOf } from '../specs/behaviour';
import { currentFakeAsync, FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { Body } from './body';
import { dispatchCall, keepsOwnTime, type AnyFunction, type Call } from './call';
import { conventions } from './conventions';
import { TestWatch } from './escapes';
import { runDueUpkeep } from './last-turns';
import { judgeLeaks, leakPolicy, type LeakPolicy } from './leaks';
import { currentObserver } from './observer';
import { RealTimers } from './real-timers';
import { runnerCalling, type Invocation, type Runner } from './runner';
import { TestZone } from './test-zone';
import { appendTimeline, closeClock } from './verdict';
import type { Wait, Waits } from './waits';

export interface TestOptions {
  runner: Runner;
  /** A `suite` is one `beforeAll` or `afterAll`, whose real work may outlive it. */
  kind: 'test' | 'concurrent' | 'suite';
  /** The path of the test's file. */
  file?: string;
  /** Where the test was declared. */
  position?: Position;
  /** Set where `useFakeAsync` applies. */
  useFakeAsync?: FakeAsyncOptions;
  /** Set where the runner may await something between `enter` and the user's function. */
  stepsMayStartLate?: boolean;
  /** Gets an error from work that outlived the test. Without it, the host does. */
  onLateError?(error: unknown): void;
}

const IMMINENT_ROUNDS = 3;
const MAX_PAUSES = 100;

/**
 * The life of one test with its `beforeEach` and `afterEach` hooks, in the order of its methods: a runner makes it,
 * calls `enter` for each step, from where the engine can be drained, and then `finish` for the verdict.
 */
export class TestRun implements Waits {
  ended = false;
  /** The clock that the steps share, once one has asked for it. */
  fakeAsync: FakeAsyncZoneSpec | undefined = undefined;
  readonly realTimers = new RealTimers();
  readonly runner: Runner;
  readonly kind: TestOptions['kind'];
  readonly file: string | undefined;
  /** Whether the latest step is the test's own function. */
  isInBody = false;
  /** In a browser, what sees code that a native `await` took out of the test's zone. */
  readonly escapes: TestWatch | undefined;
  private readonly zone: TestZone;
  private readonly errors = new ErrorLog();
  private readonly waits = new Map<Wait, () => void>();
  /** Options that a step gave, and that hold for the rest of the test. */
  private lasting: FakeAsyncOptions = {};
  private starting: AnyFunction | undefined = undefined;
  private startingBody: Body | undefined = undefined;
  private invocation: Invocation | undefined = undefined;
  /** Whether an error is on its way to the host, which may take a turn of the event loop. */
  private awaitsUncaught = false;
  private cutShort = false;

  // Begin

  constructor(private readonly options: TestOptions) {
    this.runner = options.runner;
    this.kind = options.kind;
    this.zone = conventions.zoneFor(this);
    this.file = options.file;
    beginTestAt(options.position);
    if (this.kind !== 'suite')
      this.escapes = TestWatch.start(this.zone.zone, (error) => this.errors.add(error));
    countRunningTests(1);
    currentObserver()?.begin(this);
  }

  /** The test that the calling code belongs to. */
  static current(): TestRun | undefined {
    return TestZone.liveTestOf(Zone.current);
  }

  /** Where the test was declared. A `configure` further down is not meant for what it makes either. */
  get position(): Position | undefined {
    return this.options.position;
  }

  get settings(): Settings {
    return { ...defaultsAt(this.options.position), ...this.options.useFakeAsync, ...this.lasting };
  }

  get sharesClock(): boolean {
    return this.options.useFakeAsync !== undefined || this.settings.sharedClock;
  }

  /** The real milliseconds that the runner allows the latest step, where that is known. */
  get timeLimit(): number | undefined {
    return this.invocation && this.runner.timeLimit?.(this.invocation);
  }

  // Steps

  /** Calls a hook or the test's body. */
  enter(step: AnyFunction, invocation: Invocation, isBody: boolean): unknown {
    const fn = conventions.stepFor(step, isBody);
    const { zone } = this.zone;
    patches.restoreAll();
    this.abandonWaits();
    [this.starting, this.invocation, this.isInBody] = [fn, invocation, isBody];
    try {
      const caller = { test: this, runner: this.runner };
      const result: unknown =
        !this.options.useFakeAsync || keepsOwnTime(fn)
          ? zone.run(fn, invocation.self, invocation.args)
          : zone.run(() => dispatchCall((call) => this.runOnClock(call), caller, fn, invocation));
      currentObserver()?.entered?.(this, fn, result);
      return result;
    } finally {
      this.starting = this.startingBody = undefined;
    }
  }

  /** Whether the running function `fn` is the step itself, also through the runner's `.each`, or was called by hand. */
  isStep(fn: AnyFunction): boolean {
    if (this.starting === fn) return true;
    return (this.isEntering || this.options.stepsMayStartLate === true) && runnerCalling(fn) !== undefined;
  }

  /** Whether `enter` is under way. */
  get isEntering(): boolean {
    return this.starting !== undefined;
  }

  // Body

  /** Runs a step on the test's clock. Leaks and rejections wait for `finish`. */
  runOnClock(call: Call, options?: FakeAsyncOptions): unknown {
    const { now, flush, strictMicrotasks, ...lasting } = options ?? {};
    this.lasting = { ...this.lasting, ...lasting };
    const { settings } = this;
    // By default a hook leaves its work for the body.
    settings.flush = flush ?? (settings.flush && this.isInBody);
    settings.strictMicrotasks = strictMicrotasks ?? (settings.strictMicrotasks && this.isInBody);
    const spec = (this.fakeAsync ??= new FakeAsyncZoneSpec(undefined, settings));
    spec.use(settings);
    if (now !== undefined) spec.setSystemTime(now);

    // `useFakeAsync` has put the step on the clock already.
    if (currentFakeAsync() === spec) return call.body();
    this.startingBody = new Body(spec, call, true, (errors) => {
      // The next step may be off the clock, and wait for a scheduler.
      runDueUpkeep(spec);
      appendTimeline(spec, errors);
      throwIfAny(errors);
    });
    return this.startingBody.run();
  }

  /** Takes the step that is starting off the clock again. */
  leaveClock(): void {
    if (this.isEntering) this.startingBody?.leaveClock();
  }

  beginWait(wait: Wait, release: () => void): void {
    this.waits.set(wait, release);
  }

  endWait(wait: Wait, cutShort = false): void {
    this.waits.delete(wait);
    this.cutShort ||= cutShort && this.kind !== 'suite';
  }

  /** From `onHandleError`, on real time. Returns whether the error stops here. */
  takeError(error: unknown): boolean {
    const { onLateError } = this.options;
    const { takeRealError } = behaviourOf(this.settings).errors;
    if (takeRealError) return takeRealError(error);
    if (this.runner.listensForErrors?.() || isHeardBesideRunner(error, this.runner.isFrame)) return false;
    const observer = currentObserver();
    observer?.erred(this, error);
    if (observer || (this.ended && !onLateError)) return false;
    if (!this.ended && this.errors.addIfRejection(error)) return true;
    const record = (): boolean => {
      if (this.ended) onLateError?.(error);
      else this.errors.add(error);
      return !this.ended || onLateError !== undefined;
    };
    if (uncaught.currentRejection(error)) return record();
    claimIfUncaught(error, record);
    this.awaitsUncaught = true;
    return false;
  }

  // Verdict

  /** Every error that the runner has not seen. A test that was `skipped` half-way is not blamed for its timers. */
  async finish(skipped = false): Promise<unknown[]> {
    this.abandonWaits();
    currentObserver()?.finishing?.(this);
    if (this.checksRealTimers) await this.awaitImminentTurns();
    // By then the host has reported the last step's rejections.
    await inMacrotask(() => {}, conventions.nextStep);
    return inMacrotask(
      () => this.finishNow(skipped),
      this.awaitsUncaught ? hostTime.nextMacrotask : conventions.nextStep,
    );
  }

  /** Runs a step and gives the verdict as part of it, where no hook follows. */
  async finishAfter(step: (test: TestRun) => Promise<unknown>): Promise<void> {
    const errors: unknown[] = [];
    await step(this).catch((error: unknown) => errors.push(error));
    throwIfAny([...errors, ...(await this.finish())]);
  }

  /** `finish` for a test that the runner has already given up on. */
  finishNow(skipped = false): unknown[] {
    if (this.ended) return [];
    this.abandonWaits();
    const { fakeAsync, settings } = this;
    const caller = { test: this, runner: this.runner };
    const policy = leakPolicy(settings, caller, true);
    const realLeaks = skipped || this.cutShort ? null : this.leakedRealTimers();
    const errors = this.errors.takeAll();
    if (fakeAsync) {
      this.zone.proxy.setDelegate(fakeAsync);
      fakeAsync.use(settings);
      errors.push(...closeClock(fakeAsync, [], realLeaks, caller));
    } else if (realLeaks) {
      const report = judgeLeaks(policy, [], realLeaks);
      if (report) errors.push(report);
    }
    this.escapes?.end(errors);
    this.cleanUp(policy);
    return errors;
  }

  private async awaitImminentTurns(): Promise<void> {
    for (let round = 0; round < IMMINENT_ROUNDS; round++) {
      const turns = this.realTimers.imminent(this.settings);
      if (turns.length === 0) return;
      // A hidden page has no frames.
      for (let pause = 0; pause < MAX_PAUSES && turns.some((turn) => turn.keepsAlive); pause++) {
        await rootPromise<void>((resolve) => hostTime.after(1, resolve));
      }
    }
  }

  leakedRealTimers(): Work[] {
    return this.checksRealTimers ? this.realTimers.describeLeaks(this.settings) : [];
  }

  private get checksRealTimers(): boolean {
    return this.kind !== 'suite' && this.settings.realTimerLeaks;
  }

  // Clean-up

  private cleanUp(policy: LeakPolicy): void {
    // An observed leak runs on, but must not keep the process from ending and the survey from reporting.
    const isObserved = currentObserver() !== undefined;
    const leaksToo = this.checksRealTimers && (policy.fails || isObserved);
    const leftRunning = this.kind !== 'suite' && this.realTimers.end(this.settings, leaksToo, isObserved);
    this.zone.close(this.cutShort, leftRunning || this.fakeAsync?.leftRunning);
    this.ended = true;
    countRunningTests(-1);
    currentObserver()?.end(this);
  }

  private abandonWaits(): void {
    for (const [wait, release] of this.waits) {
      for (const error of wait.abandon()) this.errors.add(error);
      release();
      this.endWait(wait, true);
    }
  }
}
