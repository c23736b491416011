import { engine, hostTime, type JobAllowance, type Microtask } from '@tickzone/core';
import {
  ABSURD_RUNS,
  DEFAULT_TASK_LIMIT,
  DEFAULT_TIMEOUT_MS,
  ERRORS_PER_LOOP,
  FREE_GENERATIONS,
  LONG_CHAIN,
  NEAR_LIMIT,
  QUEUE_GROWTH_FACTOR,
  RUNS_PER_LOOK,
  UNSEEN_JOBS,
} from '../base/limits';
import { runawayReport } from '../reports/messages';
import { Origin } from '../reports/origin';
import type { Work } from '../reports/work-list';
import type { Goal } from './goals';
import type { VirtualClock } from './virtual-clock';
import type { VirtualTimer } from './virtual-timer';
import type { ClockOwner } from './zone-keys';

/** Tells when a loop has taken more real time than its test has. A count alone would let a costly one run for minutes. */
class Stopwatch {
  private start = 0;
  /** The time that was allowed, once it has run out. */
  exceeded: number | undefined = undefined;

  /** Call for each round. It is true once. */
  runsOut(round: number, owner: Pick<ClockOwner, 'timeLimit'>): boolean {
    if (round % RUNS_PER_LOOK !== 0 || this.exceeded !== undefined) return false;
    if (round === RUNS_PER_LOOK) this.start = hostTime.now();
    if (round < LONG_CHAIN) return false;
    const limit = owner.timeLimit() ?? DEFAULT_TIMEOUT_MS;
    if (hostTime.now() - this.start <= limit) return false;
    this.exceeded = limit;
    return true;
  }
}

/** Stops timers that keep re-arming within one advance. Timers that were there at its start never count. */
export class TimerLoopGuard {
  private readonly armingsAtStart: number;
  private readonly start: number;
  private readonly maxSize: number;
  private runs = FREE_GENERATIONS;
  private spacedRuns = 0;
  private stopwatch: Stopwatch | undefined = undefined;
  /** How often each interval has thrown, and under `undefined` the links of long chains. */
  private throws: Map<VirtualTimer | undefined, number> | undefined = undefined;
  private errorsSeen = 0;

  /** `end` is the time that bounds the advance, if one does. */
  constructor(
    private readonly clock: VirtualClock,
    private limit: number,
    private readonly end: number | undefined,
    private readonly owner: Pick<ClockOwner, 'timeLimit'>,
  ) {
    this.armingsAtStart = clock.armings;
    this.start = clock.elapsed;
    this.maxSize = clock.size * QUEUE_GROWTH_FACTOR + Math.max(limit, DEFAULT_TASK_LIMIT);
  }

  get isNearLimit(): boolean {
    return this.runs > this.limit - NEAR_LIMIT && this.runs > FREE_GENERATIONS;
  }

  /** Call before asking `goal`. Where it has room, each round of a long chain of zero delays takes 1 ms, as on Node. */
  paceZeroDelays(goal: Goal): void {
    const { clock, end } = this;
    for (let timer = clock.next(); timer?.zeroRounds !== undefined; timer = clock.next()) {
      if (timer.zeroRounds <= LONG_CHAIN || timer.slowedAs === timer.armedAs || timer.due > clock.elapsed)
        return;
      const hasRoom =
        end === undefined ? goal.hasRoom?.() : clock.elapsed + 1 <= end || this.waitsBeyondEnd(timer);
      if (!hasRoom || clock.watcher?.allowsAdjustment() === false) return;
      clock.slowDown(timer);
    }
  }

  /** A chain that has used up the room and proved endless may be waiting for a timer or a time that a later advance reaches. */
  private waitsBeyondEnd({ zeroRounds }: VirtualTimer): boolean {
    const { clock, limit } = this;
    if (this.end === this.start || (this.runs < limit && zeroRounds! < limit)) return false;
    return clock.wasRead || clock.queued().some(({ delay }) => delay > 0);
  }

  /** Call before running `timer`. Throws, and cancels it, if it is one run too many. */
  admit(timer: VirtualTimer): void {
    const { clock, end, limit } = this;
    if (end !== undefined && timer.delay > 0 && timer.due > clock.elapsed) this.runs = FREE_GENERATIONS;
    if (timer.generation <= FREE_GENERATIONS || timer.armedAs <= this.armingsAtStart) return;
    const isOver =
      end !== undefined && timer.delay > 0
        ? ++this.spacedRuns > limit &&
          (this.spacedRuns * (end - this.start)) / (timer.due - this.start) > ABSURD_RUNS
        : this.countRun() > limit;
    if (isOver || clock.size > this.maxSize) this.stop(timer);
  }

