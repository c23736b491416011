// Which orders to try first, where there are too many to try them all. Most races need only two or three
// waits to end in a certain order, whatever the others do.
import { mix } from './hash';
import { drawnLengths, likeIn, type Lengths } from './lengths';
import { below, pick, type Random } from './random';
import { Solver } from './solver';
import { extrasOf, mayPrecede, ordering, type Trace, type Wait } from './trace';

/** Orders are remembered for this many runs, or for as many as have this many waits in all. Then it starts afresh. */
const MAX_RUNS = 512;
const MAX_WAITS = 500_000;
const MAX_BASES = 64;
/** What one proposal may cost: how many groups of waits it looks at, and how much the solver may do. */
const MAX_SAMPLES = 1500;
const MAX_WORK = 4000;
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

function wasSeen(first: number[], second: number[], third: number[] | undefined): boolean {
  const runs = Math.min(first.length, second.length, third?.length ?? Infinity);
  for (let run = 0; run < runs; run++) {
    if (first[run]! < second[run]! && (third === undefined || second[run]! < third[run]!)) return true;
  }
  return false;
}

/** Remembers in which orders pairs and triples of waits have ended, and proposes lengths that give others. */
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
    // The newest are the least explored.
    const base = hasVariants && random() < 0.7 ? bases.at(-1 - Math.floor(random() ** 2 * bases.length))! : last;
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
    const inOrder: Wait[] = [];
    for (const wait of waits) if (wait.place !== Infinity) inOrder[wait.place] = wait;
    const any = (): Wait => pick(random, waits)!;
    const maxWork = solver.work + MAX_WORK;
    let aimed = 0;

    const consider = (first: Wait, second: Wait, third?: Wait): void => {
      if (first === second || first === third || second === third) return;
      if (!mayPrecede(first, second, variables) || (third && !mayPrecede(second, third, variables))) return;
      if (wasSeen(places[first.id]!, places[second.id]!, third && places[third.id])) return;
      const key = mix(mix(mix(0, first.name), second.name), third?.name ?? 0);
      const aims = this.aims.get(key) ?? 0;
      if (aims === MAX_AIMS) return;
      // A tie goes to the wait that began first, and other lengths can change which that is.
      const trustsTies = random() < 0.5;
      const before = (a: Wait, b: Wait) => ordering(a.at, b.at, a.rank < b.rank && (trustsTies || a.at.variable === b.at.variable));
      const bounds = third ? [before(first, second), before(second, third)] : [before(first, second)];
      // A try costs about as much as looking at this many bounds.
      solver.work += 10;
      if (!solver.attempt(bounds, maxWork)) return;
      this.aims.set(key, aims + 1);
      aimed++;
    };

    const samples = Math.min(2 * waits.length ** 3, MAX_SAMPLES);
    for (let sample = 0; sample < samples && aimed < most && solver.work < maxWork; sample++) {
      if (sample < samples / 5) {
        consider(any(), any());
      } else if (sample % 2 === 0 || inOrder.length < 2) {
        consider(any(), any(), any());
      } else {
        // The narrowest windows, which chance is the least likely to hit, lie between neighbours.
        const opens = below(random, inOrder.length - 1);
        consider(inOrder[opens]!, any(), inOrder[Math.min(opens + 1 + below(random, 2), inOrder.length - 1)]);
      }
    }
    return aimed;
  }
}
