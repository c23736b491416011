// A run, written down so that other runs can be worked out from it. Every time in it is a sum of the
// milliseconds that some choices added, plus a constant. It holds nothing of the test's own.

/** Times that differ by less than this count as equal, as they do at the end of a `tick`. */
export const ROUNDING_MS = 1e-7;

/** The time `values[variable] + offset`. Variable 0 is always 0, and variable `n + 1` belongs to choice `n`. */
export interface Moment {
  readonly variable: number;
  readonly offset: number;
}

/**
 * The milliseconds that choices have added, in all, by the end of one wait. Its `parent` is that sum at the wait's start,
 * so it is 0 to `span` more than the parent.
 */
export interface Variable {
  readonly kind: 'choice';
  readonly parent: number;
  readonly span: number;
  /** The highest value that it can have. */
  readonly most: number;
  /** The name and the label of its wait. */
  readonly name: number;
  readonly label: string;
}

/** Something that ends at a time: a timer, a round of an interval, or an advance such as `tick(100)`. */
export interface Wait {
  readonly kind: 'entry';
  /** Its index in the trace. */
  readonly id: number;
  /** A hash of the path of waits whose ends led to it, which lasts from run to run. */
  readonly name: number;
  readonly at: Moment;
  /** Of waits that end at one time, the lowest goes first. */
  readonly rank: number;
  /** The id of the wait whose end began it. */
  readonly parent: number | undefined;
  /** The id of a wait that the platform never lets it overtake. */
  readonly behind: number | undefined;
  /** Its place in the order of the run. `Infinity` if it never ended. */
  place: number;
}

/** `later` is at least `gap` more than `earlier`. Both are variables. */
export interface Bound {
  readonly earlier: number;
  readonly later: number;
  readonly gap: number;
}

/** A point at which other lengths could have made the run go another way. */
export type Decision =
  /** Which of the pending waits ends next. The outcome is its id. */
  | { readonly kind: 'race'; readonly outcome: number }
  /** It is 1 if the bound holds, or else 0. */
  | { readonly kind: 'comparison'; readonly outcome: number; readonly bound: Bound };

/**
 * One thing that a run did. A search keeps millions, so two kinds have no object of their own: a `Variable` is the step
 * that chooses a length, and a `Wait` is the step at which it begins to compete for being the next to end.
 */
export type Step =
  | Decision
  | Variable
  | Wait
  | { readonly kind: 'exit'; readonly wait: Wait }
  /** The host's order of timers makes the latest choice at least this long. */
  | { readonly kind: 'rule'; readonly bound: Bound }
  /** The next wait may have a deadline that has passed, because an advance left it out. */
  | { readonly kind: 'overdue' };

export interface Trace {
  readonly steps: readonly Step[];
  readonly variables: readonly Variable[];
  /** What each variable was in this run. */
  readonly values: readonly number[];
  /** Those that the test can see, in the order in which they began. */
  readonly waits: readonly Wait[];
  /** The fingerprint of all steps. */
  readonly path: number;
  /** The fingerprint of the order alone. Several paths can lead to one order. */
  readonly order: number;
  /** Equal for runs in which `choose` gave the same values other than the first. */
  readonly outcomes: number;
  /** `false` if the clock did something that the steps do not explain. */
  readonly isExact: boolean;
  /** The seed of `Math.random()`. */
  readonly random: number | undefined;
}

export function timeOf({ variable, offset }: Moment, values: readonly number[]): number {
  return values[variable]! + offset;
}

export function after({ variable, offset }: Moment, ms: number): Moment {
  return { variable, offset: offset + ms };
}

/** By how much the variable of `second` must exceed that of `first` for it to come later, or else to tie. */
export function gapBetween(first: Moment, second: Moment, mayTie: boolean): number {
  const lead = first.offset - second.offset;
  return mayTie ? Math.ceil(lead - ROUNDING_MS) : Math.floor(lead + ROUNDING_MS) + 1;
}

export function ordering(first: Moment, second: Moment, mayTie: boolean): Bound {
  return { earlier: first.variable, later: second.variable, gap: gapBetween(first, second, mayTie) };
}

/** What it takes for `first` to end before `second`. */
export function precedence(first: Wait, second: Wait): Bound {
  return ordering(first.at, second.at, first.rank < second.rank);
}

export function opposite({ earlier, later, gap }: Bound): Bound {
  return { earlier: later, later: earlier, gap: 1 - gap };
}

export function holds({ earlier, later, gap }: Bound, values: readonly number[]): boolean {
  return values[later]! - values[earlier]! >= gap;
}

/** A quick look at the ranges alone. `false` is certain, and `true` is not. */
export function mayPrecede(first: Wait, second: Wait, variables: readonly Variable[]): boolean {
  const earlier = first.at.variable;
  const later = second.at.variable;
  const { parent, span, most } = variables[later]!;
  const above = variables[earlier]!.parent;
  const room =
    later === earlier || later === above ? 0 : parent === earlier || parent === above ? span : most;
  return room >= gapBetween(first.at, second.at, first.rank < second.rank);
}

/** The milliseconds that each choice adds, for these values of the variables. */
export function extrasOf(variables: readonly Variable[], values: readonly number[]): number[] {
  const extras: number[] = [];
  for (let variable = 1; variable < values.length; variable++)
    extras.push(values[variable]! - values[variables[variable]!.parent]!);
  return extras;
}

function isSameBound(a: Bound, b: Bound): boolean {
  return a.earlier === b.earlier && a.later === b.later && a.gap === b.gap;
}

/** Whether two runs do the same at one step. Of a decision, only the question counts. */
export function isSameStep(a: Step, b: Step | undefined): boolean {
  if (a.kind !== b?.kind) return false;
  switch (a.kind) {
    case 'choice':
      return a.parent === (b as Variable).parent && a.label === (b as Variable).label;
    case 'entry': {
      const { id, rank, at } = b as Wait;
      return (
        a.id === id &&
        a.rank === rank &&
        a.at.variable === at.variable &&
        Math.abs(a.at.offset - at.offset) < ROUNDING_MS
      );
    }
    case 'exit':
      return a.wait.id === (b as typeof a).wait.id;
    case 'rule':
    case 'comparison':
      return isSameBound(a.bound, (b as typeof a).bound);
    default:
      return true;
  }
}

export function isDecision(step: Step | undefined): step is Decision {
  return step?.kind === 'race' || step?.kind === 'comparison';
}