  /** Whether the timer that ran last belongs to a loop that throws again and again. `errors` wait to be thrown. */
  keepsThrowing(errors: number): boolean {
    const timer = this.clock.firing;
    const hasThrown = errors > this.errorsSeen;
    this.errorsSeen = errors;
    if (!hasThrown || !timer || !(timer.periodic || Math.min(timer.generation, errors) > LONG_CHAIN))
      return false;
    const loop = timer.periodic ? timer : undefined;
    const count = ((this.throws ??= new Map()).get(loop) ?? 0) + 1;
    this.throws.set(loop, count);
    return count >= ERRORS_PER_LOOP;
  }

  private countRun(): number {
    // A few more rounds record the origin.
    if (++this.runs >= RUNS_PER_LOOK && (this.stopwatch ??= new Stopwatch()).runsOut(this.runs, this.owner))
      this.limit = this.runs + NEAR_LIMIT;
    return this.runs;
  }

  private stop(timer: VirtualTimer): never {
    const culprit = { ...this.clock.describe(timer), dueIn: undefined };
    // A loop that branches has left many.
    const loop = this.clock.queued().filter((other) => other.task.callback === timer.task.callback);
    for (const member of loop.reverse()) this.clock.discard(member);
    throw runawayReport('timer', culprit, this.limit, this.stopwatch?.exceeded);
  }
}

/** Stops a chain of microtasks that keeps growing. A chain that was built beforehand only runs, and never counts. */
export class MicrotaskLoopGuard {
  private createdAtStart = 0;
  private runs = 0;
  private suspects: Work[] | undefined = undefined;
  private tripped = false;
  private stopwatch: Stopwatch | undefined = undefined;
  /** Below the option's, once the time has run out. */
  private lowerLimit = Infinity;

  /** The first promise jobs after each timer run unseen, at a fraction of a task's cost. A loop has more. */
  readonly allowance: JobAllowance = { used: 0, until: 0 };
  private unseenJobs = 0;

  /** With `false`, every promise job is a task from now on. */
  allowUnseenJobs(allowed: boolean): void {
    this.unseenJobs = allowed ? UNSEEN_JOBS : 0;
    this.allowance.until = this.allowance.used + this.unseenJobs;
  }

  /** Starts counting anew: other work has run. */
  reset(): void {
    this.allowance.until = this.allowance.used + this.unseenJobs;
    this.runs = 0;
    this.suspects = this.stopwatch = undefined;
    this.lowerLimit = Infinity;
    this.tripped = false;
  }

  noteScheduled(task: Microtask, taskLimit: number): void {
    const limit = Math.min(taskLimit, this.lowerLimit);
    if (this.runs < limit - NEAR_LIMIT || this.tripped || this.count < limit - NEAR_LIMIT) return;
    (this.suspects ??= []).push({ source: task.source, callback: task.handler, origin: new Origin() });
    if (this.suspects.length > 2 * NEAR_LIMIT) this.suspects.shift();
  }

  /** Whether the task may run. Dropping every microtask until the next timer is what ends the loop. */
  admits(task: Microtask, owner: ClockOwner): boolean {
    if (this.tripped) return false;
    if (this.runs === 0) this.createdAtStart = engine.counts.created;
    if (++this.runs >= RUNS_PER_LOOK && (this.runs === RUNS_PER_LOOK || this.count >= LONG_CHAIN)) {
      if ((this.stopwatch ??= new Stopwatch()).runsOut(this.runs, owner))
        this.lowerLimit = Math.max(this.runs, this.count) + NEAR_LIMIT;
    }
    const limit = Math.min(owner.settings.taskLimit, this.lowerLimit);
    if (this.runs <= limit || this.count <= limit) return true;
    this.tripped = true;
    const located = this.suspects?.filter((suspect) => suspect.origin!.blame.length > 0) ?? [];
    const culprit = located.findLast((suspect) => suspect.callback?.name) ?? located.at(-1);
    owner.errors.report(
      runawayReport(
        'microtask',
        culprit ?? { source: task.source, callback: task.handler, origin: undefined },
        limit,
        this.stopwatch?.exceeded,
      ),
    );
    return false;
  }

  private get count(): number {
    return engine.counts.created - this.createdAtStart;
  }
}
