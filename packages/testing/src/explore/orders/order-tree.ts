import { EXPLORE } from '../../base/limits';
import { Branch, type Fork } from './branch';
import type { Lengths } from '../model/lengths';
import { below, type Random } from '../model/random';
import { extrasOf, gapBetween, holds, isDecision, isSameStep, type Trace, type Wait } from '../model/trace';

function firstToEnd(pending: Map<number, Wait>, values: readonly number[]): number {
  let first: Wait | undefined;
  for (const wait of pending.values()) {
    const lead = first && values[first.at.variable]! - values[wait.at.variable]!;
    if (!first || lead! >= gapBetween(wait.at, first.at, wait.rank < first.rank)) first = wait;
  }
  return first!.id;
}

/** The runs so far, as a tree that splits wherever two of them had different outcomes. */
export class OrderTree {
  /** `false` once a trace is found not to explain its own run. */
  isExact = true;
  private readonly root: Branch;
  /** The branches that may have an outcome left. */
  private readonly open: Branch[] = [];
  private stepsKept = 0;

  constructor(first: Trace) {
    this.root = this.grow(first, 0);
  }

  /** A full tree keeps only the branches with outcomes left, and searches depth first, so that those stay few. */
  get isFull(): boolean {
    return this.stepsKept > EXPLORE.stepsKept;
  }

  /** Takes in the run that was made for `fork`. Returns whether it followed the earlier run up to the fork, and then left it as planned. */
  add(fork: Fork, trace: Trace): boolean {
    const { steps } = fork.branch.trace;
    let followed = true;
    for (let index = 0; followed && index <= fork.step; index++) {
      const expected = steps[index]!;
      const actual = trace.steps[index];
      const outcome = index === fork.step ? fork.outcome : isDecision(expected) && expected.outcome;
      followed = isSameStep(expected, actual) && outcome === (isDecision(actual) && actual.outcome);
    }
    const branch = followed ? this.grow(trace, fork.step + 1) : undefined;
    fork.branch.addFork(fork, this.isFull ? undefined : branch);
    return followed;
  }

  /** Some way to go that no run has gone, or `undefined` if there is none. */
  nextFork(random: Random): Fork | undefined {
    const { open } = this;
    while (open.length > 0) {
      const index = this.isFull ? open.length - 1 : below(random, open.length);
      const branch = open[index]!;
      const fork = branch.nextFork(random);
      this.isExact &&= branch.isConsistent;
      if (fork) return fork;
      open[index] = open.at(-1)!;
      open.pop();
    }
    return undefined;
  }

  /** Where a run with these lengths would leave the tree, or `undefined` if it would repeat an order. */
  forkOf(lengths: Lengths): Fork | undefined {
    const values = [0];
    const pending = new Map<number, Wait>();
    let branch: Branch | undefined = this.root;
    for (let index = 0; branch !== undefined && index < branch.trace.steps.length; index++) {
      const { steps, variables }: Trace = branch.trace;
      const step = steps[index]!;
      if (step.kind === 'choice') {
        values.push(values[step.parent]! + Math.min(lengths(step), step.span));
      } else if (step.kind === 'rule') {
        const { earlier, later, gap } = step.bound;
        values[later] = Math.max(values[later]!, values[earlier]! + gap);
      } else if (step.kind === 'entry') {
        pending.set(step.id, step);
      } else if (step.kind === 'exit') {
        pending.delete(step.wait.id);
      } else if (step.kind !== 'overdue') {
        const forks: Map<number, Branch | undefined> | undefined = branch.forks.get(index);
        let { outcome } = step;
        if (forks || (index >= branch.cursor && !branch.isForced(index)))
          outcome = step.kind === 'race' ? firstToEnd(pending, values) : Number(holds(step.bound, values));
        if (step.kind === 'race') pending.delete(outcome);
        if (outcome === step.outcome) continue;
        if (!forks?.has(outcome))
          return { branch, step: index, outcome, extras: extrasOf(variables, values) };
        branch = forks.get(outcome);
      }
    }
    return undefined;
  }

  private grow(trace: Trace, from: number): Branch {
    const branch = new Branch(trace, from);
    this.open.push(branch);
    this.stepsKept += trace.steps.length;
    return branch;
  }
}
