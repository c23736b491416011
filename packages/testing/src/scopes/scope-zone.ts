import {
  callerZone,
  engine,
  TimerTask,
  Zone,
  type Task,
  type Untyped,
  type ZoneDelegate,
  type ZoneSpec,
} from '@tickzone/core';
import { profile } from '../base/profile';
import { noteRequestTask } from '../io/requests';
import { ProxyZoneSpec } from '../specs/proxy-spec';
import { Scope, SCOPE_KEY } from './scope';

/** A scope that has a zone of its own. */
export interface ZonedScope extends Scope {
  /** Hears of each real timer that is set in the zone before the scope ends. */
  noteRealTimer?(task: TimerTask): void;
  /** Gets the errors that no clock took. Returns whether one stops here. */
  takeError?(error: unknown): boolean;
}

/** The outermost zone of a scope, around its proxy. It sees what no virtual clock took: real timers and errors. */
export class ScopeZone implements ZoneSpec {
  readonly name = 'test';
  readonly properties: Record<string, unknown> = { [SCOPE_KEY]: this };
  readonly proxy = new ProxyZoneSpec();
  /** The proxy's zone, in which the scope's code runs. */
  readonly zone = this.proxy.forkFrom(Zone.root.fork(this));

  constructor(public scope: ZonedScope) {
    // The hooks below need not hear of promise jobs, so a plain test pays little for them.
    engine.setDormant(this.zone.parent!, true);
  }

  /** Call it when the scope ends. `afterlife` takes what still happens in the zone. */
  close(afterlife: ZoneSpec | null): void {
    this.proxy.setDelegate(afterlife);
  }

  onScheduleTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Task {
    const { scope } = this;
    if (task instanceof TimerTask && !scope.ended) scope.noteRealTimer?.(task);
    else if (task.type === 'macroTask') noteRequestTask(task);
    return delegate.scheduleTask(target, task);
  }

  onInvokeTask(
    delegate: ZoneDelegate,
    _current: Zone,
    target: Zone,
    task: Task,
    applyThis: Untyped,
    applyArgs?: Untyped[],
  ): Untyped {
    if (task instanceof TimerTask) {
      profile().observer?.realTimerRan?.(this.scope, task);
      if (!task.kind.periodic) this.scope.ledger.forgetReal(task);
    }
    if (task.type === 'eventTask' && this.scope.ended && target === this.zone) {
      // A listener from `beforeAll` or an earlier test acts for the test that sets it off, and on that test's clock.
      const caller = callerZone();
      if (Scope.of(caller)?.ended === false) return caller.run(task.callback, applyThis, applyArgs);
    }
    return delegate.invokeTask(target, task, applyThis, applyArgs);
  }

  onCancelTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Untyped {
    if (task instanceof TimerTask) this.scope.ledger.forgetReal(task);
    return delegate.cancelTask(target, task);
  }

  onHandleError(delegate: ZoneDelegate, _current: Zone, target: Zone, error: Untyped): boolean {
    return !this.scope.takeError?.(error) && delegate.handleError(target, error);
  }
}
