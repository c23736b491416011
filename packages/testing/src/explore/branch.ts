import { Solver } from './solver';
import {
  isDecision,
  mayPrecede,
  opposite,
  precedence,
  ROUNDING_MS,
  type Bound,
  type Decision,
  type Step,
  type Trace,
  type Wait,
} from './trace';

/** A way to leave the runs so far: follow `branch` up to the decision at `step`, and then take `outcome`. */
export interface Fork {
  readonly branch: Branch;
  readonly step: number;
  readonly outcome: number;
  /** What the choices on the way must add. */
  readonly extras: readonly number[];
}

/**
 * What the lengths must meet for a run to follow a trace up to some step.
 *
 * The winner of a race ends before every other wait in it. Those bounds would grow with the square of the waits,
 * so each wait is only held behind the last winner that it lost to, and the rest follows from the winners' order.
 */
class Prefix {
  readonly solver: Solver;
  /** `false` once the run itself is found to break a bound. */
  isConsistent = true;
  /** The waits in the next race, by id. */
  readonly pending = new Map<number, Wait>();
  /** Those that have not been in a race yet. */
  private readonly newcomers = new Set<Wait>();
  private choices = 0;
  private lastWinner: Wait | undefined = undefined;

  constructor(private readonly trace: Trace) {
    this.solver = new Solver(trace.variables);
  }

  take(step: Step): void {
    const { values } = this.trace;
    switch (step.kind) {
      case 'choice':
        return this.solver.addVariable(values[++this.choices]! - values[step.parent]!);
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
    if (!this.solver.assume(bound)) this.isConsistent = false;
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

/** Marks each race whose winner is always over before any later wait can be. That saves a look at each of those. */
function forcedRaces({ steps, variables }: Trace): Uint8Array {
  const pending = new Map<number, Wait>();
  const leavers = steps.map((step) => {
    if (step.kind === 'entry') pending.set(step.id, step);
    const wait =
      step.kind === 'race' ? pending.get(step.outcome) : step.kind === 'exit' ? step.wait : undefined;
    if (wait) pending.delete(wait.id);
    return wait;
  });
  let soonest = Infinity;
  for (const { at } of pending.values()) soonest = Math.min(soonest, at.offset);
  const forced = new Uint8Array(steps.length);
  for (let index = steps.length - 1; index >= 0; index--) {
    const at = leavers[index]?.at;
    if (!at) continue;
    if (at.offset + variables[at.variable]!.most + ROUNDING_MS < soonest) forced[index] = 1;
    soonest = Math.min(soonest, at.offset);
  }
  return forced;
}

/** The part of a run after it has left the runs before it. */
export class Branch {
  /** By step and outcome, the runs that leave this one. `undefined` stands for one that was not kept. */
  readonly forks = new Map<number, Map<number, Branch | undefined>>();
  /** Whether the trace could be trusted, as far as it was read. */
  isConsistent = true;
  /** The outcomes of the decision at `cursor` that are still to be looked at. */
  private untried: number[] | undefined = undefined;
  private forced: Uint8Array | undefined = undefined;

  /** Every outcome that the decisions before `cursor` can have is taken. */
  constructor(
    readonly trace: Trace,
    public cursor: number,
  ) {}

  /** Whether the ranges alone decide the race at `step`. */
  isForced(step: number): boolean {
    return (this.forced ??= forcedRaces(this.trace))[step] === 1;
  }

  addFork({ step, outcome }: Fork, branch: Branch | undefined): void {
    const forks = this.forks.get(step) ?? new Map<number, Branch | undefined>();
    this.forks.set(step, forks.set(outcome, branch));
  }

  /** An outcome that some lengths give and no run has had, if there is one left. */
  nextFork(): Fork | undefined {
    const { steps } = this.trace;
    const prefix = new Prefix(this.trace);
    let fork: Fork | undefined;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!;
      if (index === this.cursor) {
        if (isDecision(step) && !this.isForced(index)) fork = this.forkAt(step, prefix);
        if (fork) break;
        this.cursor++;
      }
      prefix.take(step);
    }
    this.isConsistent &&= prefix.isConsistent;
    return fork;
  }

  private forkAt(decision: Decision, prefix: Prefix): Fork | undefined {
    const { cursor: step } = this;
    const untried = (this.untried ??= prefix.alternatives(decision).reverse());
    for (let outcome = untried.pop(); outcome !== undefined; outcome = untried.pop()) {
      if (this.forks.get(step)?.has(outcome) || !prefix.solver.attempt(prefix.boundsFor(decision, outcome)))
        continue;
      return { branch: this, step, outcome, extras: prefix.solver.extras };
    }
    this.untried = undefined;
    return undefined;
  }
}
