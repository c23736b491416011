// What sets a failing order apart from a passing one.
import { EXPLORE } from '../../base/limits';
import { likeIn } from '../model/lengths';
import type { Plan } from '../run/schedule';
import { Solver } from '../model/solver';
import { precedence, type Trace, type Wait } from '../model/trace';
import type { Trial, TrialRunner } from '../run/trial';

/** How far towards the failing order to go from the passing one. A later share is tried if the earlier are no use. */
const SHARES = [0.5, 0.75, 0.25, 0.9, 0.1];

/** In the failing run `early` ended before `late`, and in the passing run after it, or never. */
export interface Reversal {
  readonly early: Wait;
  readonly late: Wait;
}

/** A wait of the failing run, and its place in the passing one. Waits that never ended share the last place. */
interface Match {
  readonly wait: Wait;
  readonly failing: number;
  readonly passing: number;
}

/** The waits that both runs have, in the failing order. */
function matchWaits(failing: Trace, passing: Trace): Match[] {
  const places = new Map(
    passing.waits.map(({ name, place }) => [name, Math.min(place, passing.waits.length)]),
  );
  return failing.waits
    .filter(({ name }) => places.has(name))
    .map((wait) => ({
      wait,
      failing: Math.min(wait.place, failing.waits.length),
      passing: places.get(wait.name)!,
    }))
    .sort((a, b) => a.failing - b.failing || a.passing - b.passing);
}

function countReversals(failing: Trace, passing: Trace): number {
  // A Fenwick tree counts the waits so far that have a later place in the passing run.
  const counts = new Int32Array(passing.waits.length + 2);
  let total = 0;
  for (const [seen, match] of matchWaits(failing, passing).entries()) {
    total += seen;
    for (let at = match.passing + 1; at > 0; at -= at & -at) total -= counts[at]!;
    for (let at = match.passing + 1; at < counts.length; at += at & -at) counts[at]!++;
  }
  return total;
}

function reversalsBetween(failing: Trace, passing: Trace, most: number): Reversal[] {
  const matches = matchWaits(failing, passing);
  const reversals: Reversal[] = [];
  let latest = -1;
  for (const [index, late] of matches.entries()) {
    for (let at = 0; late.passing < latest && at < index; at++) {
      const early = matches[at]!;
      if (early.passing > late.passing && reversals.push({ early: early.wait, late: late.wait }) === most)
        return reversals;
    }
    latest = Math.max(latest, late.passing);
  }
  return reversals;
}

/** A run whose order lies between the two. It keeps every pair that they agree on, if the ranges allow. */
function between(failure: Trial, passing: Trace, share: number): Plan {
  const failing = failure.trace;
  const position = (match: Match): number => share * match.failing + (1 - share) * match.passing;
  const order = matchWaits(failing, passing)
    .filter((match) => match.failing < failing.waits.length || match.passing < passing.waits.length)
    .sort((a, b) => position(a) - position(b));
  // Each wait starts from its minimum, and each `choose` keeps its value.
  const start = failure.choices.map(({ outcome, extra }) => (outcome ? extra : 0));
  const solver = Solver.ofRanges(failing, start);
  const maxWork = solver.work + 100 * order.length;
  for (let at = 1; at < order.length; at++)
    solver.attempt([precedence(order[at - 1]!.wait, order[at]!.wait)], maxWork);
  return { chooser: likeIn(failing, solver.extras, () => 0), random: failing.random };
}

/** A failing run, and the passing run that is the fewest reversals away. */
export class Contrast {
  /** How many pairs of waits end the other way round. `Infinity` with no run to compare. */
  distance = Infinity;
  private passing: Trace | undefined = undefined;
  /** The failure itself, or else a run that fails in the same way and is nearer to the passing one. */
  private failing: Trial;

  constructor(
    private readonly failure: Trial,
    passes: readonly Trace[],
  ) {
    this.failing = failure;

    const byOrder = new Map(passes.map((trace) => [trace.order, trace]));
    for (const trace of byOrder.values()) this.consider(failure, trace);
  }

  /** A wait that is late passes others that do not matter. Runs in between show which reversals do. */
  async narrow(runner: TrialRunner, hasTime: () => boolean): Promise<void> {
    let attempt = 0;
    for (let runs = 0; runs < EXPLORE.contrastRuns && attempt < SHARES.length && hasTime(); runs++) {
      const { failing, passing } = this;
      if (!passing || this.distance === 1) return;
      const trial = await runner.run(between(failing, passing, SHARES[attempt]!));
      const isNearer =
        trial.symptom === undefined
          ? this.consider(failing, trial.trace)
          : trial.symptom === this.failure.symptom && this.consider(trial, passing);
      attempt = isNearer ? 0 : attempt + 1;
    }
  }

  /** The first few reversals, as waits of the failure. */
  reversals(most: number): Reversal[] {
    return (this.passing && this.inFailure(this.failing.trace, this.passing, most)) ?? [];
  }

  private inFailure(failing: Trace, passing: Trace, most: number): Reversal[] | undefined {
    const own = new Map(this.failure.trace.waits.map((wait) => [wait.name, wait]));
    const reversals = reversalsBetween(failing, passing, most).map(({ early, late }) => ({
      early: own.get(early.name)!,
      late: own.get(late.name)!,
    }));
    return reversals.every(({ early, late }) => early && late && early.place < late.place)
      ? reversals
      : undefined;
  }

  private consider(trial: Trial, passing: Trace): boolean {
    const failing = trial.trace;
    // A run in which `choose` gave other values may have passed for that reason.
    if (failing.outcomes !== passing.outcomes) return false;
    const distance = countReversals(failing, passing);
    if (distance === 0 || distance >= this.distance || !this.inFailure(failing, passing, 10)) return false;
    this.failing = trial;
    this.passing = passing;
    this.distance = distance;
    return true;
  }
}
