import { below, pick, type Random } from './random';
import type { Trace } from './trace';

/** Gives what each wait of one run adds to its minimum. It is asked once for each, in order, and is cut to fit. */
export type Lengths = (wait: {
  readonly name: number;
  readonly label: string;
  readonly span: number;
}) => number;

const shortest: Lengths = () => 0;
export const longest: Lengths = ({ span }) => Math.ceil(span);

/** What a search tries first, as the most likely to break a test: every wait is slow, or only the first one. */
export function openingLengths(): Lengths[] {
  let asked = 0;
  return [longest, (wait) => (asked++ === 0 ? longest(wait) : 0)];
}

/** Lengths in one of a few styles. Races hide at the ends of ranges, and uniform draws seldom land there. */
export function drawnLengths(random: Random): Lengths {
  const uniform: Lengths = ({ span }) => below(random, Math.ceil(span) + 1);
  // Every order of magnitude is as likely as the next.
  const short: Lengths = ({ span }) => Math.floor((span + 2) ** random()) - 1;
  const style = pick(random, [
    [uniform],
    [uniform],
    [shortest, longest],
    [shortest, longest, uniform, short],
    [shortest, shortest, shortest, short, uniform],
    [longest, longest, longest, uniform],
  ])!;
  return (wait) => pick(random, style)!(wait);
}

/** Gives each wait the extra of its counterpart in `trace`, and leaves one that has none to `others`. */
export function likeIn({ variables }: Trace, extras: readonly number[], others: Lengths): Lengths {
  let index = 0;
  let byName: Map<number, number> | undefined;
  let byLabel: Map<string, Set<number>> | undefined;
  const isUsed: boolean[] = new Array<boolean>(extras.length).fill(false);

  // A wait's name comes from the wait that ended just before it began. After a `Promise.all` that differs from run
  // to run, so the waits are then matched by their ranges.
  const firstUnused = (label: string): number | undefined => {
    if (!byLabel) {
      byLabel = new Map();
      for (let at = 0; at < extras.length; at++) {
        const { label: key } = variables[at + 1]!;
        byLabel.set(key, (byLabel.get(key) ?? new Set<number>()).add(at));
      }
    }
    const candidates = byLabel.get(label) ?? new Set();
    for (const at of candidates) if (candidates.delete(at) && !isUsed[at]) return at;
    return undefined;
  };
  const find = (name: number): number | undefined => {
    if (!byName) {
      byName = new Map();
      for (let at = 0; at < extras.length; at++) byName.set(variables[at + 1]!.name, at);
    }
    return byName.get(name);
  };

  return (wait) => {
    const at =
      variables[++index]?.name === wait.name ? index - 1 : (find(wait.name) ?? firstUnused(wait.label));
    if (at === undefined) return others(wait);
    isUsed[at] = true;
    return extras[at]!;
  };
}
