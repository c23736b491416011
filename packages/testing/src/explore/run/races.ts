import type { VirtualClock } from '../../clock/virtual-clock';
import type { VirtualTimer } from '../../clock/virtual-timer';
import type { Reach } from '../../clock/watcher';
import { mix } from '../model/hash';
import type { Recorder } from './recorder';
import { after, ROUNDING_MS, type Moment, type Wait } from '../model/trace';

/** A wait that has yet to end. */
interface Contender {
  readonly wait: Wait;
  /** Its deadline may have passed while an advance was not allowed to run it. */
  mayBeOverdue: boolean;
}

/** What is known of one call such as `tick` or `flush`, or of an async body's wait. */
interface Advance {
  readonly goal: Reach;
  readonly name: number;
  /** It runs no timer that is due after this. */
  stop: Contender | undefined;
}

/** Turns each step of an advance into a race, among the timers that it may run and the time at which it stops. */
export class Races {
  /** The name of the wait or the advance that ended last. What begins now is named after it. */
  cause = 0;
  /** The length of each advance that has one, by the id of its wait. */
  readonly advanceLengths = new Map<number, number>();
  private readonly entered = new Map<VirtualTimer, Contender>();
  /** Timers that are new since the last step, or that the present advance passes over. */
  private readonly outside = new Map<VirtualTimer, Contender>();
  private readonly advances = new WeakMap<Reach, Advance>();
  private advanceCount = 0;
  private current: Advance | undefined = undefined;
  /** No timer was due at the last step, and none has been set since. */
  private isAtRest = false;

  constructor(
    private readonly clock: VirtualClock,
    private readonly recorder: Recorder,
  ) {}

  add(timer: VirtualTimer, wait: Wait): void {
    // A timer that was moved up among equal deadlines may rank before one that has already run.
    this.outside.set(timer, { wait, mayBeOverdue: timer.place !== undefined });
    this.isAtRest = false;
  }

  remove(timer: VirtualTimer): void {
    const contender = this.entered.get(timer);
    if (contender) this.recorder.exit(contender.wait);
    (contender ? this.entered : this.outside).delete(timer);
  }

  step(goal: Reach, timer: VirtualTimer | undefined): void {
    const { recorder } = this;
    recorder.confirm(recorder.now, this.clock.elapsed);
    const advance = this.current?.goal === goal ? this.current : this.switchTo(goal);
    if (this.outside.size > 0) this.admit(goal.lastOldId ?? Infinity);

    const { stopsAt } = goal;
    if (stopsAt === 'now') return this.stepIfDue(timer);
    if (stopsAt === 'deadlines') this.stepByDeadline(advance, timer);
    else if (timer) this.fire(timer);
    else if (advance.stop) this.reachStop(advance);
    if (!timer) this.cause = advance.name;
  }

  /** A callback can begin an advance of its own, which pays no heed to where the outer one stops. */
  private switchTo(goal: Reach): Advance {
    const { recorder } = this;
    const interrupted = this.current?.stop;
    if (interrupted) {
      recorder.exit(interrupted.wait);
      interrupted.mayBeOverdue = true;
    }
    const advance = (this.current = this.advances.get(goal) ?? this.begin(goal));
    if (advance.stop) recorder.enter(advance.stop.wait, advance.stop.mayBeOverdue);
    const { lastOldId = Infinity } = goal;
    if (lastOldId === Infinity) return advance;
    for (const [timer, contender] of this.entered) {
      if (timer.id <= lastOldId) continue;
      this.remove(timer);
      this.outside.set(timer, contender);
    }
    return advance;
  }

  private begin(goal: Reach): Advance {
    const { recorder } = this;
    const advance: Advance = { goal, name: mix(-1, this.advanceCount++), stop: undefined };
    this.advances.set(goal, advance);
    if (goal.end === undefined) return advance;
    if (goal.stopsAt === undefined) recorder.giveUp();

    const length = goal.end - this.clock.elapsed;
    const last = goal.stopsAt === 'last deadline' ? this.lastTimer() : undefined;
    const end: Moment = last?.wait.at ?? after(recorder.now, length);
    recorder.confirm(end, goal.end);
    const wait = recorder.begin(advance.name, end, Infinity);
    this.advanceLengths.set(wait.id, length);
    advance.stop = { wait, mayBeOverdue: last?.mayBeOverdue ?? false };
    return advance;
  }

  private lastTimer(): Contender | undefined {
    let last: Contender | undefined;
    for (const next of [...this.entered.values(), ...this.outside.values()]) {
      if (!last || this.recorder.isBefore(last.wait.at, next.wait.at, last.wait.rank < next.wait.rank))
        last = next;
    }
    return last;
  }

  private admit(lastOldId: number): void {
    for (const [timer, contender] of this.outside) {
      if (timer.id > lastOldId) {
        contender.mayBeOverdue = true;
        continue;
      }
      this.outside.delete(timer);
      this.entered.set(timer, contender);
      this.recorder.enter(contender.wait, contender.mayBeOverdue);
    }
  }

  private end({ wait, mayBeOverdue }: Contender): void {
    const { recorder } = this;
    recorder.race(wait);
    recorder.now = mayBeOverdue ? recorder.later(recorder.now, wait.at) : wait.at;
  }

  private fire(timer: VirtualTimer): void {
    const contender = this.entered.get(timer);
    if (!contender) return this.recorder.giveUp();
    this.entered.delete(timer);
    this.recorder.confirm(contender.wait.at, timer.due);
    this.end(contender);
    this.cause = contender.wait.name;
    this.isAtRest = false;
  }

  private reachStop(advance: Advance): void {
    this.end(advance.stop!);
    advance.stop = undefined;
  }

  /** Timers that share a deadline make one step of `tickToNext`, so it matters whether the next one ties. */
  private stepByDeadline(advance: Advance, timer: VirtualTimer | undefined): void {
    const { recorder } = this;
    const { stop } = advance;
    if (stop && (!timer || timer.due > recorder.timeOf(stop.wait.at) + ROUNDING_MS)) this.reachStop(advance);
    if (!timer) return recorder.markOrder();
    this.fire(timer);
    if (advance.stop) return;
    advance.stop = { wait: recorder.limit(recorder.now), mayBeOverdue: false };
    recorder.enter(advance.stop.wait, false);
  }

  /**
   * While real I/O holds the clock, only a timer that is due runs. How often the clock is polled meanwhile depends on
   * real time, so a poll that changes nothing must leave no step in the record.
   */
  private stepIfDue(timer: VirtualTimer | undefined): void {
    const { recorder, clock } = this;
    const isAnyDue = (clock.next()?.due ?? Infinity) <= clock.elapsed;
    if (!timer && (isAnyDue || this.isAtRest || !this.mayAnyBeDue())) return;
    if (timer && !isAnyDue) {
      // The timer runs although it is not due, as a zero delay does under `minDelay`. Other lengths could change that,
      // unless its deadline is a fixed time after now.
      if (this.entered.get(timer)?.wait.at.variable !== recorder.now.variable) recorder.giveUp();
      return this.fire(timer);
    }
    const limit = recorder.limit(recorder.now);
    recorder.enter(limit, false);
    if (timer) {
      this.fire(timer);
      recorder.exit(limit);
    } else {
      recorder.race(limit);
      this.isAtRest = true;
    }
  }

  private mayAnyBeDue(): boolean {
    for (const { wait } of this.entered.values()) if (!this.recorder.isSurelyAhead(wait.at)) return true;
    return false;
  }
}
