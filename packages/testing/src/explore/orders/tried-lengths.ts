import type { Choice, Chooser } from '../run/schedule';

/** What each choice of a run added, and the most that it could have. */
interface Run {
  readonly extras: readonly number[];
  readonly spans: readonly number[];
  /** The index of the last choice that had any room. */
  readonly lastFree: number;
}

/** The runs that share their first `depth` choices. */
class Prefix {
  /** Every way to go on has been tried. */
  isSpent: boolean;
  /** The same, for the ways that take only the ends of ranges. */
  areEndsSpent: boolean;
  private children: Map<number, Prefix> | undefined = undefined;
  private spentChildren = 0;

  constructor(
    private readonly first: Run,
    private readonly depth: number,
  ) {
    this.isSpent = this.areEndsSpent = first.lastFree < depth;
  }

  /** Most prefixes only ever have one run, so they are spelled out on demand. */
  child(extra: number): Prefix | undefined {
    if (this.depth >= this.first.extras.length) return undefined;
    if (!this.children) this.adopt(this.first);
    return this.children!.get(extra);
  }

  adopt(run: Run): void {
    const child = new Prefix(run, this.depth + 1);
    (this.children ??= new Map()).set(run.extras[this.depth]!, child);
    this.update(child.isSpent);
  }

  update(hasSpentChild: boolean): void {
    const span = this.first.spans[this.depth]!;
    if (hasSpentChild && ++this.spentChildren > span) this.isSpent = true;
    this.areEndsSpent ||= [0, span].every((end) => this.children!.get(end)?.areEndsSpent);
  }
}

/** The lengths of all runs so far. It steers a chooser away from them. */
export class TriedLengths {
  private root: Prefix | undefined = undefined;

  get hasEndsLeft(): boolean {
    return !this.root?.areEndsSpent;
  }

  add(choices: readonly Choice[]): void {
    const extras = choices.map(({ extra }) => extra);
    const spans = choices.map(({ question }) => Math.ceil(question.span));
    const run = { extras, spans, lastFree: spans.findLastIndex((span) => span > 0) };
    if (!this.root) return void (this.root = new Prefix(run, 0));

    const path = [this.root];
    for (const extra of extras) {
      const prefix = path.at(-1)!;
      if (prefix.isSpent) return;
      const child = prefix.child(extra);
      if (child) {
        path.push(child);
        continue;
      }
      prefix.adopt(run);
      for (let depth = path.length - 2; depth >= 0; depth--) path[depth]!.update(path[depth + 1]!.isSpent);
      return;
    }
  }

  /** Follows `wanted` as far as that leaves something untried. With `onlyEnds`, `wanted` must keep to the ends too. */
  avoid(wanted: Chooser, onlyEnds: boolean): Chooser {
    let prefix = this.root;
    return (question, index, clock) => {
      const span = Math.ceil(question.span);
      let extra = Math.max(0, Math.min(Math.round(wanted(question, index, clock)), span));
      if (!prefix || prefix.isSpent) return extra;
      if (onlyEnds && prefix.child(extra)?.areEndsSpent) extra = span - extra;
      for (let left = span; !onlyEnds && left > 0 && prefix.child(extra)?.isSpent; left--)
        extra = (extra + 1) % (span + 1);
      prefix = prefix.child(extra);
      return extra;
    };
  }
}
