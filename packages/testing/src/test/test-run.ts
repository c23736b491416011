import { hostTime, uncaught, Zone } from '@tickzone/core';
import { claimIfUncaught, ErrorLog } from '../clock/error-log';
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
import { RealTimers } from './real-timers';
import { runnerCalling, type Invocation, type Runner } from './runner';
import { TestZone } from './test-zone';
import { appendTimeline, closeClock, judgeLeaks, runDueUpkeep } from './verdict';
import type { Wait, Waits } from './waits';

export interface TestOptions {
  runner: Runner;
  /** A `suite` is one `beforeAll` or `afterAll`, whose real work may outlive it. */
  kind: 'test' | 'concurrent' | 'suite';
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
  private readonly zone: TestZone;
  private readonly errors = new ErrorLog();
  private readonly waits = new Map<Wait, () => void>();
  /** Options that a step gave, and that hold for the rest of the test. */
  private lasting: FakeAsyncOptions = {};
  private starting: { fn: AnyFunction; isBody: boolean } | undefined = undefined;
  private cutShort = false;

  // Begin

  constructor(private readonly options: TestOptions) {
    this.runner = options.runner;
    this.kind = options.kind;
    this.zone = conventions.zoneFor(this);
    beginTestAt(options.position);
  }

  /** The test that the calling code belongs to. */
  static current(): TestRun | undefined {
    return TestZone.liveTestOf(Zone.current);
  }

  get settings(): Settings {
    return { ...defaultsAt(this.options.position), ...this.options.useFakeAsync, ...this.lasting };
  }

  get sharesClock(): boolean {
    return this.options.useFakeAsync !== undefined || this.settings.sharedClock;
  }

  // Steps

  /** Calls a hook or the test's body. */
  enter(fn: AnyFunction, invocation: Invocation, isBody: boolean): unknown {
    const { zone } = this.zone;
    this.abandonWaits();
    this.starting = { fn, isBody };
    try {
      if (!this.options.useFakeAsync || keepsOwnTime(fn))
        return zone.run(fn, invocation.self, invocation.args);
      const caller = { test: this, runner: this.runner };
      return zone.run(() => dispatchCall((call) => this.runOnClock(call), caller, fn, invocation));
    } finally {
      this.starting = undefined;
    }
  }

  /** Whether the running function `fn` is the step itself, also through the runner's `.each`, or was called by hand. */
  isStep(fn: AnyFunction): boolean {
    if (this.starting?.fn === fn) return true;
    return (this.isEntering || this.options.stepsMayStartLate === true) && runnerCalling(fn) !== undefined;
  }

  /** Whether `enter` is under way. */
  get isEntering(): boolean {
    return this.starting !== undefined;
  }

  // Body

  /** Runs a step on the test's clock. Leaks and rejections wait for `finish`. */
  runOnClock(call: Call, options?: FakeAsyncOptions): unknown {
    const { now, flush, ...lasting } = options ?? {};
    this.lasting = { ...this.lasting, ...lasting };
    const { settings } = this;
    // By default a hook leaves its timers for the body.
    settings.flush = flush ?? (settings.flush && this.starting?.isBody !== false);
    const spec = (this.fakeAsync ??= new FakeAsyncZoneSpec(undefined, settings));
    spec.use(settings);
    if (now !== undefined) spec.setSystemTime(now);

    // `useFakeAsync` has put the step on the clock already.
    if (currentFakeAsync() === spec) return call.body();
    return new Body(spec, call, true, (errors) => {
      // The next step may be off the clock, and wait for a scheduler.
      runDueUpkeep(spec);
      appendTimeline(spec, errors);
      throwIfAny(errors);
    }).run();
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
    if (this.ended && !onLateError) return false;
    if (!this.ended && this.errors.addIfRejection(error)) return true;
    const record = (): void => (this.ended ? onLateError?.(error) : this.errors.add(error));
    if (uncaught.currentRejection(error)) {
      record();
      return true;
    }
    claimIfUncaught(error, record);
    return false;
  }

  // Verdict

  /** Every error that the runner has not seen. A test that was `skipped` half-way is not blamed for its timers. */
  async finish(skipped = false): Promise<unknown[]> {
    this.abandonWaits();
    for (
      let round = 0;
      round < IMMINENT_ROUNDS && this.checksRealTimers && this.realTimers.hasImminent();
      round++
    ) {
      await rootPromise<void>((resolve) => hostTime.after(1, resolve));
    }
    // By then the host has reported the last step's rejections.
    return inMacrotask(() => this.finishNow(skipped), conventions.nextStep);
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
    const { fakeAsync } = this;
    const realLeaks = skipped || this.cutShort ? null : this.leakedRealTimers();
    const errors = this.errors.takeAll();
    if (fakeAsync) {
      this.zone.proxy.setDelegate(fakeAsync);
      fakeAsync.use(this.settings);
      errors.push(...closeClock(fakeAsync, [], realLeaks));
    } else if (realLeaks) {
      errors.push(...judgeLeaks(this.settings, () => [], realLeaks));
    }
    this.cleanUp();
    return errors;
  }

  leakedRealTimers(): Work[] {
    return this.checksRealTimers ? this.realTimers.describeLeaks() : [];
  }

  private get checksRealTimers(): boolean {
    return this.kind !== 'suite' && this.settings.realTimerLeaks;
  }

  // Clean-up

  private cleanUp(): void {
    if (this.kind !== 'suite')
      this.realTimers.cancel(this.checksRealTimers && this.settings.leaks !== 'ignore');
    this.zone.close(this.cutShort);
    this.ended = true;
  }

  private abandonWaits(): void {
    for (const [wait, release] of this.waits) {
      for (const error of wait.abandon()) this.errors.add(error);
      release();
      this.endWait(wait, true);
    }
  }
}
