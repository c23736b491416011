import { Solver } from '../model/solver';
import {
  mayPrecede,
  opposite,
  precedence,
  type Bound,
  type Decision,
  type Step,
  type Trace,
  type Wait,
} from '../model/trace';

/** What finding the earliest times may cost, for each step of a trace. */
const WORK_PER_STEP = 200;

/**
 * What the lengths must meet for a run to follow a trace up to some step.
 *
 * The winner of a race ends before every other wait in it. Those bounds would grow with the square of the waits,
 * so each wait is only held behind the last winner that it lost to, and the rest follows from the winners' order.
 */
export class Prefix {
  readonly solver: Solver;
  /** `false` once the run itself is found to break a bound. */
  isConsistent = true;
  /** The waits in the next race, by id. */
  readonly pending = new Map<number, Wait>();
  /** Those that have not been in a race yet. */
  private readonly newcomers = new Set<Wait>();
  private choices = 0;
  private lastWinner: Wait | undefined = undefined;

  /** The solver holds the run's own lengths, or with `isEarliest` those that end each wait as early as can be. */
  constructor(
    private readonly trace: Trace,
    private readonly isEarliest = false,
  ) {
    this.solver = new Solver(trace.variables);
  }

  /** What each choice adds, for the same order at its earliest. */
  static earliest(trace: Trace): number[] {
    const prefix = new Prefix(trace, true);
    for (const step of trace.steps) prefix.take(step);
    prefix.settleAll();
    return prefix.solver.extras;
  }

  take(step: Step): void {
    const { values } = this.trace;
    switch (step.kind) {
      case 'choice':
        return this.solver.addVariable(this.isEarliest ? 0 : values[++this.choices]! - values[step.parent]!);
      case 'rule':
        return this.assume(step.bound);
      case 'comparison':
        return this.assume(step.outcome === 1 ? step.bound : opposite(step.bound));
      case 'overdue':
        return this.settleAll();
      case 'entry':
        this.pending.set(step.id, step);
        return void this.newcomers.add(step);
      case 'exit':
        return this.remove(step.wait);
      case 'race': {
        const winner = this.pending.get(step.outcome)!;
        this.remove(winner);
        this.lastWinner = winner;
        if (this.newcomers.size > 0) this.newcomers.clear();
      }
    }
  }

  /** The outcomes of the next decision that a quick look does not rule out, other than the one that it had. */
  alternatives(decision: Decision): number[] {
    if (decision.kind === 'comparison') return [1 - decision.outcome];
    const { pending } = this;
    const { variables } = this.trace;
    const winner = pending.get(decision.outcome)!;
    const rivals: Wait[] = [];
    for (const wait of pending.values()) {
      if (wait === winner || !mayPrecede(wait, winner, variables)) continue;
      if (wait.behind !== undefined && pending.has(wait.behind)) continue;
      if (rivals.length === 0 || mayPrecede(wait, rivals[0]!, variables)) rivals.push(wait);
    }
    return rivals.map(({ id }) => id);
  }

  /** What it takes for the next decision to have `outcome`. */
  *boundsFor(decision: Decision, outcome: number): Iterable<Bound> {
    const { lastWinner, newcomers } = this;
    if (decision.kind === 'comparison') {
      yield outcome === 1 ? decision.bound : opposite(decision.bound);
      if (lastWinner)
        for (const wait of this.pending.values())
          if (!newcomers.has(wait)) yield precedence(lastWinner, wait);
      return;
    }
    const rival = this.pending.get(outcome)!;
    if (lastWinner && !newcomers.has(rival)) yield precedence(lastWinner, rival);
    // This one is the most likely to have no solution.
    yield precedence(rival, this.pending.get(decision.outcome)!);
    for (const wait of this.pending.values()) if (wait !== rival) yield precedence(rival, wait);
  }

  private assume(bound: Bound): void {
    const { solver, trace } = this;
    const fits = this.isEarliest
      ? solver.attempt([bound], WORK_PER_STEP * trace.steps.length)
      : solver.assume(bound);
    if (!fits) this.isConsistent = false;
  }

  private settle(wait: Wait): void {
    if (this.lastWinner && !this.newcomers.has(wait)) this.assume(precedence(this.lastWinner, wait));
  }

  private settleAll(): void {
    if (this.lastWinner) for (const wait of this.pending.values()) this.settle(wait);
    this.lastWinner = undefined;
  }

  private remove(wait: Wait): void {
    this.settle(wait);
    this.pending.delete(wait.id);
    this.newcomers.delete(wait);
  }
}
