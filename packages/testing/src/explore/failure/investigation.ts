import { hostTime } from '@tickzone/core';
import { EXPLORE } from '../../base/limits';
import { Contrast } from './contrast';
import { explainFailure, replayAdvice, UNREPEATABLE_ADVICE } from './failure';
import { Fingerprint } from '../model/hash';
import { describeInnocentOrder, describeOrder, lacksOrigins } from './order-in-words';
import { Planner } from '../orders/planner';
import { formatReplay } from '../run/replay';
import { following, Shrinker } from './shrink';
import type { Trace } from '../model/trace';
import type { Trial, TrialRunner } from '../run/trial';

function scheduleOf({ choices, random }: Trial): number {
  const fingerprint = new Fingerprint().add(random ?? -1);
  for (const { question, extra } of choices) fingerprint.add(question.span).add(extra);
  return fingerprint.value;
}

/** The runs of a search that passed. */
export class Passes {
  /** One for each of the first orders. */
  readonly traces: Trace[] = [];
  first: Trial | undefined = undefined;
  private readonly schedules = new Set<number>();
  private readonly orders = new Set<number>();
  private waitsKept = 0;

  add(trial: Trial): void {
    this.first ??= trial;
    this.schedules.add(scheduleOf(trial));
    const { trace } = trial;
    if (this.orders.has(trace.order)) return;
    this.orders.add(trace.order);
    if (this.waitsKept > EXPLORE.passingWaitsKept) return;
    this.waitsKept += trace.waits.length;
    this.traces.push(trace);
  }

  hasOrder({ order }: Trace): boolean {
    return this.orders.has(order);
  }

  /** Whether one of them had the same schedule. */
  has(trial: Trial): boolean {
    return this.schedules.has(scheduleOf(trial));
  }
}

/** From a run that failed to the test's failure: does it repeat, how simple can it be, and which order is to blame. */
export class Investigation {
  private readonly shrinker: Shrinker;
  private readonly deadline = hostTime.now() + EXPLORE.investigationMs;

  /** `progress` says where the search had got to. */
  constructor(
    private readonly runner: TrialRunner,
    private readonly found: Trial,
    private readonly passes: Passes,
    private readonly progress: string,
  ) {
    this.shrinker = new Shrinker(runner, found);
  }

  async conclude(): Promise<unknown> {
    const { found, shrinker } = this;
    if ((await this.hurry()) || (await this.repeat(found))) {
      await shrinker.shrink();
      const { best, exhausted } = shrinker;
      const confirmed = exhausted ? !this.passes.has(best) : await this.repeat(best);
      if (confirmed) return this.explain(best, !exhausted, await this.blameOrder(best));
    }
    return explainFailure(
      found,
      `explore() failed in ${this.progress}, but the failure does not repeat: one schedule gave different results.`,
      UNREPEATABLE_ADVICE,
    );
  }

  /** The failure to show if the test ends first. */
  interrupt(): unknown {
    const { best } = this.shrinker;
    const order = this.isOrderInnocent(best)
      ? describeInnocentOrder(best)
      : describeOrder(new Contrast(best, this.passingTraces(best)), best);
    return this.explain(best, false, order);
  }

  /**
   * Spares the runs that follow a deadlock the wait for `stallLimit`, unless that changes a result: something outside
   * the test may end a wait. Returns whether it did, and so has seen the failure repeat.
   */
  private async hurry(): Promise<boolean> {
    const { runner, found, passes } = this;
    if (!found.hasStalled || runner.options.isPatient) return false;
    runner.isHasty = true;
    const stillPasses = !passes.first || (await runner.run(following(passes.first))).symptom === undefined;
    return (runner.isHasty = stillPasses && (await this.repeat(found)));
  }

  private replayOf(trial: Trial): string {
    return formatReplay(trial, this.runner.options.jitter);
  }

  private async repeat(trial: Trial): Promise<boolean> {
    if (this.passes.has(trial)) return false;
    const again = await this.runner.run(following(trial));
    return again.symptom === trial.symptom && this.replayOf(again) === this.replayOf(trial);
  }

  /** Where random numbers play a part, a run that had others may have passed for that reason. */
  private passingTraces({ random }: Trial): Trace[] {
    const traces = [...this.passes.traces, ...this.shrinker.passes];
    return traces.filter((trace) => random === undefined || trace.random === random);
  }

  private isOrderInnocent({ trace }: Trial): boolean {
    return this.passes.hasOrder(trace) || this.shrinker.passes.some(({ order }) => order === trace.order);
  }

  private async blameOrder(failure: Trial): Promise<string> {
    if (this.isOrderInnocent(failure)) return describeInnocentOrder(failure);
    const hasTime = (): boolean => hostTime.now() < this.deadline;
    const known = this.passingTraces(failure);
    const contrast = new Contrast(failure, known.length > 0 ? known : await this.findPass(failure, hasTime));
    await contrast.narrow(this.runner, hasTime);
    if (!lacksOrigins(contrast, failure) || !hasTime()) return describeOrder(contrast, failure);
    const withStacks = await this.runner.runWithStacks(following(failure));
    return describeOrder(contrast, withStacks?.trace.path === failure.trace.path ? withStacks : failure);
  }

  /** For when the very first run fails. */
  private async findPass(failure: Trial, hasTime: () => boolean): Promise<Trace[]> {
    const planner = new Planner(0, EXPLORE.runsToFindPass, failure.trace.random);
    planner.learn(failure);
    for (let runs = 0; runs < EXPLORE.runsToFindPass && hasTime() && planner.hasOrdersLeft(); runs++) {
      const trial = await this.runner.run(planner.next());
      if (trial.symptom === undefined) return [trial.trace];
      planner.learn(trial);
    }
    return [];
  }

  private explain(trial: Trial, isSimplest: boolean, order: string): unknown {
    const shrinking = isSimplest
      ? 'This is the simplest schedule it found that fails in the same way.'
      : 'Shrinking reached its limit, so a simpler schedule may fail too.';
    const intro = [`explore() failed in ${this.progress}. ${shrinking}`, order].filter(Boolean).join('\n\n');
    // The error of a hasty run would name a `stallLimit` that is not the user's.
    const { failures } = this.runner.isHasty ? this.found : trial;
    return explainFailure({ ...trial, failures }, intro, replayAdvice(this.replayOf(trial)));
  }
}
