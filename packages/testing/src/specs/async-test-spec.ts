import {
  TimerTask,
  Zone,
  type Callback,
  type Task,
  type Untyped,
  type ZoneDelegate,
  type ZoneSpec,
} from '@tickzone/core';
import { Inbox } from '../errors/inbox';
import { endsWithItsTest } from '../clock/left-running';
import { isHeardByTest } from '../errors/process-listeners';
import { Poller } from '../clock/real-waits';
import { isBackground } from '../clock/zone-keys';
import { IoWatch } from '../io/io-watch';
import { combineErrors } from '../reports/errors';

const KEY = 'AsyncTestZoneSpec';

/**
 * Watches a zone on real time. It calls `onFinish` once the timers, microtasks and I/O that were
 * started under it have ended, or `onFail` with the first errors among them. It calls one of the
 * two, once. Work that was pending before it took charge does not count.
 */
export class AsyncTestZoneSpec implements ZoneSpec {
  readonly name: string;
  readonly properties: Record<string, Untyped> = { [KEY]: this };
  /** @internal */
  readonly io = new IoWatch((zone) => zone.get(KEY) === this && !isBackground(zone));
  /** @internal */
  readonly errors = new Inbox();
  private readonly poller = new Poller(() => this.look());
  private readonly backgroundTimers: Task[] = [];
  private holds = 0;
  private ended = false;

  constructor(
    private readonly onFinish: () => void,
    private readonly onFail: (error: Untyped) => void,
    namePrefix = 'waitForAsync',
  ) {
    this.name = `asyncTestZone for ${namePrefix}`;
  }

  /** Keeps the spec from finishing until `promise` settles. A rejection fails it. */
  waitFor(promise: PromiseLike<unknown>): void {
    this.holds++;
    const release = (): void => {
      this.holds--;
      this.poller.soon();
    };
    Zone.root.run(() => promise.then(release, (error) => this.fail(error)));
  }

  /** @internal */
  fail(error: unknown): void {
    this.errors.report(error);
    this.poller.soon();
  }

  /** @internal Stops watching, and calls neither callback. */
  stop(): void {
    this.ended = true;
    this.errors.close();
    this.poller.stop();
    this.io.stop();
    for (const task of this.backgroundTimers.splice(0)) task.zone.cancelTask(task);
  }

  onInvoke(
    delegate: ZoneDelegate,
    _current: Zone,
    target: Zone,
    callback: Callback,
    applyThis: Untyped,
    applyArgs?: Untyped[],
    source?: string,
  ): Untyped {
    if (!this.ended) this.io.start();
    this.poller.soon();
    return delegate.invoke(target, callback, applyThis, applyArgs, source);
  }

  onScheduleTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Task {
    if (task.type === 'macroTask' && !this.ended) {
      if (!isBackground(target)) this.io.track(task);
      else if (task instanceof TimerTask && endsWithItsTest(task)) this.backgroundTimers.push(task);
    }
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
    this.poller.soon();
    return delegate.invokeTask(target, task, applyThis, applyArgs);
  }

  onHandleError(delegate: ZoneDelegate, _current: Zone, target: Zone, error: Untyped): boolean {
    if (this.ended) return delegate.handleError(target, error);
    this.poller.soon();
    if (isHeardByTest(error, target)) return delegate.handleError(target, error);
    const mayBeCaught = Zone.currentTask?.type === 'eventTask' && !Zone.currentTask.hostDropsErrors;
    return this.errors.receive(error, { mayBeCaught });
  }

  /** From a fresh macrotask, so no microtask is pending. */
  private look(): void {
    if (this.errors.count === 0) {
      if (this.io.pending().length > 0) return this.poller.afterPause();
      if (this.holds > 0) return;
    }
    this.stop();
    const errors = this.errors.takeAll();
    if (errors.length > 0) this.onFail(combineErrors(errors));
    else this.onFinish();
  }
}
