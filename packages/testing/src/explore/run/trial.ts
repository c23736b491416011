import { hostTime, inRootZone, Zone } from '@tickzone/core';
import { EXPLORE } from '../../base/limits';
import { inMacrotask, rootPromise } from '../../clock/real-waits';
import { separateErrors, takeNotes } from '../../reports/errors';
import { foreignFrames, isLibrary, isWorthShowing } from '../../reports/frames';
import { describeValue, hasStack } from '../../reports/misuse';
import type { TimelineEvent } from '../../reports/timeline-chart';
import type { Settings } from '../../settings/policy';
import { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { Body } from '../../scopes/body';
import type { Call } from '../../scopes/call';
import { Scope } from '../../scopes/scope';
import { giveVerdict } from '../../scopes/verdict';
import type { Work } from '../../reports/work-list';
import { StrayWatch } from '../choices/strays';
import { HookedRuns } from './hooks';
import { hasDrawn } from './math-random';
import { Schedule, type Choice, type Plan, type Subject, type Variation } from './schedule';
import type { Trace, Wait } from '../model/trace';

/** One run of the body. */
export interface Trial {
  readonly choices: readonly Choice[];
  /** Empty if the run passed. Notes are kept apart, because a body may throw one object in many runs. */
  readonly failures: readonly { error: unknown; notes: string[] }[];
  /** Equal for runs that fail in the same way, and `undefined` for one that passed. */
  readonly symptom: string | undefined;
  /** The timeline of a run that failed. */
  readonly events: TimelineEvent[];
  readonly elapsed: number;
  readonly trace: Trace;
  /** The seed of `Math.random()`, if the run drew from it. */
  readonly random: number | undefined;
  /** Whether the clock gave a timer a time or a place that version 1 replay strings do not know. */
  readonly wasAdjusted: boolean;
  /** Whether it may have worked out a delay from the time. */
  readonly mayDeriveDelays: boolean;
  /** Whether it was given up after `stallLimit`, as a deadlock is. */
  readonly hasStalled: boolean;
  /** A timer on real time that other waits had to wait for. */
  readonly realRival: Work | undefined;
  subjectOf(wait: Wait): Subject;
}

export interface RunOptions extends Variation {
  readonly settings: Settings;
  /** Whether everything in the test's zone goes on the clock of the run, and not only what the body starts. */
  readonly wholeTest: boolean;
  /** Whether every run has to wait out `stallLimit`, because the user gave that. */
  readonly isPatient: boolean;
  /** Whether the test's `beforeEach` and `afterEach` hooks go around each run. */
  readonly hasHooks: boolean;
}

/** What went wrong and where, without the values, which vary with the schedule. */
function symptomOf(error: unknown): string {
  const text = hasStack(error) ? error.stack : describeValue(error);
  const isUsers = (frame: string): boolean =>
    isWorthShowing(frame) && !isLibrary(frame) && !frame.startsWith('at async ');
  const frames = foreignFrames(text).filter(isUsers).slice(0, EXPLORE.tellingFrames);
  if (frames.length === 0) return text.split('\n', 1)[0]!.replace(/\d+/g, '0');
  return [(error as Error).name, ...frames].join('\n');
}

/** Runs one call's body again and again, each time on a fresh clock and from a fresh macrotask. */
export class TrialRunner {
  /** Once this is set, no run starts and none ends. */
  private stopped = false;
  /** The choices so far of the run that is under way. */
  choices: readonly Choice[] = [];
  /** While this is set, a run that has nothing left to wait for fails at once. */
  isHasty = false;
  readonly strays: StrayWatch;
  readonly hooks: HookedRuns | undefined;
  private readonly settings: Settings;
  private readonly zone = Zone.current;

  constructor(
    private readonly call: Call,
    readonly options: RunOptions,
  ) {
    this.settings = options.settings;
    this.hooks = options.hasHooks ? new HookedRuns(call.test!, call) : undefined;
    this.strays = new StrayWatch(call.test, options.hasHooks);
  }

  stop(): void {
    this.stopped = true;
    this.strays.stop();
    this.hooks?.stop();
  }

  /** The option `random`, which gives every run the same numbers. */
  get fixedRandom(): number | undefined {
    return this.settings.random;
  }

  run(plan: Plan, stacks = this.settings.stacks): Promise<Trial> {
    const settings = { ...this.settings, random: plan.random, stacks };
    if (this.isHasty) settings.stallLimit = Math.min(settings.stallLimit, EXPLORE.hastyStallMs);
    return rootPromise((resolve, reject) => {
      const start = (): unknown => this.stopped || this.zone.run(() => this.start(plan, settings, resolve));
      inMacrotask(start).catch(reject);
    });
  }

  /** A run that records the stacks that the budget would pass over, unless the test has no budget. */
  runWithStacks(plan: Plan): Promise<Trial> | undefined {
    return this.settings.stacks === 'budget' ? this.run(plan, 'all') : undefined;
  }

  private start(plan: Plan, settings: Settings, onEnd: (trial: Trial) => void): unknown {
    const spec = new FakeAsyncZoneSpec(undefined, settings);
    const { clock } = spec;
    const schedule = new Schedule(spec, plan, this.options);
    const startedAt = hostTime.now();
    this.strays.run = spec;
    const choices = (this.choices = schedule.choices);

    let events: TimelineEvent[] | undefined;
    // Closing the clock cancels the timers that are left, and the timeline should not show that as the test's doing.
    const beforeVerdict = (): void => void (events = clock.size > 0 ? clock.timeline.events() : undefined);
    const conclude = (all: unknown[], cutShort: boolean): void => {
      const errors = [...new Set(all.flatMap(separateErrors))];
      const hasFailed = errors.length > 0;
      const trial: Trial = {
        choices,
        failures: errors.map((error) => ({ error, notes: takeNotes(error) })),
        symptom: hasFailed ? symptomOf(errors[0]) : undefined,
        events: hasFailed ? (events ?? clock.timeline.events()) : [],
        elapsed: clock.elapsed,
        trace: schedule.finish(),
        random: hasDrawn(spec) ? plan.random : undefined,
        wasAdjusted: schedule.wasAdjusted,
        mayDeriveDelays: schedule.mayDeriveDelays,
        hasStalled: cutShort && hostTime.now() - startedAt >= settings.stallLimit,
        realRival: schedule.realRivals.first,
        subjectOf: (wait) => schedule.subjectOf(wait),
      };
      if (schedule.replacedGlobal)
        this.strays.first ??= {
          call: `a ${schedule.replacedGlobal} that the run put in place`,
          origin: undefined,
        };
      if (!this.stopped) onEnd(trial);
    };

    const body = (): unknown => schedule.aroundBody(() => this.call.body());
    // A plain function may return a promise too, and by then its first I/O is out.
    spec.io.start();
    if (this.hooks)
      return inRootZone(() =>
        this.hooks!.run(spec, body, beforeVerdict).then((all) => conclude(all, all.length > 0)),
      );
    const scope = Scope.forCall(spec);
    return new Body(
      scope,
      this.options.replies ? { ...this.call, body } : this.call,
      this.options.wholeTest,
      (thrown, cutShort) => {
        beforeVerdict();
        const looksForLeaks = thrown.length === 0;
        conclude(giveVerdict(scope, { settings, caller: this.call, thrown, looksForLeaks }).errors, cutShort);
      },
    ).run();
  }
}
