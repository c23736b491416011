import { patches, Zone } from '@tickzone/core';
import { unless, type GoalMaker } from '../clock/goals';
import { ABANDONED, LEFT_RUNNING, moveFrameLoops } from '../clock/left-running';
import { isThenable, rootPromise } from '../clock/real-waits';
import { inBackground } from '../clock/zone-keys';
import { addNote } from '../reports/errors';
import { misuse } from '../reports/misuse';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { zoneAware } from '../time/host-functions';
import { AsyncBody } from './async-body';
import type { Call } from './call';
import { Delegation } from './delegation';
import { warnOfHookTimers } from './hook-timers';
import { OpenPromises } from './open-promises';
import { tellOtherClocks } from './other-clocks';
import type { Scope } from './scope';
import { UnrunMicrotasks } from './unrun-microtasks';

/** Gets the errors of a body that has ended, and throws if the call is to fail. */
export type Conclusion = (errors: unknown[], cutShort: boolean) => void;

/** Puts back each patch that somebody has taken off, and refuses a host that let one not be put on. */
function assertClockIsReachable(): void {
  patches.restore();
  const name = patches.refused().find((each) => each === 'Date' || each === 'Promise' || each in zoneAware);
  if (name === undefined) return;
  throw misuse(
    `fakeAsync() cannot put ${name} on the clock: this environment does not let it be replaced. ` +
      'Run the test in another environment, or load Tickzone before the globals are frozen.',
  );
}

const backgroundZone = (): Zone => inBackground(() => Zone.current);

/** One hook or body on a virtual clock, from its call to its conclusion. */
export class Body {
  private readonly spec: FakeAsyncZoneSpec;
  private readonly delegation: Delegation;
  private promises: OpenPromises | undefined = undefined;
  private unrun: UnrunMicrotasks | undefined;
  private hasLeft = false;

  /** `scope` has the clock. With `wholeTest` all zones of the test come on it, and not only those that the body forks. */
  constructor(
    private readonly scope: Scope,
    private readonly call: Call,
    wholeTest: boolean,
    private readonly conclude: Conclusion,
  ) {
    const spec = (this.spec = scope.fakeAsync!);
    this.delegation = new Delegation(spec, wholeTest);
    this.unrun = spec.settings.strictMicrotasks ? new UnrunMicrotasks(spec) : undefined;
    spec.clock.afterIo = undefined;
    spec.timeLimit = call.timeLimit;
    const hookTimers = call.test?.ledger.hookTimers;
    spec.onAdvanceByHand = hookTimers && ((goal) => warnOfHookTimers(hookTimers, goal, spec));
  }

  /** A synchronous body has ended on return. For one that returns a promise, the clock is kept until that settles. */
  run(): unknown {
    const { spec, call } = this;
    this.watch();
    let result: unknown;
    let waits = false;
    try {
      this.delegation.run(() => {
        assertClockIsReachable();
        tellOtherClocks('join', spec);
        moveFrameLoops(backgroundZone);
        result = call.body();
        waits = isThenable(result);
        if (waits || this.hasLeft) return;
        this.unrun?.start();
        this.wrapUp();
      });
    } catch (error) {
      return this.fail(error, false);
    }
    if (this.hasLeft) return result;
    if (!waits) return this.end([], false, result);

    this.watchPromises();
    return this.waitFor(result as PromiseLike<unknown>);
  }

  /** For a step that turns out, behind the runner's `.each`, to keep its own time. */
  leaveClock(): void {
    this.hasLeft = true;
    this.promises?.stop();
    tellOtherClocks('leave', this.spec);
    this.delegation.release();
  }

  /** Only its result tells whether a body waits, and by then its real work has begun. So that is always watched. */
  private watch(): void {
    const { call } = this;
    const { io } = this.spec;
    io.start();
    if (io.silentPeers.size > 0) io.silentPeers.clear();
    // Recording where promises come from slows each down. Outside a runner it waits for the body to return one.
    if (!call.isAsync && !(call.runner && call.mayReturnPromise())) return;
    if (call.runner) io.adoptEarlierRequests();
    this.watchPromises();
  }

  private watchPromises(): void {
    const { spec } = this;
    const { stacks } = spec.settings;
    if (stacks !== 'none')
      this.promises ??= new OpenPromises((zone) => spec.owns(zone), stacks === 'all').start();
  }

  private waitFor(pending: PromiseLike<unknown>): Promise<unknown> {
    const { spec, call } = this;
    const pace = spec.behaviour.paceFor(call.isAsync);
    this.unrun?.startAfter(pending);
    return rootPromise((resolve, reject) => {
      const wait: AsyncBody = new AsyncBody(this.scope, pending, this.promises, pace, call, (outcome) => {
        const cutShort = outcome.failed && outcome.cutShort === true;
        call.waits?.endWait(wait, cutShort);
        // An async body cannot know which short timers its dependencies still want when it ends.
        for (const timer of spec.clock.shortTimers ?? []) timer.followsAsyncBody = true;
        try {
          resolve(outcome.failed ? this.fail(outcome.error, cutShort) : this.succeed(outcome.value));
        } catch (error) {
          reject(error);
        }
      });
      call.waits?.beginWait(wait, () => this.delegation.release(ABANDONED));
      pace.begin?.(() => this.flushAtFirstWait());
    });
  }

  /** As zone.js does. But a body that awaits an advance of its own wants time to move by that, and no further. */
  private flushAtFirstWait(): void {
    const { advancer, behaviour, errors } = this.spec;
    const goal = behaviour.afterBody && unless(() => advancer.asyncAdvances > 0, behaviour.afterBody);
    for (const error of this.errorsOf(() => this.advanceAfterBody(goal))) errors.report(error);
  }

  /** What follows a body: its microtasks, and the `flush` option. */
  private wrapUp(): void {
    this.unrun?.check();
    this.advanceAfterBody(this.spec.behaviour.afterBody);
  }

  private advanceAfterBody(goal: GoalMaker | undefined): void {
    const { spec } = this;
    tellOtherClocks('update', spec);
    spec.advancer.advance('fakeAsync', goal);
  }

  private succeed(value: unknown): unknown {
    return this.end(
      this.errorsOf(() => this.wrapUp()),
      false,
      value,
    );
  }

  /** It drains even so, lest a microtask of this test run in the next. */
  private fail(error: unknown, cutShort: boolean): unknown {
    this.promises?.stop();
    this.unrun?.stop();
    const leftBehind = cutShort ? undefined : this.spec.io.describeLeftBehind();
    if (leftBehind) addNote(error, leftBehind);
    return this.end([error, ...this.errorsOf(() => this.spec.advancer.drain())], cutShort);
  }

  private errorsOf(work: () => void): unknown[] {
    try {
      this.delegation.run(work);
      return [];
    } catch (error) {
      return [error];
    }
  }

  private end(errors: unknown[], cutShort: boolean, value?: unknown): unknown {
    this.promises?.stop();
    tellOtherClocks('leave', this.spec);
    try {
      this.conclude([...errors, ...this.spec.errors.takeThrown()], cutShort);
    } finally {
      this.delegation.release(cutShort ? ABANDONED : this.spec.leftRunning ? LEFT_RUNNING : undefined);
    }
    return value;
  }
}
