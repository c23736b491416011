import type { VirtualClock } from '../clock/virtual-clock';
import type { VirtualTimer } from '../clock/virtual-timer';

/** A point where production could go several ways: how long one wait lasts. */
export interface Question {
  /** What is asked, such as `latency 10 300`. Replay strings hold a digest of these, so none may ever change. */
  readonly label: string;
  /** The time on the clock at which the shortest wait would end. */
  readonly earliest: number;
  /** The most milliseconds that may be added to it. */
  readonly span: number;
}

export interface Choice {
  readonly question: Question;
  /** The whole milliseconds that were added. 0 is the simplest, and is what `fakeAsync` does. */
  readonly extra: number;
  /** The timer that waited. It knows the line that made it. */
  timer?: VirtualTimer;
}

/** Gives the `extra` for each question of one run. It is cut to fit. */
export type Chooser = (question: Question, index: number, clock: VirtualClock) => number;

/** The choices of one run, made as the body asks for them. */
export class Schedule {
  private static readonly byClock = new WeakMap<VirtualClock, Schedule>();
  readonly choices: Choice[] = [];

  constructor(
    private readonly clock: VirtualClock,
    private readonly chooser: Chooser,
  ) {
    Schedule.byClock.set(clock, this);
  }

  /** The schedule of the run that `clock` belongs to, if `explore` made it. */
  static of(clock: VirtualClock): Schedule | undefined {
    return Schedule.byClock.get(clock);
  }

  choose(question: Question): Choice {
    const wanted = Math.round(this.chooser(question, this.choices.length, this.clock));
    const choice = { question, extra: Math.max(0, Math.min(wanted, Math.ceil(question.span))) };
    this.choices.push(choice);
    return choice;
  }
}
