import { engine, type Microtask } from '@tickzone/core';
import { runawayReport } from '../reports/messages';
import { Origin } from '../reports/origin';
import type { Work } from '../reports/work-list';
import { DEFAULT_TASK_LIMIT } from '../settings/policy';
import type { ErrorLog } from './error-log';
import type { VirtualClock } from './virtual-clock';
import type { VirtualTimer } from './virtual-timer';

/** This close to a limit, origins are recorded whatever the budget, so that the report names the loop. */
const NEAR = 8;
/** Timers that set one more timer each are no loop, however many they are. */
const FREE_GENERATIONS = 2;
/** When time bounds an advance, a loop with a delay ends by itself. It is cut short only if that would take this many runs. */
const ABSURD_RUNS = 100_000_000;
const QUEUE_GROWTH_FACTOR = 2;

/** Stops timers that keep re-arming within one advance. Timers that were there at its start never count. */
export class TimerLoopGuard {
  private readonly armingsAtStart: number;
  private readonly start: number;
  private readonly maxSize: number;
  private runs = FREE_GENERATIONS;
  private spacedRuns = 0;

  /** `end` is the time that bounds the advance, if one does. */
  constructor(
    private readonly clock: VirtualClock,
    private readonly limit: number,
    private readonly end: number | undefined,
  ) {
    this.armingsAtStart = clock.armings;
    this.start = clock.elapsed;
    this.maxSize = clock.size * QUEUE_GROWTH_FACTOR + Math.max(limit, DEFAULT_TASK_LIMIT);
  }

  get isNearLimit(): boolean {
    return this.runs > this.limit - NEAR && this.runs > FREE_GENERATIONS;
  }

  /** Call before running `timer`. Throws, and cancels it, if it is one run too many. */
  admit(timer: VirtualTimer): void {
    const { clock, end, limit } = this;
    if (end !== undefined && timer.due > clock.elapsed) this.runs = FREE_GENERATIONS;
    if (timer.generation <= FREE_GENERATIONS || timer.armedAs <= this.armingsAtStart) return;
    const isOver =
      end !== undefined && timer.delay > 0
        ? ++this.spacedRuns > limit &&
          (this.spacedRuns * (end - this.start)) / (timer.due - this.start) > ABSURD_RUNS
        : ++this.runs > limit;
    if (isOver || clock.size > this.maxSize) this.stop(timer);
  }

  private stop(timer: VirtualTimer): never {
    const culprit = { ...this.clock.describe(timer), dueIn: undefined };
    // A loop that branches has left many.
    const loop = this.clock.queued().filter((other) => other.task.callback === timer.task.callback);
    for (const member of loop.reverse()) this.clock.discard(member);
    throw runawayReport('timer', culprit, this.limit);
  }
}

/** Stops a chain of microtasks that keeps growing. A chain that was built beforehand only runs, and never counts. */
export class MicrotaskLoopGuard {
  private createdAtStart = 0;
  private runs = 0;
  private suspects: Work[] | undefined = undefined;
  private tripped = false;

  /** Starts counting anew: other work has had its turn. */
  reset(): void {
    this.runs = 0;
    this.suspects = undefined;
    this.tripped = false;
  }

  noteScheduled(task: Microtask, limit: number): void {
    if (this.runs < limit - NEAR || this.tripped || this.count < limit - NEAR) return;
    (this.suspects ??= []).push({ source: task.source, callback: task.handler, origin: new Origin() });
    if (this.suspects.length > 2 * NEAR) this.suspects.shift();
  }

  /** Whether the task may run. Dropping every microtask of the turn is what ends the loop. */
  admits(task: Microtask, limit: number, errors: ErrorLog): boolean {
    if (this.tripped) return false;
    if (this.runs === 0) this.createdAtStart = engine.counts.created;
    if (++this.runs <= limit || this.count <= limit) return true;
    this.tripped = true;
    const located = this.suspects?.filter((suspect) => suspect.origin!.blame.length > 0) ?? [];
    const culprit = located.findLast((suspect) => suspect.callback?.name) ?? located.at(-1);
    errors.add(
      runawayReport(
        'microtask',
        culprit ?? { source: task.source, callback: task.handler, origin: undefined },
        limit,
      ),
    );
    return false;
  }

  private get count(): number {
    return engine.counts.created - this.createdAtStart;
  }
}
