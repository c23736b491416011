import { Fingerprint, mix } from '../model/hash';
import {
  after,
  holds,
  ordering,
  ROUNDING_MS,
  timeOf,
  type Moment,
  type Step,
  type Trace,
  type Variable,
  type Wait,
} from '../model/trace';

/**
 * Writes the trace of a run. Whatever the clock works out from times is worked out again here from moments,
 * and each comparison that the choices could change becomes a step.
 */
export class Recorder {
  /** The clock's time. */
  now: Moment = { variable: 0, offset: 0 };
  private readonly steps: Step[] = [];
  private readonly variables: Variable[] = [
    { kind: 'choice', parent: 0, span: 0, most: 0, name: 0, label: '' },
  ];
  private readonly values = [0];
  private readonly waits: Wait[] = [];
  private readonly path = new Fingerprint();
  private readonly order = new Fingerprint();
  private outcomes = 0;
  private limits = 0;
  private ended = 0;
  private lastEnded: number | undefined = undefined;
  private isExact = true;

  timeOf(moment: Moment): number {
    return timeOf(moment, this.values);
  }

  /** Checks a moment against the clock's own result. */
  confirm(moment: Moment, time: number): void {
    if (!(Math.abs(this.timeOf(moment) - time) < ROUNDING_MS)) this.giveUp();
  }

  /** For when the clock follows a rule that no steps can express. */
  giveUp(): void {
    this.isExact = false;
  }

  /** The end of a wait that may last up to `span` past `earliest`, and has `extra` added in this run. */
  vary(earliest: Moment, span: number, extra: number, name: number, label: string): Moment {
    const { variable: parent, offset } = earliest;
    const whole = Math.ceil(span);
    const most = this.variables[parent]!.most + whole;
    const choice: Variable = { kind: 'choice', parent, span: whole, most, name, label };
    const variable = this.variables.push(choice) - 1;
    this.values.push(this.values[parent]! + extra);
    this.steps.push(choice);
    this.path.add(1).add(parent).add(offset).add(span);
    const moment = { variable, offset };
    // The last step of a range such as 0 to 2.5 is a short one.
    const overshoots = whole !== span && !this.isBefore(moment, after(earliest, span), true);
    return overshoots ? after(moment, span - whole) : moment;
  }

  /**
   * A `choose` that gave the value at `index`. The search knows only times, so the index is written as the length of a
   * wait that nothing waits for, followed by comparisons that pin it down. Each other index is then a path of its own.
   */
  branch(lastIndex: number, index: number, name: number, label: string): void {
    const moment = this.vary({ variable: 0, offset: 0 }, lastIndex, index, name, label);
    for (let low = 0, high = lastIndex; low < high;) {
      const middle = Math.floor((low + high) / 2);
      if (this.isBefore(moment, { variable: 0, offset: middle }, true)) high = middle;
      else low = middle + 1;
    }
    this.order.add(-2).add(index);
    if (index > 0) this.outcomes += mix(lastIndex, index);
  }

  /** Holds the latest choice back, so that `moment` is not before `leader`. The range must have room for that. */
  holdBack(moment: Moment, leader: Moment): void {
    const bound = ordering(leader, moment, true);
    const { values } = this;
    values[bound.later] = Math.max(values[bound.later]!, values[bound.earlier]! + bound.gap);
    this.steps.push({ kind: 'rule', bound });
    this.path.add(2).add(bound.earlier).add(bound.gap);
  }

  isBefore(first: Moment, second: Moment, mayTie: boolean): boolean {
    const bound = ordering(first, second, mayTie);
    const result = holds(bound, this.values);
    if (bound.earlier === bound.later) return result;

    this.steps.push({ kind: 'comparison', bound, outcome: Number(result) });
    this.path.add(3).add(bound.earlier).add(bound.later).add(bound.gap).add(Number(result));
    return result;
  }

  later(first: Moment, second: Moment): Moment {
    return this.isBefore(first, second, true) ? second : first;
  }

  /** The next multiple of `period` after now. */
  nextMultiple(period: number): Moment {
    const { now } = this;
    // A binary search, so that runs with the same answers so far ask the same next question.
    let low = Math.floor((now.offset + ROUNDING_MS) / period) + 1;
    let high = Math.floor((now.offset + ROUNDING_MS + this.variables[now.variable]!.most) / period) + 1;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.isBefore(now, { variable: 0, offset: middle * period }, false)) high = middle;
      else low = middle + 1;
    }
    return { variable: 0, offset: low * period };
  }

  /** Whether the ranges alone show that `moment` is still to come. */
  isSurelyAhead({ variable, offset }: Moment): boolean {
    const { now, variables } = this;
    const isRelated = variable === now.variable || variables[variable]!.parent === now.variable;
    return offset > now.offset + ROUNDING_MS + (isRelated ? 0 : variables[now.variable]!.most);
  }

  begin(name: number, at: Moment, rank: number, behind?: Wait): Wait {
    const wait: Wait = {
      kind: 'entry',
      id: this.waits.length,
      name,
      at,
      rank,
      parent: this.lastEnded,
      behind: behind?.id,
      place: Infinity,
    };
    this.waits.push(wait);
    return wait;
  }

  /** A time past which the clock runs no timer for now. It competes with the timers as a wait does, but is no part of the order. */
  limit(at: Moment): Wait {
    return {
      kind: 'entry',
      id: -++this.limits,
      name: 0,
      at,
      rank: Infinity,
      parent: undefined,
      behind: undefined,
      place: Infinity,
    };
  }

  enter(wait: Wait, mayBeOverdue: boolean): void {
    if (mayBeOverdue) this.steps.push({ kind: 'overdue' });
    this.steps.push(wait);
    this.path.add(4).add(wait.id).add(wait.at.variable).add(wait.at.offset);
  }

  exit(wait: Wait): void {
    this.steps.push({ kind: 'exit', wait });
    this.path.add(5).add(wait.id);
  }

  /** `winner` is the first to end of the waits that have entered. */
  race(winner: Wait): void {
    this.steps.push({ kind: 'race', outcome: winner.id });
    this.path.add(6).add(winner.id);
    if (winner.id < 0) return;
    winner.place = this.ended++;
    this.lastEnded = winner.id;
    this.order.add(winner.id);
  }

  /** An advance with no fixed end has stopped. */
  markOrder(): void {
    this.order.add(-1);
  }

  finish(random: number | undefined): Trace {
    const { steps, variables, values, waits, isExact } = this;
    return {
      steps,
      variables,
      values,
      waits,
      isExact,
      random,
      outcomes: this.outcomes,
      path: this.path.value,
      order: this.order.value,
    };
  }
}
