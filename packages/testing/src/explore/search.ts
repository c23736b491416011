import { hostTime } from '@tickzone/core';
import { EXPLORE } from '../base/limits';
import type { Work } from '../reports/work-list';
import { warnOnce } from '../reports/warnings';
import {
  DRAWS_WARNING,
  explainFailure,
  misfitFailure,
  realRivalWarning,
  strayReport,
  strayWarning,
  tooManyOrdersReport,
  unfinishedReport,
  unprovableReport,
  type Obstacle,
} from './failure/failure';
import { Investigation, Passes } from './failure/investigation';
import { Planner, type Surprise } from './orders/planner';
import { shapeOf, type Replay } from './run/replay';
import type { Plan } from './run/schedule';
import type { ExploreSummary } from './summary';
import { extrasOf, type Trace } from './model/trace';
import type { Trial, TrialRunner } from './run/trial';

/** What one call of an `explore` function does. */
export interface Exploration {
  /** Rejects with the test's failure. */
  run(): Promise<ExploreSummary>;
  /** The failure to show if the test ends first. */
  interrupt(): unknown;
}

export interface SearchOptions {
  readonly runs: number | 'all';
  readonly maxRuns: number;
  readonly timeBudget: number;
  readonly seed: number;
}

function rerunOf({ variables, values }: Trace, random: number | undefined): Plan {
  const extras = extrasOf(variables, values);
  return { chooser: (_question, index) => extras[index] ?? 0, random };
}

export class Search implements Exploration {
  private started = 0;
  private readonly planner: Planner;
  private readonly passes = new Passes();
  private investigation: Investigation | undefined = undefined;
  /**
   * The paths whose latest run called `Math.random()`, which gives each run other numbers. A library that draws only
   * when it is first used, as React does, leaves none once that path has run again.
   */
  private readonly drawingPaths = new Set<number>();
  private mayDeriveDelays = false;
  private realRival: Work | undefined = undefined;
  private readonly startedAt = hostTime.now();
  private isOutOfTime = false;

  constructor(
    private readonly runner: TrialRunner,
    private readonly options: SearchOptions,
  ) {
    this.planner = new Planner(options.seed, options.runs, runner.fixedRandom);
  }

  async run(): Promise<ExploreSummary> {
    const { planner, runner } = this;
    while (this.wantsRun()) {
      this.isOutOfTime = this.started > 0 && hostTime.now() - this.startedAt >= this.options.timeBudget;
      if (this.isOutOfTime) break;
      this.started++;
      const trial = await this.check(planner.next());
      if (trial.random === undefined || runner.fixedRandom !== undefined)
        this.drawingPaths.delete(trial.trace.path);
      else this.drawingPaths.add(trial.trace.path);
      this.mayDeriveDelays ||= trial.mayDeriveDelays;
      this.realRival ??= trial.realRival;
      planner.learn(trial);
    }
    if (this.options.runs === 'all') await this.demandProof();
    else if (runner.strays.first) warnOnce('explore stray', strayWarning(runner.strays.first));
    // `hasOrdersLeft` goes first: while it looks, it may find that a run's record does not explain that run.
    const complete =
      !planner.hasOrdersLeft() &&
      !this.isInDoubt &&
      !this.hasDrawn &&
      !runner.strays.first &&
      !this.realRival &&
      !this.lacksChecks;
    return { runs: this.started, orders: planner.orders.size, complete };
  }

  interrupt(): unknown {
    if (this.investigation) return this.investigation.interrupt();
    return unfinishedReport(`in ${this.progress}`, this.runner.choices, this.options.runs === 'all');
  }

  private get progress(): string {
    const { runs, seed } = this.options;
    return `run ${this.started}${runs === 'all' ? '' : ` of ${runs}`} (seed: ${seed})`;
  }

  private get hasDrawn(): boolean {
    return this.drawingPaths.size > 0;
  }

