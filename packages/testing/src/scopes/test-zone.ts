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
import { ABANDONED, LEFT_RUNNING } from '../clock/left-running';
import { noteRequestTask } from '../io/requests';
import { ProxyZoneSpec } from '../specs/proxy-spec';
import { currentObserver } from './observer';
import type { TestRun } from './test-run';

const KEY = 'tickzone.test';

/** The outermost zone of a test, around its proxy. It sees what no virtual clock took: real timers and errors. */
export class TestZone implements ZoneSpec {
  readonly name = 'test';
  readonly properties: Record<string, unknown> = { [KEY]: this };
  readonly proxy = new ProxyZoneSpec();
  /** The proxy's zone, in which the test's steps run. */
  readonly zone = Zone.root.fork(this).fork(this.proxy);

  constructor(public test: TestRun) {
    // Until the proxy has a delegate, no hook needs to hear of promise jobs, and a plain test pays little for them.
    engine.setDormant(this.zone.parent!, true);
    engine.setDormant(this.zone, true);
    this.proxy.beforeDelegating = (spec) => engine.setDormant(this.zone, spec === null);
  }

  /** Leaves the zone to real time. */
  close(cutShort: boolean, leftRunning = false): void {
    this.proxy.setDelegate(cutShort ? ABANDONED : leftRunning ? LEFT_RUNNING : null);
  }

  /** The test that `zone` belongs to, unless it has ended. */
  static liveTestOf(zone: Zone): TestRun | undefined {
    const test = (zone.get(KEY) as TestZone | undefined)?.test;
    return test?.ended === false ? test : undefined;
  }

  onScheduleTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Task {
    const { test } = this;
    if (task instanceof TimerTask && !test.ended) test.realTimers.add(task);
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
      currentObserver()?.realTimerRan(this.test, task);
      if (!task.kind.periodic) this.test.realTimers.forget(task);
    }
    if (task.type === 'eventTask' && this.test.ended && target === this.zone) {
      // A listener from `beforeAll` or an earlier test acts for the test that sets it off, and on that test's clock.
      const caller = callerZone();
      if (TestZone.liveTestOf(caller)) return caller.run(task.callback, applyThis, applyArgs);
    }
    return delegate.invokeTask(target, task, applyThis, applyArgs);
  }

  onCancelTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Untyped {
    if (task instanceof TimerTask) this.test.realTimers.forget(task);
    return delegate.cancelTask(target, task);
  }

  onHandleError(delegate: ZoneDelegate, _current: Zone, target: Zone, error: Untyped): boolean {
    return !this.test.takeError(error) && delegate.handleError(target, error);
  }
}
