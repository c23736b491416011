import type { TimelineEvent } from '../reports/timeline-chart';
import { drawChooser } from './draw';
import {
  explainFailure,
  misfitFailure,
  replayAdvice,
  unfinishedReport,
  UNREPEATABLE_ADVICE,
} from './failure';
import { formatReplay, shapeOf, type Replay } from './replay';
import { following, Shrinker } from './shrink';
import type { Trial, TrialRunner } from './trial';

/** What one call of an `explore` function does. */
export interface Exploration {
  /** Rejects with the test's failure. */
  run(): Promise<void>;
  /** The failure to show if the test ends first. */
  interrupt(): unknown;
}

export class Search implements Exploration {
  private started = 0;
  /** The replay strings of the runs that passed. */
  private readonly passed = new Set<string>();
  private shrinker: Shrinker | undefined = undefined;

  constructor(
    private readonly runner: TrialRunner,
    private readonly runs: number,
    private readonly seed: number,
  ) {}

  async run(): Promise<void> {
    let previous: TimelineEvent[] = [];
    while (this.started < this.runs) {
      const trial = await this.runner.run(drawChooser(this.seed, this.started++, previous));
      if (trial.symptom !== undefined) throw await this.investigate(trial);
      this.passed.add(this.replayOf(trial));
      previous = trial.events;
    }
  }

  interrupt(): unknown {
    return this.shrinker
      ? this.explain(this.shrinker.best, false)
      : unfinishedReport(`in ${this.progress}`, this.runner.choices);
  }

  private get progress(): string {
    return `run ${this.started} of ${this.runs} (seed: ${this.seed})`;
  }

  private replayOf({ choices }: Trial): string {
    return formatReplay(choices, this.runner.jitter);
  }

  private async investigate(found: Trial): Promise<unknown> {
    const shrinker = (this.shrinker = new Shrinker(this.runner, found));
    if (await this.repeats(found)) {
      await shrinker.shrink();
      const { best, exhausted } = shrinker;
      const confirmed = exhausted ? !this.passed.has(this.replayOf(best)) : await this.repeats(best);
      if (confirmed) return this.explain(best, !exhausted);
    }
    return explainFailure(
      found,
      `explore() failed in ${this.progress}, but the failure does not repeat: one schedule gave different results.`,
      UNREPEATABLE_ADVICE,
    );
  }

  private async repeats(trial: Trial): Promise<boolean> {
    if (this.passed.has(this.replayOf(trial))) return false;
    const again = await this.runner.run(following(trial.choices));
    return again.symptom === trial.symptom && this.replayOf(again) === this.replayOf(trial);
  }

  private explain(trial: Trial, isSimplest: boolean): unknown {
    const shrinking = isSimplest
      ? 'This is the simplest schedule it found that fails in the same way.'
      : 'Shrinking reached its limit, so a simpler schedule may fail too.';
    const intro = `explore() failed in ${this.progress}. ${shrinking}`;
    return explainFailure(trial, intro, replayAdvice(this.replayOf(trial)));
  }
}

export class Rerun implements Exploration {
  constructor(
    private readonly runner: TrialRunner,
    private readonly text: string,
    private readonly replay: Replay,
  ) {}

  async run(): Promise<void> {
    const { text, replay } = this;
    const trial = await this.runner.run((_question, index) => replay.extras.get(index) ?? 0);
    const { choices, symptom } = trial;
    const fits =
      choices.length === replay.count &&
      shapeOf(choices) === replay.shape &&
      choices.every(({ extra }, index) => extra === (replay.extras.get(index) ?? 0));
    if (!fits) throw misfitFailure(text, replay, trial);
    if (symptom === undefined) return;
    const advice = `Once this passes, remove the option to search again:\n  replay: '${text}'`;
    throw explainFailure(trial, 'explore() failed on the schedule that it replayed.', advice);
  }

  interrupt(): unknown {
    return unfinishedReport('replaying a schedule', this.runner.choices);
  }
}
