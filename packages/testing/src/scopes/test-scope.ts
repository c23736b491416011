import { hostTime, patches, uncaught, Zone, type TimerTask } from '@tickzone/core';
import { enterTestFile } from '../authors/packages';
import { POLL_MS, REAL_LAST_ROUNDS, REAL_ROUND_MS } from '../base/limits';
import { profile } from '../base/profile';
import { ABANDONED, countRunningTests, LEFT_RUNNING } from '../clock/left-running';
import { inMacrotask, rootPromise } from '../clock/real-waits';
import { FAKE_ASYNC_KEY, isBackground } from '../clock/zone-keys';
import { isHeardBesideRunner } from '../errors/process-listeners';
import { readable, throwIfAny } from '../reports/errors';
import { hideOwnFrames } from '../reports/misuse';
import { Origin } from '../reports/origin';
import { beginTestAt, defaultsAt, type Position } from '../settings/configure';
import type { FakeAsyncOptions } from '../settings/options';
import type { Settings } from '../settings/policy';
import { behaviourOf } from '../specs/behaviour';
import { currentFakeAsync, FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { Body } from './body';
import { dispatchCall, isTestFunction, keepsOwnTime, type AnyFunction, type Call } from './call';
import { TestWatch } from './escapes';
import type { TestObserver } from './observer';
import { trackPreparation } from './preparation';
import { runnerCalling, type Invocation, type Runner } from './runner';
import { Scope } from './scope';
import type { ScopeZone, ZonedScope } from './scope-zone';
import { runsOwnHooks, type TestFacts } from './test-facts';
import { appendTimeline, giveVerdict, runDuePlumbing } from './verdict';
import type { Wait, Waits } from './waits';

export interface TestOptions {
  runner: Runner;
  /** A `suite` is one `beforeAll` or `afterAll`, whose real work may outlive it. */
  kind: 'test' | 'concurrent' | 'suite';
  /** The test's title. */
  name?: string;
  /** The path of the test's file. */
  file?: string;
  /** Where the test was declared. */
  position?: Position;
  /** Set where `useFakeAsync` applies. */
  useFakeAsync?: FakeAsyncOptions;
  /** Set where the runner may await something between `enter` and the user's function. */
  stepsMayStartLate?: boolean;
  /** Set where the test cannot run. Its body throws this. */
  refusal?: Error;
  facts?: TestFacts;
  /** Hears of each error that is on its way to the runner. See `leftToRunner`. */
  onLeftToRunner?(error: unknown): void;
  /** Set for one run of `explore`, which is no test to an observer. */
  isUnobserved?: boolean;
}

/**
 * The scope of one test with its `beforeEach` and `afterEach` hooks, or of one `beforeAll` or `afterAll`. Its adapter calls
 * `enter` for each step, from where the engine can be drained, and then `finish` for the verdict.
 */
export class TestScope extends Scope implements ZonedScope, Waits {
  readonly runner: Runner;
  readonly file: string | undefined;
  /** Whether the latest step is the test's own function. */
  isInBody = false;
  readonly facts: TestFacts | undefined;
  /** Whether its body wants a virtual clock, with or without an observer. */
  asksForClock: boolean;
  /** While this is set, the runner's calls of its `beforeEach` and `afterEach` hooks do nothing, since its body makes them. */
  skipsHooks: boolean;
  /** What the runner gave the latest step. */
  invocation: Invocation | undefined = undefined;
  /** The errors of real work that the runner would give to the step which it is waiting for, and that are left to it. */
  leftToRunner: 'none' | 'exceptions' | 'exceptions and rejections' = 'none';
  /** In a browser, what sees code that a native `await` took out of the test's zone. */
  readonly escapes: TestWatch | undefined;
  private readonly zone: ScopeZone;
  private readonly profile = profile();
  private readonly observer: TestObserver | undefined;
  private imposed: { options: FakeAsyncOptions; putsOnClock: boolean } | undefined = undefined;
  private readonly waits = new Map<Wait, () => void>();
  /** Options that a step gave, and that hold for the rest of the test. */
  private lasting: FakeAsyncOptions = {};
  private starting: AnyFunction | undefined = undefined;
  private startingBody: Body | undefined = undefined;
  /** Whether an error is on its way to the host, which may take a turn of the event loop. */
  private awaitsUncaught = false;
  private cutShort = false;
  /** The option `realTimerLeaks`, which is read once for each step. */
  private checksRealTimers: boolean | undefined = undefined;

  // Begin

  constructor(
    readonly options: TestOptions,
    parent: Scope,
  ) {
    super(options.kind, parent, options.name);
    this.runner = options.runner;
    this.file = options.file;
    this.facts = options.facts;
    this.asksForClock = options.useFakeAsync !== undefined;
    this.skipsHooks = runsOwnHooks(options.facts?.body);
    this.observer = options.isUnobserved ? undefined : this.profile.observer;
    this.zone = this.profile.conventions.zoneFor(this);
    beginTestAt(options.position);
    enterTestFile(this.file);
    if (this.kind !== 'suite') this.escapes = TestWatch.start(this.zone.zone, (error) => this.report(error));
    countRunningTests(1);
    this.observer?.begin(this);
  }

  /** For an observer, before the first step: options that go between the defaults and the test's own. */
  impose(options: FakeAsyncOptions, putsOnClock: boolean): void {
    this.imposed = { options, putsOnClock };
  }

  /** The test that the calling code belongs to, unless that has ended. */
  static current(): TestScope | undefined {
    const scope = Scope.of(Zone.current);
    return scope instanceof TestScope && !scope.ended ? scope : undefined;
  }

  /** Where the test was declared. A `configure` further down is not meant for what it makes either. */
  get position(): Position | undefined {
    return this.options.position;
  }

  get settings(): Settings {
    const { position, useFakeAsync } = this.options;
    return { ...defaultsAt(position), ...this.imposed?.options, ...useFakeAsync, ...this.lasting };
  }

  /** Whether `useFakeAsync` puts its steps on the clock. */
  get isOnClock(): boolean {
    return this.options.useFakeAsync !== undefined || this.imposed?.putsOnClock === true;
  }

  /**
   * Whether a step may advance a clock, be it one that it makes by hand. Such a step has to start where the engine can
   * be drained. Any other starts within the runner's own call, as it would without us.
   */
  get mayTick(): boolean {
    return this.isOnClock || profile().offersTick;
  }

  /** Whether the runner has to wait for its verdict. A `beforeAll` or an `afterAll` with no clock cannot leak, but an observer wants its result. */
  get holdsRunner(): boolean {
    return this.kind !== 'suite' || this.mayTick || this.observer !== undefined;
  }

  /** Whether its steps have one clock, and not one each. */
  get sharesClock(): boolean {
    return this.isOnClock || this.settings.sharedClock;
  }

  /** The real milliseconds that the runner allows the latest step, where that is known. */
  get timeLimit(): number | undefined {
    return this.invocation && this.runner.timeLimit?.(this.invocation);
  }

  // Steps

  /** Calls a hook or the test's body. */
  enter(step: AnyFunction, invocation: Invocation, isBody: boolean): unknown {
    if (isBody && this.options.refusal) throw this.options.refusal;
    if (this.skipsHooks && !isBody && this.skipHook(step, invocation)) return undefined;
    const fn = this.profile.conventions.stepFor(step, isBody);
    const { zone } = this.zone;
    patches.restoreAll();
    trackPreparation(this, !isBody || isTestFunction(fn));
    this.abandonWaits();
    this.checksRealTimers = undefined;
    [this.starting, this.invocation, this.isInBody] = [fn, invocation, isBody];
    try {
      const caller = { test: this, runner: this.runner };
      const result: unknown =
        !this.isOnClock || keepsOwnTime(fn)
          ? zone.run(fn, invocation.self, invocation.args)
          : zone.run(() => dispatchCall((call) => this.runOnClock(call), caller, fn, invocation));
      this.observer?.entered?.(this, fn, result);
      return result;
    } finally {
      this.starting = this.startingBody = undefined;
    }
  }

  /** Returns whether `step` is a `beforeEach` or an `afterEach`, and if so ends it as if it had run. */
  private skipHook(step: AnyFunction, { args }: Invocation): boolean {
    const { before, after } = this.facts!.hooks();
    const hook = [...before, ...after].find(({ fn }) => fn === step);
    if (hook?.takesDone) (args.at(-1) as () => void)();
    return hook !== undefined;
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
    // A later step may name the authors whose leaks it allows.
    spec.keepsEvidence = this.borrowsClock || !this.isInBody;
    if (now !== undefined) spec.setSystemTime(now);
    this.observer?.enteringClock?.(this, spec);

    // `useFakeAsync` has put the step on the clock already.
    if (currentFakeAsync() === spec) return call.body();
    this.startingBody = new Body(this, call, true, (errors) => {
      // The next step may be off the clock, and wait for a scheduler.
      runDuePlumbing(spec);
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

  // Real work

  noteRealTimer(task: TimerTask): void {
    const hasFate =
      this.kind !== 'suite' &&
      ((this.checksRealTimers ??= this.settings.realTimerLeaks) || isBackground(task.zone));
    const isFromPlainHook = !this.isInBody && task.zone.getZoneWith(FAKE_ASYNC_KEY) === null;
    this.ledger.addReal(task, hasFate ? new Origin(task) : undefined, isFromPlainHook);
  }

  takeError(error: unknown): boolean {
    const { runner, profile } = this;
    if (behaviourOf(this.settings).errors.leavesRealErrors)
      return profile.conventions.dropsRealError?.(error) ?? false;
    if (isHeardBesideRunner(error, runner.isFrame)) return false;
    this.observer?.erred?.(this, error);
    if (this.observer?.erred) return false;
    if (this.isLeftToRunner(error)) {
      hideOwnFrames(error);
      this.options.onLeftToRunner?.(error);
      return false;
    }
    const goesOn = this.inbox.receive(error, { mayBeCaught: true });
    this.awaitsUncaught ||= goesOn;
    return !goesOn;
  }

  private isLeftToRunner(error: unknown): boolean {
    // A runner would trip over an error that cannot be read.
    if (this.ended || this.waits.size > 0 || readable(error) !== error) return false;
    if (uncaught.currentRejection(error)) return this.leftToRunner === 'exceptions and rejections';
    return this.leftToRunner !== 'none' || !this.holdsRunner;
  }

  // Verdict

  /** Every error that the runner has not seen. A test that was `skipped` half-way is not blamed for its timers. */
  async finish(skipped = false): Promise<unknown[]> {
    const { conventions } = this.profile;
    this.abandonWaits();
    this.observer?.finishing?.(this);
    await this.awaitRealTimers();
    // By then the host has reported the last step's rejections.
    await inMacrotask(() => {}, conventions.nextStep);
    return inMacrotask(
      () => this.finishNow(skipped),
      this.awaitsUncaught ? hostTime.nextMacrotask : conventions.nextStep,
    );
  }

  /** Runs a step and gives the verdict as part of it, where no hook follows. */
  async finishAfter(step: (test: TestScope) => Promise<unknown>): Promise<void> {
    const errors: unknown[] = [];
    await step(this).catch((error: unknown) => errors.push(error));
    errors.push(...(await this.finish()));
    if (this.kind === 'suite') this.noteResult(errors);
    throwIfAny(errors);
  }

  /** `finish` for a test that the runner has already given up on. */
  finishNow(skipped = false): unknown[] {
    if (this.ended) return [];
    this.abandonWaits();
    const { fakeAsync, settings, cutShort } = this;
    if (fakeAsync) {
      this.zone.proxy.setDelegate(fakeAsync);
      fakeAsync.use(settings);
    }
    const caller = { test: this, runner: this.runner };
    const { errors, leftRunning } = giveVerdict(this, {
      settings,
      caller,
      looksForLeaks: !skipped && !cutShort,
    });
    this.escapes?.end(errors);
    this.zone.close(
      cutShort ? ABANDONED : this.borrowsClock ? fakeAsync! : leftRunning ? LEFT_RUNNING : null,
    );
    trackPreparation(this, false);
    countRunningTests(-1);
    this.observer?.end(this);
    return errors;
  }

  /** For the adapter, once the runner knows all that fails the test, also what it found by itself. */
  noteResult(errors: readonly unknown[]): void {
    this.observer?.resulted?.(this, errors);
  }

  /** Gives the real timers whose fate is to run the time to do so. */
  private async awaitRealTimers(): Promise<void> {
    for (let round = 0; round < REAL_LAST_ROUNDS && !this.ledger.isEmpty; round++) {
      const timers = this.ledger
        .realEntries(this.settings, false)
        .filter(({ fate }) => fate.action === 'run');
      const isAnyLeft = (): boolean => timers.some(({ task }) => (task as TimerTask).keepsAlive);
      if (timers.length === 0) return;
      for (let waited = 0; waited < REAL_ROUND_MS && isAnyLeft(); waited += POLL_MS)
        await rootPromise<void>((resolve) => hostTime.after(POLL_MS, resolve));
    }
  }

  private abandonWaits(): void {
    for (const [wait, release] of this.waits) {
      for (const error of wait.abandon()) this.report(error);
      release();
      this.endWait(wait, true);
    }
  }
}
