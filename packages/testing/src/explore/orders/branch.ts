// The runs of a search form a tree. Runs share a path for as long as the same waits end in the same order.
import { Prefix } from './prefix';
import type { Random } from '../model/random';
import { isDecision, ROUNDING_MS, type Decision, type Trace, type Wait } from '../model/trace';

/** A way to leave the runs so far: follow `branch` up to the decision at `step`, and then take `outcome`. */
export interface Fork {
  readonly branch: Branch;
  readonly step: number;
  readonly outcome: number;
  /** What the choices on the way must add. */
  readonly extras: readonly number[];
}

/** Marks each step at which one wait ends first whatever the lengths, so that no other outcome is looked for there. */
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

  /** `cursor` is the index of the first step that may still have an outcome which no run has had. */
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
  nextFork(random: Random): Fork | undefined {
    const { steps } = this.trace;
    const prefix = new Prefix(this.trace);
    let fork: Fork | undefined;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!;
      if (index === this.cursor) {
        if (isDecision(step) && !this.isForced(index)) fork = this.forkAt(step, prefix, random);
        if (fork) break;
        this.cursor++;
      }
      prefix.take(step);
    }
    this.isConsistent &&= prefix.isConsistent;
    return fork;
  }

  private forkAt(decision: Decision, prefix: Prefix, random: Random): Fork | undefined {
    const { cursor: step } = this;
    const untried = (this.untried ??= prefix.alternatives(decision).reverse());
    // The one that it returns stays on the list, until a run has taken it.
    for (; untried.length > 0; untried.pop()) {
      const outcome = untried.at(-1)!;
      if (this.forks.get(step)?.has(outcome) || !prefix.solver.attempt(prefix.boundsFor(decision, outcome)))
        continue;
      prefix.solver.shake(random);
      return { branch: this, step, outcome, extras: prefix.solver.extras };
    }
    this.untried = undefined;
    return undefined;
  }
}
