import { currentRejection, realTime, Zone } from '@tickzone/core';
import { takeMicrotaskError } from '../compat/uncaught';
import { throwIfAny } from '../reports/errors';
import { isCalledByRunner } from '../reports/frames';
import type { Work } from '../reports/work-list';
import { runBody } from '../run/body';
import { DROP_TIMERS } from '../run/delegation';
import { inMacrotask, nextStep, rootPromise } from '../run/real-waits';
import { dispatchCall, keepsOwnTime, type AnyFunction, type Call } from '../run/test-function';
import { appendTimeline, closeClock, judgeLeaks, runDueUpkeep } from '../run/verdict';
import { beginTestAt, defaultsAt, standsInForZoneJs, type Position } from '../settings/configure';
import type { FakeAsyncOptions } from '../settings/options';
import type { Settings } from '../settings/policy';
import { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { currentFakeAsync } from '../specs/zone-keys';
import { claimIfUncaught, ErrorLog } from './error-log';
import { RealTimers } from './real-timers';
import { ScopeSpec } from './scope-spec';

/** An async body or a `waitForAsync` that is under way. */
export interface Wait {
  /** The runner has given up. Stops waiting, and returns errors that say what was pending. */
  abandon(): unknown[];
}

/** Whoever learns that the runner has given up. */
export interface Waits {
  /** `release` runs if the wait is abandoned. */
  beginWait(wait: Wait, release: () => void): void;
  endWait(wait: Wait, cutShort?: boolean): void;
}

export interface ScopeOptions {
  /** A `suite` scope is one `beforeAll` or `afterAll`, whose real work may outlive it. */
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

/** zone.js has one proxy zone for a whole file, and Angular keeps zones beneath it from test to test. */
let fileSpec: ScopeSpec | undefined;

/**
 * One run of one test, with its `beforeEach` and `afterEach` hooks: its zone, its clock and its verdict.
 * A runner's adapter calls `enter` for each step, from a fresh macrotask, and `finish` after the last.
 */
export class TestScope implements Waits {
  ended = false;
  /** The clock that the steps share, once one has asked for it. */
  fakeAsync: FakeAsyncZoneSpec | undefined = undefined;
  readonly realTimers = new RealTimers();
  private readonly spec: ScopeSpec;
  private readonly errors = new ErrorLog();
  private readonly waits = new Map<Wait, () => void>();
  /** Options that a step gave, and that hold for the rest of the test. */
  private lasting: FakeAsyncOptions = {};
  private starting: { fn: AnyFunction; isBody: boolean } | undefined = undefined;
  private cutShort = false;

  constructor(private readonly options: ScopeOptions) {
    const sharesZone = standsInForZoneJs() && options.kind !== 'concurrent';
    this.spec = sharesZone ? (fileSpec ??= new ScopeSpec(this)) : new ScopeSpec(this);
    this.spec.scope = this;
    beginTestAt(options.position);
  }

  /** The test that the calling code belongs to. */
  static current(): TestScope | undefined {
    return ScopeSpec.liveScopeOf(Zone.current);
  }

  get zone(): Zone {
    return this.spec.zone;
  }

  get settings(): Settings {
    const defaults = defaultsAt(this.options.position);
    return { ...defaults, ...this.options.useFakeAsync, ...this.lasting };
  }

  get sharesClock(): boolean {
    return this.options.useFakeAsync !== undefined || this.settings.sharedClock;
  }

  /** Calls a hook or the test's body. */
  enter(fn: AnyFunction, self: unknown, args: unknown[], isBody: boolean): unknown {
    this.abandonWaits();
    this.starting = { fn, isBody };
    try {
      if (!this.options.useFakeAsync || keepsOwnTime(fn)) return this.zone.run(fn, self, args);
      const caller = { scope: this, byRunner: true };
      return this.zone.run(() => dispatchCall((call) => this.runOnClock(call), caller, fn, self, args));
    } finally {
      this.starting = undefined;
    }
  }

  /** Whether the running function `fn` is the step itself, also through the runner's `.each`, or was called by hand. */
  isStep(fn: AnyFunction): boolean {
    if (this.starting) return this.starting.fn === fn || isCalledByRunner(fn);
    return this.options.stepsMayStartLate === true && isCalledByRunner(fn);
  }

  /** Whether `enter` is under way. */
  get isEntering(): boolean {
    return this.starting !== undefined;
  }

  /** Runs a step on the test's clock. Leaks and rejections wait for `finish`. */
  runOnClock(call: Call, options?: FakeAsyncOptions): unknown {
    const { now, flush, ...lasting } = options ?? {};
    this.lasting = { ...this.lasting, ...lasting };
    const { settings } = this;
    // By default a hook leaves its timers for the body.
    settings.flush = flush ?? (settings.flush && this.starting?.isBody !== false);
    const spec = (this.fakeAsync ??= new FakeAsyncZoneSpec(undefined, settings));
    spec.settings = settings;
    if (now !== undefined) spec.setSystemTime(now);

    // `useFakeAsync` has put the step on the clock already.
    if (currentFakeAsync() === spec) return call.body();
    return runBody(spec, call, true, (errors) => {
      // The next step may be off the clock, and wait for React.
      runDueUpkeep(spec);
      appendTimeline(spec, errors);
      throwIfAny(errors);
    });
  }

  beginWait(wait: Wait, release: () => void): void {
    this.waits.set(wait, release);
  }

  endWait(wait: Wait, cutShort = false): void {
    this.waits.delete(wait);
    this.cutShort ||= cutShort && this.options.kind !== 'suite';
  }

  leakedRealTimers(): Work[] {
    return this.checksRealTimers ? this.realTimers.describeLeaks() : [];
  }

  /** From `onHandleError`, on real time. Returns whether the error stops here. */
  takeError(error: unknown): boolean {
    const { onLateError } = this.options;
    if (!this.settings.strictErrors) return standsInForZoneJs() && takeMicrotaskError(error);
    if (this.ended && !onLateError) return false;
    if (!this.ended && this.errors.addIfRejection(error)) return true;
    const record = (): void => (this.ended ? onLateError?.(error) : this.errors.add(error));
    if (currentRejection(error)) {
      record();
      return true;
    }
    claimIfUncaught(error, record);
    return false;
  }

  /** The verdict: every error that the runner has not seen. A test that was `skipped` half-way is not blamed for its timers. */
  async finish(skipped = false): Promise<unknown[]> {
    this.abandonWaits();
    for (
      let round = 0;
      round < IMMINENT_ROUNDS && this.checksRealTimers && this.realTimers.hasImminent();
      round++
    ) {
      await rootPromise<void>((resolve) => realTime.after(1, resolve));
    }
    // By then the host has reported the last step's rejections.
    return inMacrotask(() => this.finishNow(skipped), nextStep);
  }

  /** `finish` for a test that the runner has already given up on. */
  finishNow(skipped = false): unknown[] {
    if (this.ended) return [];
    this.abandonWaits();
    const { fakeAsync, spec } = this;
    const realLeaks = skipped || this.cutShort ? null : this.leakedRealTimers();
    const errors = this.errors.takeAll();
    if (fakeAsync) {
      spec.proxy.setDelegate(fakeAsync);
      fakeAsync.settings = this.settings;
      errors.push(...closeClock(fakeAsync, [], realLeaks));
    } else if (realLeaks) {
      errors.push(...judgeLeaks(this.settings, () => [], realLeaks));
    }
    if (this.options.kind !== 'suite')
      this.realTimers.cancel(this.checksRealTimers && this.settings.leaks !== 'ignore');
    spec.proxy.setDelegate(this.cutShort && spec !== fileSpec ? DROP_TIMERS : null);
    this.ended = true;
    return errors;
  }

  private get checksRealTimers(): boolean {
    return this.options.kind !== 'suite' && this.settings.realTimerLeaks;
  }

  private abandonWaits(): void {
    for (const [wait, release] of this.waits) {
      for (const error of wait.abandon()) this.errors.add(error);
      release();
      this.endWait(wait, true);
    }
  }
}
