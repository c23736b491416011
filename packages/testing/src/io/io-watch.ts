import { nodeHost, patches, TimerTask, type Task, type Zone } from '@tickzone/core';
import { Origin } from '../reports/origin';
import { OriginBudget } from '../reports/origin-budget';
import type { Work } from '../reports/work-list';
import { followChannels } from './channels';
import { observeChildren } from './children';
import { Exchange, observeExchanges } from './exchanges';
import { observeMessages } from './messages';
import { openLedgers, type IoLedger, type Operation, type Progress } from './operation';
import { hasRequests } from './requests';
import { isNetworkTask, ResourceWatch } from './resources';
import { observeSockets } from './sockets';
import { observeUndici } from './undici';

type ZoneTest = (zone: Zone) => boolean;

let observing = false;

/** Not at start-up, which files that never wait would pay for. */
function observeHost(): void {
  if (observing) return followChannels();
  observing = true;
  observeSockets();
  observeExchanges();
  observeUndici();
  observeChildren();
  observeMessages();
  // A test that the runner gave up on never stops its watch.
  patches.onUninstall(() => openLedgers.forEach((ledger) => ledger.stop()));
}

/** Knows which real work that a test started is still out. `docs/async-io.md` says what counts. */
export class IoWatch implements IoLedger {
  /** Whether the test has used anything of the host's beyond timers and microtasks. */
  sawHostWork = false;
  private readonly entries = new Map<object, { operation: Operation; origin: Origin | undefined }>();
  private readonly budget = new OriginBudget();
  private resources: ResourceWatch | undefined = undefined;

  /** `owns` tells the zones whose I/O is waited for, and `drives` those whose timers the waiting test runs itself. */
  constructor(
    readonly owns: ZoneTest,
    readonly drives: ZoneTest = owns,
  ) {}

  /** Begins to watch for I/O that is no task of any zone. Calling it again does nothing. */
  start(): void {
    if (this.resources || !nodeHost) return;
    observeHost();
    this.resources = new ResourceWatch(this);
    openLedgers.add(this);
  }

  /** `start`, for a body that may have begun I/O already. Whatever request Node has out now may be its own. */
  startLate(): void {
    this.start();
    if (hasRequests()) this.add(this, { source: 'I/O', progress: () => (hasRequests() ? 'out' : 'over') });
  }

  /** Notes a macrotask that runs on real time, before the host starts it. */
  track(task: Task): void {
    if (this.resources) this.resources.latestTask = task;
    this.add(task, { source: task.source, task, progress: () => this.progressOfTask(task) });
  }

  /** What is out now. */
  pending(): Work[] {
    // Whoever asks will set a timer to ask again, and must not end up waiting for that.
    this.resources?.disownCaller();
    const pending: Work[] = [];
    for (const [key, { operation, origin }] of this.entries) {
      const progress = operation.progress();
      if (progress === 'over') this.entries.delete(key);
      if (progress !== 'out') continue;
      const { source, task } = operation;
      pending.push({
        source,
        origin,
        callback: task?.callback,
        delay: task?.data?.delay,
        periodic: task?.data?.isPeriodic,
      });
    }
    return pending;
  }

  stop(): void {
    this.resources?.stop();
    openLedgers.delete(this);
  }

  ownsCaller(): boolean {
    return this.resources!.ownsCaller();
  }

  adoptCaller(): void {
    this.resources!.adoptCaller();
  }

  add(key: object, operation: Operation): void {
    this.sawHostWork = true;
    const origin = this.entries.get(key)?.origin ?? (this.budget.allows('budget') ? new Origin() : undefined);
    this.entries.set(key, { operation, origin });
  }

  get(key: object): Operation | undefined {
    return this.entries.get(key)?.operation;
  }

  hasOpenExchange(): boolean {
    for (const { operation } of this.entries.values())
      if (operation instanceof Exchange && operation.isOpen) return true;
    return false;
  }

  private progressOfTask(task: Task): Progress {
    if (task.state === 'notScheduled' || task.state === 'unknown') return 'over';
    if (task instanceof TimerTask) return task.keepsAlive ? 'out' : 'quiet';
    // The request on the socket knows whether it waits for the network or for the test's own server.
    return isNetworkTask(task) && this.hasOpenExchange() ? 'quiet' : 'out';
  }
}
