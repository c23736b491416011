// Lengths for the runs that are left once no order is. Code that reads the clock tends to break at the
// ends of ranges and where two deadlines meet, and uniform draws seldom land there.
//
// fast-check is not used. Its `gen()` can draw on demand, but a draw here aims at the deadlines that are on
// the clock at that moment, and replay strings must outlive releases, which its seed and path do not
// promise. It would also be a run-time dependency, and one whose next major version needs Node 22.
import type { VirtualClock } from '../../clock/virtual-clock';
import { drawnLengths } from '../model/lengths';
import { below, pick, type Random } from '../model/random';
import type { Chooser, Question } from '../run/schedule';
import { timeOf, type Trace } from '../model/trace';

/** These bound the cost of a run with many timers. */
const MAX_TARGETS = 64;
const MAX_TIES = 64;

export function eitherEnd(random: Random): Chooser {
  return ({ span }) => (random() < 0.5 ? 0 : Math.ceil(span));
}

function pendingDeadlines(clock: VirtualClock): number[] {
  const next = clock.next();
  return next && clock.size > MAX_TARGETS ? [next.due] : clock.queued().map(({ due }) => due);
}

/** `previous` is the run before, whose deadlines stand for the timers that this run has yet to set. */
export function anyLengths(random: Random, turn: number, previous: Trace): Chooser {
  const drawn = drawnLengths(random);
  const uniform: Chooser = ({ span }) => below(random, Math.ceil(span) + 1);
  const expected = previous.waits.slice(0, MAX_TARGETS).map(({ at }) => timeOf(at, previous.values));
  const reachable = ({ earliest, span }: Question, deadlines: number[]): number[] =>
    deadlines.map((deadline) => deadline - earliest).filter((extra) => extra >= 0 && extra <= span);

  const tie: Chooser = (question, index, clock) => {
    if (random() * previous.variables.length > MAX_TIES) return drawn(question);
    const pending = reachable(question, pendingDeadlines(clock));
    // The first run of ties takes every chance of a certain one.
    const isCertain = pending.length > 0 && (turn === 0 || random() < 0.5);
    const targets = isCertain
      ? pending
      : [...pending, ...reachable(question, expected).filter((extra) => extra > 0)];
    return pick(random, targets) ?? uniform(question, index, clock);
  };
  const nearTie: Chooser = (...args) => tie(...args) + pick(random, [-1, 0, 1])!;
  const mixed: Chooser = (...args) => pick(random, [drawn, drawn, tie, nearTie])!(...args);

  const rotation = [tie, uniform, mixed, nearTie, uniform, drawn];
  return rotation[turn % rotation.length]!;
}
