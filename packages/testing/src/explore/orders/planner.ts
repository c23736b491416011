import type { Fork } from './branch';
import { anyLengths, eitherEnd } from './draw';
import { drawnLengths, longest, openingLengths, type Lengths } from '../model/lengths';
import { OrderTree } from './order-tree';
import { below, randomNumbers, type Random } from '../model/random';
import { Reversals } from './reversals';
import type { Chooser, Plan } from '../run/schedule';
import type { Trace } from '../model/trace';
import type { Trial } from '../run/trial';
import { TriedLengths } from './tried-lengths';

/** After this many proposals in a row have repeated an order, few orders are left, and most runs go without one. */
const MAX_MISSES = 4;
const RUNS_BETWEEN_PROPOSALS = 8;

/** A run that started other waits than an earlier one did after the same order. The body does not repeat itself. */
export interface Surprise {
  readonly trial: Trial;
  /** An earlier run that it contradicts. */
  readonly expected: Trace;
}

/**
 * Decides each run from those before it. The first makes every wait its shortest. Then come new orders, by choice
 * those that reverse the most, and when there are none left, new lengths.
 */
export class Planner {
  surprise: Surprise | undefined = undefined;
  /** The fingerprints of the orders that were run. */
  readonly orders = new Set<number>();
  private readonly paths = new Set<number>();
  private readonly random: Random;
  private readonly reversals: Reversals;
  private readonly tried = new TriedLengths();
  private readonly openings = openingLengths();
  private tree: OrderTree | undefined = undefined;
  private first: Trace | undefined = undefined;
  private previous: Trace | undefined = undefined;
  /** What the run under way is meant to be. */
  private fork: Fork | undefined = undefined;
  /** A new order, found by asking whether there is one. It holds until the tree grows. */
  private spare: Fork | undefined = undefined;
  private runs = 0;
  private misses = 0;
  private endRuns = 0;
  private otherRuns = 0;
  private areTracesExact = true;

  /** `budget` is how many runs there will be. With `fixedRandom`, all have that seed for `Math.random()`. */
  constructor(
    seed: number,
    private readonly budget: number | 'all',
    private readonly fixedRandom: number | undefined,
  ) {
    this.random = randomNumbers(`search ${seed}`);
    this.reversals = new Reversals(this.random);
  }

  /** Whether the traces explain all that the clock did. */
  get isExact(): boolean {
    return this.areTracesExact && this.tree?.isExact !== false;
  }

  /** How many runs went to new lengths, for want of a new order. */
  get lengthRuns(): number {
    return this.endRuns + this.otherRuns;
  }

  /** Whether the traces show an order that is still to be run. */
  hasOrdersLeft(): boolean {
    return !this.tree || (this.spare ??= this.tree.nextFork(this.random)) !== undefined;
  }

  next(): Plan {
    this.fork = undefined;
    if (!this.tree) return { chooser: () => 0, random: this.freshSeed() };
    if (this.surprise) return this.hedge(this.tree);
    // A full tree searches depth first, so a limited number of runs would all be much alike.
    if (this.tree.isFull && this.budget !== 'all') return this.unchecked();
    return this.newOrder(this.tree) ?? this.newLengths();
  }

  /** Takes in the run of the latest plan. */
  learn(trial: Trial): void {
    const { trace } = trial;
    const { tree, fork } = this;
    if (!tree) this.tree = new OrderTree((this.first = trace));
    else if (fork ? !tree.add(fork, trace) : !this.paths.has(trace.path) && !this.hasOrdersLeft())
      this.surprise ??= { trial, expected: fork?.branch.trace ?? this.first! };
    if (fork) this.spare = undefined;
    this.areTracesExact &&= trace.isExact;
    this.paths.add(trace.path);
    this.orders.add(trace.order);
    this.previous = trace;
    this.runs++;
    if (!tree?.isFull) this.tried.add(trial.choices);
    if (fork || !tree || tree.isFull || this.surprise) this.reversals.learn(trace);
  }

  private freshSeed(): number {
    return this.fixedRandom ?? below(this.random, 2 ** 32);
  }

  private newOrder(tree: OrderTree): Plan | undefined {
    // Asking `hasOrdersLeft` early marks the steps that have only one outcome, which makes each proposal cheaper.
    const mayPropose = !tree.isFull && ((this.runs > 1 && this.lengthRuns === 0) || this.hasOrdersLeft());
    const proposed = mayPropose ? this.propose(tree) : undefined;
    if (proposed || !this.hasOrdersLeft()) return proposed;
    return this.take(this.spare!, drawnLengths(this.random));
  }

  private propose(tree: OrderTree): Plan | undefined {
    if (this.runs % RUNS_BETWEEN_PROPOSALS === 0) this.misses = Math.min(this.misses, MAX_MISSES - 1);
    while (this.misses < MAX_MISSES) {
      const opening = this.openings.shift();
      const lengths = opening ?? this.reversals.propose().lengths;
      const fork = tree.forkOf(lengths);
      if (fork) {
        this.misses = 0;
        return this.take(fork, lengths);
      }
      if (!opening) this.misses++;
      if (!this.hasOrdersLeft()) break;
    }
    return undefined;
  }

  private take(fork: Fork, rest: Lengths): Plan {
    this.fork = fork;
    // Once random numbers may decide the waits, a run can only follow another if it has the same.
    const random = this.surprise ? fork.branch.trace.random : this.freshSeed();
    return { chooser: (question, index) => fork.extras[index] ?? rest(question), random };
  }

  private newLengths(): Plan {
    const { random, tried, budget } = this;
    // Twenty waits have a million combinations of minimum and maximum, so those get at most half of the runs left.
    const onlyEnds = tried.hasEndsLeft && (budget === 'all' || this.endRuns < budget - this.runs);
    const ends = (): Chooser => (this.endRuns++ === 0 ? longest : eitherEnd(random));
    const wanted = onlyEnds ? ends() : anyLengths(random, this.otherRuns++, this.previous!);
    return { chooser: tried.avoid(wanted, onlyEnds), random: this.freshSeed() };
  }

  /** A proposal with new lengths, which is not known to be a new order. */
  private unchecked(keepsSeed = false): Plan {
    const { lengths, base } = this.reversals.propose();
    return { chooser: this.tried.avoid(lengths, false), random: keepsSeed ? base.random : this.freshSeed() };
  }

  /** For a body whose waits depend on more than their order. The tree may mislead, so it gets only every other run. */
  private hedge(tree: OrderTree): Plan {
    const turn = this.runs % 4;
    const plan = turn % 2 === 0 && !tree.isFull ? this.newOrder(tree) : undefined;
    return plan ?? (turn < 2 ? this.newLengths() : this.unchecked(turn === 2));
  }
}
