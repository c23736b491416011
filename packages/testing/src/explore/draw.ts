// Which schedules to try. Races hide at the ends of ranges and where two deadlines meet, and uniform
// draws seldom land there.
//
// fast-check is not used. Its `gen()` can draw on demand, but a draw here aims at the deadlines that are on
// the clock at that moment, and replay strings must outlive releases, which its seed and path do not
// promise. It would also be a run-time dependency, and one whose next major version needs Node 22.
import type { VirtualClock } from '../clock/virtual-clock';
import type { TimelineEvent } from '../reports/timeline-chart';
import { hash } from './hash';
import type { Chooser, Question } from './schedule';

/** Bounds the cost of a draw in a test with many timers. */
const MAX_TARGETS = 64;

/** Numbers in [0, 1): a counter, scrambled by MurmurHash3's finalizer. */
function randomNumbers(seed: number): () => number {
  let counter = seed;
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** The deadlines of the run before, which stand for the timers that this run has yet to set. */
function deadlinesIn(events: readonly TimelineEvent[]): number[] {
  const scheduled = events.filter(({ event }) => event === 'scheduled');
  return [...new Set(scheduled.map(({ at, delay }) => at + delay))].slice(0, MAX_TARGETS);
}

function pendingDeadlines(clock: VirtualClock): number[] {
  const next = clock.next();
  return next && clock.size > MAX_TARGETS ? [next.due] : clock.pending().map(({ due }) => due);
}

/** The chooser for a run, counted from 0. It depends only on its arguments. */
export function drawChooser(seed: number, run: number, previous: readonly TimelineEvent[]): Chooser {
  const random = randomNumbers(hash(`${seed} ${run}`));
  const pick = <T>(items: readonly T[]): T | undefined => items[Math.floor(random() * items.length)];
  const reachable = ({ earliest, span }: Question, deadlines: number[]): number[] =>
    deadlines.map((deadline) => deadline - earliest).filter((extra) => extra >= 0 && extra <= span);
  let remembered: number[] | undefined;

  const shortest: Chooser = () => 0;
  const longest: Chooser = ({ span }) => Math.ceil(span);
  const uniform: Chooser = ({ span }) => Math.floor(random() * (Math.ceil(span) + 1));
  // Every order of magnitude is as likely as the next.
  const short: Chooser = ({ span }) => Math.floor((span + 2) ** random()) - 1;
  const tie: Chooser = (question, index, clock) => {
    const pending = reachable(question, pendingDeadlines(clock));
    const expected = reachable(question, (remembered ??= deadlinesIn(previous)));
    // The first run of ties takes every chance of a certain one.
    const targets = pending.length > 0 && (run === 2 || random() < 0.5) ? pending : [...pending, ...expected];
    return pick(targets) ?? uniform(question, index, clock);
  };
  const nearTie: Chooser = (...args) => tie(...args) + pick([-1, 0, 1])!;
  const anyOf = (...choosers: Chooser[]): Chooser => {
    return (...args) => pick(choosers)!(...args);
  };
  const firstIsSlow: Chooser = (question, index, clock) =>
    index === 0 ? longest(question, index, clock) : 0;

  const opening = [shortest, longest, tie, firstIsSlow];
  const rotation = [
    uniform,
    anyOf(shortest, longest),
    anyOf(shortest, longest, uniform, short, nearTie),
    nearTie,
    uniform,
    anyOf(shortest, shortest, short, uniform),
  ];
  return opening[run] ?? rotation[(run - opening.length) % rotation.length]!;
}
