import { engine, hostTime, inRootZone, nodeHost, TimerTask } from '@tickzone/core';
import {
  BACKGROUND_RUNS,
  CAREFUL_TIMERS,
  DEFAULT_TIMEOUT_MS,
  REFUSAL_SHARE,
  TIMERS_PER_TURN,
} from '../base/limits';
import { profile } from '../base/profile';
import type { Goal } from '../clock/goals';
import { AfterIo } from '../clock/after-io';
import { Poller } from '../clock/real-waits';
import type { Pace, Waiting } from '../clock/rules';
import type { TimerLoopGuard } from '../clock/runaway';
import type { VirtualClock } from '../clock/virtual-clock';
import type { VirtualTimer } from '../clock/virtual-timer';
import { holdsTime } from '../io/operation';
import { stallReport, timeLimitReport, timeoutReport, type WaitState } from '../reports/messages';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import type { Call } from './call';
import { nextStep } from './conventions';
import { cancelledTimers } from './file-warnings';
import type { OpenPromises } from './open-promises';
import type { Scope } from './scope';
import { runDuePlumbing } from './verdict';
import type { Wait } from './waits';

/** How a body ended. `cutShort` means that its promise is still pending. */
export type Outcome =
  { failed: false; value: unknown } | { failed: true; error: unknown; cutShort?: boolean };

function isHeld({ holder }: VirtualTimer): boolean {
  return holder !== undefined && holder.state() !== 'moving';
}

/** Whether the next timer is due, and is among the first `armings` that were set. */
function isDue(clock: VirtualClock, armings: number): boolean {
  const timer = clock.next();
  return timer !== undefined && timer.due <= clock.elapsed && timer.armedAs <= armings;
}

/**
 * Keeps a clock moving while an async body waits.
 *
 * A test is idle when none of its microtasks is pending, no `tickAsync` is under way, and none of its
 * real I/O or real timeouts is out. While it is idle, time jumps to the next timer. While it is not,
 * only timers that are already due run.
 */
export class AsyncBody implements Wait, Goal, Waiting {
  private outcome: Outcome | undefined = undefined;
  private readonly poller = new Poller(() => this.look());
  private readonly guard: TimerLoopGuard;
  private seenActivity = -1;
  private quietSince = 0;
  private timersRun = 0;
  private backgroundRuns = 0;
  private heldByIo = false;
  /** By how much time has jumped. */
  private waitedMs = 0;
  private readonly spec: FakeAsyncZoneSpec;

  constructor(
    private readonly scope: Scope,
    body: PromiseLike<unknown>,
    private readonly promises: OpenPromises | undefined,
    private readonly pace: Pace,
    private readonly call: Call,
    private readonly onEnd: (outcome: Outcome) => void,
  ) {
    const spec = (this.spec = scope.fakeAsync!);
    // The event loop turns here, so a runner that has a timeout ends a slow loop itself.
    this.guard = spec.advancer.guardFor(this, {
      timeLimit: () => (call.timeLimit() === undefined ? undefined : Infinity),
    });
    const settle = (outcome: Outcome): void => {
      this.outcome ??= outcome;
      this.poller.last(nextStep);
    };
    inRootZone(() =>
      body.then(
        (value) => settle({ failed: false, value }),
        (error: unknown) => settle({ failed: true, error }),
      ),
    );
    spec.advancer.leaveToHost();
    this.poller.soon();
  }

  abandon(): unknown[] {
    this.poller.stop();
    this.promises?.stop();
    return [
      timeoutReport('an async fakeAsync body', this.state(), this.call.runner !== undefined),
      ...this.spec.errors.takeAll(),
    ];
  }

  next(): VirtualTimer | undefined {
    const { clock } = this.spec;
    const first = clock.next();
    const timer = first && isHeld(first) ? clock.pending().find((each) => !isHeld(each)) : first;
    if (timer === undefined) return undefined;
    const dueIn = this.dueIn(timer);
    if (!this.pace.mayRun(dueIn, this)) return undefined;
    if (this.heldByIo && timer.due > clock.elapsed) return undefined;
    if (timer.role !== 'background' || this.hasOwnTimers()) this.backgroundRuns = 0;
    else if (++this.backgroundRuns > BACKGROUND_RUNS) return undefined;
    if (timer.due > clock.elapsed && !this.prepareJump(timer)) return undefined;
    if (this.byHand && dueIn > 0 && timer.role !== 'background')
      this.pace.beforeJump?.(() => clock.describe(timer), this);
    return timer;
  }

