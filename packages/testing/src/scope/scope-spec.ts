import {
  callerZone,
  TimerTask,
  Zone,
  type Task,
  type Untyped,
  type ZoneDelegate,
  type ZoneSpec,
} from '@tickzone/core';
import { noteRequestTask } from '../io/requests';
import { ProxyZoneSpec } from '../specs/proxy-spec';
import type { TestScope } from './test-scope';

const KEY = 'tickzone.scope';

/** The outermost zone of a test, around its proxy. It sees what no virtual clock took: real timers and errors. */
export class ScopeSpec implements ZoneSpec {
  readonly name = 'test';
  readonly properties: Record<string, unknown> = { [KEY]: this };
  readonly proxy = new ProxyZoneSpec();
  /** The proxy's zone, in which the test's steps run. */
  readonly zone = Zone.root.fork(this).fork(this.proxy);

  constructor(public scope: TestScope) {}

  /** The test that `zone` belongs to, unless it has ended. */
  static liveScopeOf(zone: Zone): TestScope | undefined {
    const scope = (zone.get(KEY) as ScopeSpec | undefined)?.scope;
    return scope?.ended === false ? scope : undefined;
  }

  onScheduleTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Task {
    const { scope } = this;
    if (task instanceof TimerTask && !scope.ended) scope.realTimers.add(task, scope.settings.stacks);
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
    if (task instanceof TimerTask && !task.kind.periodic) this.scope.realTimers.forget(task);
    if (task.type === 'eventTask' && this.scope.ended && target === this.zone) {
      // A listener from `beforeAll` or an earlier test acts for the test that sets it off, and on that test's clock.
      const caller = callerZone();
      if (ScopeSpec.liveScopeOf(caller)) return caller.run(task.callback, applyThis, applyArgs);
    }
    return delegate.invokeTask(target, task, applyThis, applyArgs);
  }

  onCancelTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Untyped {
    if (task instanceof TimerTask) this.scope.realTimers.forget(task);
    return delegate.cancelTask(target, task);
  }

  onHandleError(delegate: ZoneDelegate, _current: Zone, target: Zone, error: Untyped): boolean {
    return !this.scope.takeError(error) && delegate.handleError(target, error);
  }
}
