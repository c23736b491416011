import { below, type Random } from './random';
import { extrasOf, holds, type Bound, type Trace, type Variable } from './trace';

const NONE = -1;
const SHAKEN = 4;
const SHAKING_WORK = 500;

/**
 * Difference constraints over whole numbers, with one solution that is kept up to date. A new bound raises only
 * the variables that it must, and has no solution exactly if that comes round to the variable that it starts from.
 * Variable 0 may rise too, since only differences count.
 */
export class Solver {
  /** How many bounds it has looked at, as a measure of its cost. */
  work = 0;
  private readonly values: number[] = [0];
  // The bounds that start at a variable form a list, latest first.
  private readonly heads: number[] = [NONE];
  private readonly nexts: number[] = [];
  private readonly sources: number[] = [];
  private readonly targets: number[] = [];
  private readonly gaps: number[] = [];
  private readonly isQueued: boolean[] = [false];
  /** Pairs of a variable and the value that it had before the present attempt. */
  private readonly trail: number[] = [];

  constructor(private readonly variables: readonly Variable[]) {}

  /** All the waits of a run, in any order that their ranges and the platform allow. It starts from `extras`. */
  static ofRanges({ variables, steps }: Trace, extras: readonly number[]): Solver {
    const solver = new Solver(variables);
    let choices = 0;
    for (const step of steps) {
      if (step.kind === 'choice') solver.addVariable(extras[choices++]!);
      else if (step.kind === 'rule') solver.attempt([step.bound]);
    }
    return solver;
  }

  /** The solution, as what each choice adds. */
  get extras(): number[] {
    return extrasOf(this.variables, this.values);
  }

  /** Takes in the next variable, at `extra` more than its parent. */
  addVariable(extra: number): void {
    const variable = this.values.length;
    const { parent, span } = this.variables[variable]!;
    this.values.push(this.values[parent]! + extra);
    this.heads.push(NONE);
    this.isQueued.push(false);
    this.link(parent, variable, 0);
    this.link(variable, parent, -span);
  }

  /** Adds a bound that the solution should meet already. Returns whether it does. */
  assume(bound: Bound): boolean {
    if (!holds(bound, this.values)) return false;
    this.link(bound.earlier, bound.later, bound.gap);
    return true;
  }

  /** Adds all of `bounds`, or else none. Past `maxWork` it gives up, as if there were no solution. */
  attempt(bounds: Iterable<Bound>, maxWork = Infinity): boolean {
    const { trail, values, sources, heads, nexts } = this;
    const count = sources.length;
    trail.length = 0;
    for (const bound of bounds) {
      if ((holds(bound, values) || this.raise(bound, maxWork)) && this.assume(bound)) continue;
      for (let at = trail.length - 2; at >= 0; at -= 2) values[trail[at]!] = trail[at + 1]!;
      while (sources.length > count) {
        heads[sources.pop()!] = nexts.pop()!;
        this.targets.pop();
        this.gaps.pop();
      }
      return false;
    }
    return true;
  }

  /** Moves a few variables to where they are free to go, so that runs with one prefix do not all have its lengths. */
  shake(random: Random): void {
    const count = this.values.length - 1;
    const maxWork = this.work + SHAKING_WORK;
    for (let turn = 0; turn < Math.min(count, SHAKEN) && this.work < maxWork; turn++) {
      const variable = 1 + below(random, count);
      const { parent, span } = this.variables[variable]!;
      const extra = below(random, span + 1);
      const isLonger = extra > this.values[variable]! - this.values[parent]!;
      const bound = isLonger
        ? { earlier: parent, later: variable, gap: extra }
        : { earlier: variable, later: parent, gap: -extra };
      this.attempt([bound], maxWork);
    }
  }

  private link(source: number, target: number, gap: number): void {
    this.nexts.push(this.heads[source]!);
    this.heads[source] = this.sources.push(source) - 1;
    this.targets.push(target);
    this.gaps.push(gap);
  }

  private raise({ earlier, later, gap }: Bound, maxWork: number): boolean {
    if (earlier === later) return false;
    const { values, trail, heads, nexts, targets, gaps, isQueued } = this;
    const queue = [later];
    trail.push(later, values[later]!);
    values[later] = values[earlier]! + gap;
    for (const source of queue) {
      isQueued[source] = false;
      for (let edge = heads[source]!; edge !== NONE; edge = nexts[edge]!) {
        const target = targets[edge]!;
        const least = values[source]! + gaps[edge]!;
        this.work++;
        if (values[target]! >= least) continue;
        if (target === earlier || this.work > maxWork) {
          for (const variable of queue) isQueued[variable] = false;
          return false;
        }
        trail.push(target, values[target]!);
        values[target] = least;
        if (!isQueued[target]) queue.push(target);
        isQueued[target] = true;
      }
    }
    return true;
  }
}
