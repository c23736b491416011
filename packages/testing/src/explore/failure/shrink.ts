import { hostTime } from '@tickzone/core';
import { EXPLORE } from '../../base/limits';
import { Prefix } from '../orders/prefix';
import type { Plan } from '../run/schedule';
import type { Trace } from '../model/trace';
import type { Trial, TrialRunner } from '../run/trial';

const SMALL_EXTRAS = [1, 2, 3, 4, 5, 6, 7, 8];

/**
 * Gives each question the extra of its counterpart in a run. They are matched by label and turn, not
 * by position, because a shorter wait changes what is asked after it.
 */
export function following({ choices, trace }: Trial, extras = choices.map(({ extra }) => extra)): Plan {
  const stacks = new Map<string, number[]>();
  for (let index = choices.length - 1; index >= 0; index--) {
    const { label } = choices[index]!.question;
    if (!stacks.has(label)) stacks.set(label, []);
    stacks.get(label)!.push(extras[index]!);
  }
  return { chooser: ({ label }) => stacks.get(label)?.pop() ?? 0, random: trace.random };
}

/** Simpler means fewer waits that are longer than their minimum, and then less time added. */
function isSimpler(a: Trial, b: Trial): boolean {
  const count = ({ choices }: Trial): number => choices.filter(({ extra }) => extra > 0).length;
  const total = ({ choices }: Trial): number => choices.reduce((sum, { extra }) => sum + extra, 0);
  return (count(a) - count(b) || total(a) - total(b)) < 0;
}

/** Looks for the simplest schedule that fails as `best` does. */
export class Shrinker {
  /** Whether a limit ended the work. */
  exhausted = false;
  /** The runs on the way that passed. The last of them are close to `best`. */
  readonly passes: Trace[] = [];
  private runs = 0;
  private readonly deadline = hostTime.now() + EXPLORE.shrinkingMs;

  constructor(
    private readonly runner: TrialRunner,
    public best: Trial,
  ) {}

  async shrink(): Promise<void> {
    for (let before: Trial | undefined; before !== this.best && !this.exhausted;) {
      before = this.best;
      await this.dropBlocks();
      await this.attempt([...Prefix.earliest(this.best.trace).entries()]);
      // Waits that must stay a certain distance apart only come down together.
      await this.lower(this.raised());
      for (const index of this.raised()) await this.lower([index]);
      if (before === this.best) await this.tryPairs();
      if (before === this.best) for (const index of this.raised()) await this.leapDown(index);
    }
  }

  /** The indexes of the choices that are not 0. */
  private raised(): number[] {
    return this.best.choices.flatMap(({ extra }, index) => (extra > 0 ? [index] : []));
  }

  private extraAt(index: number): number {
    return this.best.choices[index]?.extra ?? 0;
  }

  private async dropBlocks(): Promise<void> {
    const raised = this.raised();
    for (let size = raised.length; size > 0; size = size > 1 ? Math.ceil(size / 2) : 0) {
      for (let start = 0; start < raised.length && !this.exhausted; start += size) {
        const block = raised.slice(start, start + size).filter((index) => this.extraAt(index) > 0);
        if (block.length > 0) await this.attempt(block.map((index) => [index, 0]));
      }
    }
  }

  /** Takes as much as it can off all of `indexes` alike, in steps that halve. */
  private async lower(indexes: number[]): Promise<void> {
    if (indexes.length === 0) return;
    const room = (): number =>
      indexes.reduce((least, index) => Math.min(least, this.extraAt(index)), Infinity);
    for (let step = room(); step > 0 && !this.exhausted;) {
      const lowered = await this.attempt(indexes.map((index) => [index, this.extraAt(index) - step]));
      step = Math.min(room(), lowered ? step : Math.floor(step / 2));
    }
  }

  /** Halving stops at the first shorter length that passes. Still shorter ones may fail again, most often near another timer's time. */
  private async leapDown(index: number): Promise<void> {
    const choice = this.best.choices[index];
    if (!choice || this.exhausted) return;
    const ties = this.best.events.map(({ at }) => Math.round(at - choice.question.earliest));
    const targets = [...new Set([...SMALL_EXTRAS, ...ties.flatMap((tie) => [tie - 1, tie, tie + 1])])];
    const lower = targets.filter((extra) => extra > 0 && extra < choice.extra).sort((a, b) => a - b);
    for (const extra of lower.slice(0, EXPLORE.shrinkingLeaps))
      if (await this.attempt([[index, extra]])) return;
  }

  private async tryPairs(): Promise<void> {
    const raised = this.raised();
    for (const from of raised) {
      for (const to of raised) {
        if (this.exhausted) return;
        if (from === to || this.extraAt(from) === 0 || this.extraAt(to) === 0) continue;
        // Where only their sum matters, one wait can do the work of two.
        const merged = await this.attempt([
          [from, 0],
          [to, this.extraAt(from) + this.extraAt(to)],
        ]);
        if (!merged && from < to) await this.lower([from, to]);
      }
    }
  }

  /** Runs the best schedule with some extras changed, and keeps the run if it is a better example. */
  private async attempt(changes: [index: number, extra: number][]): Promise<boolean> {
    this.exhausted ||= ++this.runs > EXPLORE.shrinkingRuns || hostTime.now() > this.deadline;
    if (this.exhausted) return false;
    const { best } = this;
    const extras = best.choices.map(({ extra }) => extra);
    for (const [index, extra] of changes) extras[index] = extra;
    const trial = await this.runner.run(following(best, extras));
    if (trial.symptom === undefined) this.passes.push(trial.trace);
    if (trial.symptom !== best.symptom || !isSimpler(trial, best)) return false;
    this.best = trial;
    return true;
  }
}
