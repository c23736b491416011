// Which orders to try first, where there are too many to try them all. Most races need only a few
// waits to end in a certain order, whatever the others do.
import { mix } from '../model/hash';
import { drawnLengths, likeIn, type Lengths } from '../model/lengths';
import { below, pick, type Random } from '../model/random';
import { Solver } from '../model/solver';
import { extrasOf, mayPrecede, ordering, type Bound, type Trace, type Wait } from '../model/trace';

/** Orders are remembered for this many runs, or for as many as have this many waits in all. Then it starts afresh. */
const MAX_RUNS = 512;
const MAX_WAITS = 500_000;
const MAX_BASES = 64;
/** What one proposal may cost: how many groups of waits it looks at, and how much the solver may do. */
const MAX_SAMPLES = 1500;
const MAX_WORK = 4000;
const WORK_PER_ATTEMPT = 10;
/** An order that the ranges allow may still never come about, as when one wait cancels another. */
const MAX_AIMS = 3;

/** Lengths to try, and the run that they were worked out from. */
export interface Proposal {
  readonly lengths: Lengths;
  readonly base: Trace;
}

/** A run to work from. */
interface Base {
  readonly trace: Trace;
  /** For each of its waits, the place that it had in each run. */
  readonly places: number[][];
}

/** Whether some run had these waits in this order. */
function wasSeen(group: readonly Wait[], places: readonly number[][]): boolean {
  const first = places[group[0]!.id]!;
  for (let run = 0; run < first.length; run++) {
    let count = 1;
    for (let place = first[run]!; count < group.length; count++) {
      const next = places[group[count]!.id]![run]!;
      if (!(place < next)) break;
      place = next;
    }
    if (count === group.length) return true;
  }
  return false;
}

/** Makes a function that draws a few waits in some order. `progress`, from 0 to 1, moves it on to larger groups. */
function groupDrawer({ waits }: Trace, random: Random): (progress: number) => Wait[] {
  const inOrder: Wait[] = [];
  for (const wait of waits) if (wait.place !== Infinity) inOrder[wait.place] = wait;
  const any = (): Wait => pick(random, waits)!;
  // Chance seldom puts a wait into a narrow gap: between the start and the end of another, or between two that end in a row.
  const opening = (close: Wait): Wait =>
    (random() < 0.5 ? waits[close.parent ?? -1] : inOrder[close.place - 1 - below(random, 2)]) ?? any();

  return (progress) => {
    if (progress < 0.15) return [any(), any()];
    const close = any();
    if (progress < 0.7) return [random() < 0.5 ? any() : opening(close), any(), close];
    const inner = any();
    return [opening(close), opening(inner), inner, close];
  };
}

/** Remembers in which orders pairs, triples and some fours of waits have ended, and proposes lengths that give others. */
export class Reversals {
  /** By the name of a wait, its place in each run, or `NaN` where it never began. */
  private readonly places = new Map<number, number[]>();
  private readonly aims = new Map<number, number>();
  /** The runs that had a wait that none before them had. */
  private bases: Base[] = [];
  private last: Base | undefined = undefined;
  private runs = 0;
  private size = 0;

  constructor(private readonly random: Random) {}

  learn(trace: Trace): void {
    if (this.runs === MAX_RUNS || this.size > MAX_WAITS) this.forget();
    const known = this.places.size;
    const places = trace.waits.map(({ name, place }) => {
      let row = this.places.get(name);
      if (!row) this.places.set(name, (row = []));
      this.size += this.runs + 1 - row.length;
      while (row.length < this.runs) row.push(NaN);
      row[this.runs] = place;
      return row;
    });
    this.runs++;
    this.last = { trace, places };
    if (this.places.size > known && this.bases.push(this.last) > MAX_BASES) this.bases.shift();
  }

  propose(): Proposal {
    const { random, bases } = this;
    const last = this.last!;
    const hasVariants = bases.length > 1;
    // Favours the latest runs, whose new waits have been in the fewest orders.
    const base =
      hasVariants && random() < 0.7 ? bases.at(-1 - Math.floor(random() ** 2 * bases.length))! : last;
    const { trace } = base;
    const drawn = drawnLengths(random);
    // A wait that only some orders lead to is more likely to be there again if little else changes.
    const staysClose = hasVariants && random() < 0.5;
    const start = staysClose ? extrasOf(trace.variables, trace.values) : trace.variables.slice(1).map(drawn);
    const solver = Solver.ofRanges(trace, start);
    const aimed = this.aim(base, solver, staysClose ? 1 + below(random, 3) : Infinity);
    return { lengths: staysClose && aimed === 0 ? drawn : likeIn(trace, solver.extras, drawn), base: trace };
  }

  private forget(): void {
    this.places.clear();
    this.aims.clear();
    this.bases = [];
    this.runs = this.size = 0;
  }

  /** Adds to the solver up to `most` orders that no run has had, pairs first. Returns how many. */
  private aim({ trace, places }: Base, solver: Solver, most: number): number {
    const { random } = this;
    const { waits, variables } = trace;
    if (waits.length < 2) return 0;
    const draw = groupDrawer(trace, random);
    const samples = Math.min(2 * waits.length ** 3, MAX_SAMPLES);
    const maxWork = solver.work + MAX_WORK;
    let aimed = 0;
    for (let sample = 0; sample < samples && aimed < most && solver.work < maxWork; sample++) {
      const group = draw(sample / samples);
      const mayHappen = group.every(
        (wait, at) => at === 0 || (group.indexOf(wait) === at && mayPrecede(group[at - 1]!, wait, variables)),
      );
      if (!mayHappen || wasSeen(group, places)) continue;
      const key = group.reduce((state, { name }) => mix(state, name), 0);
      const aims = this.aims.get(key) ?? 0;
      if (aims === MAX_AIMS) continue;
      solver.work += WORK_PER_ATTEMPT;
      if (!solver.attempt(this.boundsFor(group), maxWork)) continue;
      this.aims.set(key, aims + 1);
      aimed++;
    }
    return aimed;
  }

  private boundsFor(group: readonly Wait[]): Bound[] {
    // A tie goes to the wait that began first, and other lengths can change which that is.
    const trustsTies = this.random() < 0.5;
    return group.slice(1).map((second, at) => {
      const first = group[at]!;
      const isSettled = trustsTies || first.parent === second.parent || first.id === second.parent;
      return ordering(first.at, second.at, isSettled && first.rank < second.rank);
    });
  }
}