  private get isInDoubt(): boolean {
    return this.planner.surprise !== undefined || !this.planner.isExact;
  }

  /** Whether the time ran out before the runs that show if delays come from the clock. */
  private get lacksChecks(): boolean {
    return this.isOutOfTime && this.mayDeriveDelays && this.planner.lengthRuns < EXPLORE.checkingRuns;
  }

  private wantsRun(): boolean {
    const { started } = this;
    const { runs, maxRuns } = this.options;
    if (runs !== 'all') return started < runs;
    if (started >= maxRuns) return false;
    if (!this.isInDoubt && this.planner.hasOrdersLeft()) return true;
    if (this.mayDeriveDelays && !this.isInDoubt && this.planner.lengthRuns < EXPLORE.checkingRuns)
      return true;
    // Where there can be no proof, the test still gets the search that it would by default.
    return (this.isInDoubt || this.hasDrawn) && started < EXPLORE.runs;
  }

  /** Returns a run that passes, and throws the test's failure for one that does not. */
  private async check(plan: Plan): Promise<Trial> {
    const trial = await this.runner.run(plan);
    if (trial.symptom === undefined) {
      this.passes.add(trial);
      return trial;
    }
    this.investigation = new Investigation(this.runner, trial, this.passes, this.progress);
    throw await this.investigation.conclude();
  }

  private async demandProof(): Promise<void> {
    const { planner, started } = this;
    const hasOrdersLeft = planner.hasOrdersLeft();
    const { surprise, orders } = planner;
    const stray = this.runner.strays.first;
    if (stray) throw strayReport(stray, started, orders.size);
    if (!planner.isExact) throw unprovableReport('advance', started, orders.size, []);
    if (surprise)
      throw unprovableReport(await this.causeOf(surprise), started, orders.size, surprise.trial.choices);
    if (hasOrdersLeft || this.lacksChecks) {
      const budget = this.isOutOfTime ? this.options.timeBudget : undefined;
      throw tooManyOrdersReport(started, orders.size, this.runner.choices, budget);
    }
    if (this.realRival) warnOnce('explore real timer', realRivalWarning(this.realRival));
    if (this.hasDrawn) warnOnce('explore draws', DRAWS_WARNING);
  }

  private async causeOf({ trial: { trace }, expected }: Surprise): Promise<Obstacle> {
    const comesAgain = async (original: Trace, random = original.random): Promise<boolean> =>
      (await this.check(rerunOf(original, random))).trace.path === original.path;
    // Each schedule runs twice, or a body that does one thing in odd runs and another in even runs would seem to repeat.
    for (const original of [expected, expected, trace, trace])
      if (!(await comesAgain(original))) return 'state';
    return this.hasDrawn && !(await comesAgain(trace, expected.random)) ? 'random' : 'clock';
  }
}

export class Rerun implements Exploration {
  constructor(
    private readonly runner: TrialRunner,
    private readonly text: string,
    private readonly replay: Replay,
  ) {}

  async run(): Promise<ExploreSummary> {
    const { runner, text, replay } = this;
    const trial = await runner.run({
      chooser: (_question, index) => replay.extras.get(index) ?? 0,
      random: replay.random ?? runner.fixedRandom,
      isVersion1: replay.version === 1,
    });
    const { choices, symptom } = trial;
    const fits =
      choices.length === replay.count &&
      shapeOf(choices) === replay.shape &&
      choices.every(({ extra }, index) => extra === (replay.extras.get(index) ?? 0));
    if (!fits) throw misfitFailure(text, replay, trial);
    if (symptom === undefined) return { runs: 1, orders: 1, complete: false };
    const advice = `Once this passes, remove the option to search again:\n  replay: '${text}'`;
    throw explainFailure(trial, 'explore() failed on the schedule that it replayed.', advice);
  }

  interrupt(): unknown {
    return unfinishedReport('replaying a schedule', this.runner.choices, false);
  }
}