  /** Returns whether time may jump to `timer`, and throws if the test would wait longer than its `timeLimit` for that. */
  private prepareJump(timer: VirtualTimer): boolean {
    const { clock, settings } = this.spec;
    const ms = timer.due - clock.elapsed;
    const limit =
      settings.timeLimit === 'runner' ? (this.call.timeLimit() ?? DEFAULT_TIMEOUT_MS) : settings.timeLimit;
    if (this.waitedMs + ms > limit) {
      if (!this.hasOwnTimers()) return false;
      throw timeLimitReport(limit, this.waitedMs + ms, this.state());
    }
    this.waitedMs += ms;
    this.spec.io.noteJump();
    if (!this.pace.followsOtherClocks) return true;
    // The jump stands for real time, which another library's fake clock would not have noticed.
    for (const held of clock.queued().filter(isHeld)) clock.postpone(held, ms);
    if (profile().otherClocks.holdsDate.some((holds) => holds())) clock.wallStart -= ms;
    return true;
  }

  hasRoom(): boolean {
    return !this.heldByIo && this.pace.mayRun(1, this);
  }

  get byHand(): Waiting['byHand'] {
    return this.spec.byHand;
  }

  /** A timer that asked for no delay counts as due, whatever `minDelay` has added. */
  private dueIn({ due, delay, task }: VirtualTimer): number {
    const { clock, settings } = this.spec;
    const dueIn = due - clock.elapsed;
    const askedForNone =
      delay === settings.minDelay && task instanceof TimerTask && task.kind.delayed && !task.data.delay;
    return askedForNone && dueIn <= delay ? 0 : dueIn;
  }

  get stopsAt(): Goal['stopsAt'] {
    if (!this.pace.mayRun(0, this)) return undefined;
    return this.heldByIo || !this.pace.mayRun(Infinity, this) ? 'now' : undefined;
  }

  /** For how much real time nothing has happened. Negative until a whole pause has shown that. */
  get idleMs(): number {
    return this.spec.activity === this.seenActivity ? hostTime.now() - this.quietSince : -1;
  }

  private hasOwnTimers(): boolean {
    const { clock } = this.spec;
    if (clock.oneShots > 0) return true;
    for (const interval of clock.intervals) if (interval.role !== 'background') return true;
    return false;
  }

  private look(): void {
    try {
      this.advance();
      // Its microtasks have run, so the host calls whatever runs next.
      if (nodeHost) this.spec.clock.afterIo ??= new AfterIo();
    } catch (error) {
      this.spec.errors.report(error);
      this.conclude({ failed: true, error, cutShort: true });
    }
  }

  private advance(): void {
    const { advancer, clock, errors, io } = this.spec;
    const canDrain = engine.canDrain();
    const { armings } = clock;
    for (let runs = 0; ; runs++) {
      advancer.drain();
      if (advancer.asyncAdvances > 0) return advancer.paused ? this.poller.afterPause() : this.poller.soon();
      if (this.outcome) return this.conclude(this.outcome);
      errors.throwIfAny();
      // What the host does unseen takes only a turn of the event loop. Timers that fell due together get none between
      // them, as on Node, or the speed of the first one's real work would decide what the second one finds.
      const needsTurn =
        !canDrain || (io.sawHostWork && this.timersRun < CAREFUL_TIMERS && !isDue(clock, armings));
      if (runs > 0 && (needsTurn || runs === TIMERS_PER_TURN)) return this.poller.soon();

      this.heldByIo = io.sawHostWork && io.isBusy(holdsTime);
      if (!advancer.step(this, this.guard)) return this.wait(this.heldByIo || io.isBusy(() => true));
      this.timersRun++;
    }
  }

  private wait(hasRealWork: boolean): void {
    // However time is paced, the plumbing does not wait for it.
    runDuePlumbing(this.spec);
    const { activity, settings } = this.spec;
    const now = hostTime.now();
    if (hasRealWork || activity !== this.seenActivity) {
      this.seenActivity = activity;
      this.quietSince = now;
    } else if (!this.awaitsOwnTimer()) {
      const { stallLimit } = settings;
      const refuse = this.hasOwnTimers() ? this.pace.refuseWait : undefined;
      const patience = refuse && !this.pace.followsOtherClocks ? stallLimit * REFUSAL_SHARE : stallLimit;
      if (now - this.quietSince >= patience)
        throw refuse?.(this.state()) ?? stallReport(stallLimit, this.state(), cancelledTimers());
    }
    this.poller.afterPause();
  }

  private awaitsOwnTimer(): boolean {
    if (this.pace.followsOtherClocks) return false;
    return this.hasOwnTimers() && this.pace.mayRun(Infinity, { idleMs: Infinity, byHand: this.byHand });
  }

  private state(): WaitState {
    return { ...this.scope.ledger.awaitable(), promises: this.promises?.list() ?? [] };
  }

  private conclude(outcome: Outcome): void {
    this.poller.stop();
    this.promises?.stop();
    this.spec.clock.firing = this.spec.advancer.timerGuard = undefined;
    this.onEnd(outcome);
  }
}
