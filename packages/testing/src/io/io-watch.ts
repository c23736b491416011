import { nodeHost, patches, TimerTask, type Task, type Zone } from '@tickzone/core';
import { DEFAULT_TIMEOUT_MS, UNLIMITED_TIMEOUT_MS, UNSURE_SHARE, UNWATCHED_REQUEST_MS } from '../base/limits';
import { Origin } from '../reports/origin';
import { OriginBudget } from '../reports/origin-budget';
import { leftBehindNote, warnOfUnendingWork } from '../reports/real-work';
import type { Work } from '../reports/work-list';
import { isHookOff } from './async-hook';
import { followChannels } from './channels';
import { observeChildren } from './children';
import { Exchange, Http2Exchange, observeExchanges } from './exchanges';
import { observeMessages } from './messages';
import { holdsTime, openLedgers, type IoLedger, type Operation, type Progress } from './operation';
import { forgetSockets } from './peers';
import { observeWebAssembly } from './promised-calls';
import { hasRequests } from './requests';
import { isNetworkTask, observeAddOns, ResourceWatch } from './resources';
import { Silence } from './silence';
import { observeSockets } from './sockets';
import { observeUndici } from './undici';

type ZoneTest = (zone: Zone) => boolean;

interface Entry {
  readonly key: object;
  operation: Operation;
  readonly origin: Origin | undefined;
  /** The epoch in which it was set off, or last given more to do. */
  epoch: number;
  list: Set<Entry> | undefined;
}

let observing = false;

/** Not at start-up, which files that never ask for a clock would pay for. */
function observeHost(): void {
  if (observing) return isHookOff() ? followChannels() : undefined;
  observing = true;
  observeSockets();
  observeExchanges();
  observeUndici();
  observeChildren();
  observeMessages();
  observeWebAssembly();
  observeAddOns();
  // A test that the runner gave up on never stops its watch.
  patches.onUninstall(() => openLedgers.forEach((ledger) => ledger.stop()));
}

function move(entry: Entry, list: Set<Entry> | undefined): void {
  if (entry.list === list) return;
  entry.list?.delete(entry);
  entry.list = list?.add(entry);
}

function workOf({ operation: { source, task }, origin }: Entry): Work {
  return {
    source,
    origin,
    callback: task?.callback,
    delay: task?.data?.delay,
    periodic: task?.data?.isPeriodic,
  };
}

function progressOfTask(task: Task): Progress {
  if (task.state === 'notScheduled' || task.state === 'unknown') return 'over';
  if (task instanceof TimerTask) return task.keepsAlive ? 'out' : 'quiet';
  // The request on the socket knows whether it waits for the network or for the test's own server.
  return isNetworkTask(task) ? 'queued' : 'out';
}

/** Knows which real work that a test started is still out. `docs/async-io.md` says what counts. */
export class IoWatch implements IoLedger {
  /** Whether the test has used anything of the host's beyond timers and microtasks. */
  sawHostWork = false;
  sawHttp2 = false;
  epoch = 0;
  jumps = 0;
  awaitedInRealTime = 0;
  /** The sources of the work that an advance of the running step has waited for in vain. */
  readonly silentPeers = new Set<string>();
  /** The latest synchronous advance, and the epoch that began when it ended. */
  private lastSyncAdvance: { caller: string | undefined; end: number } | undefined = undefined;
  /** Warnings about work that is no longer waited for. They are due if time then jumps. */
  private readonly warningsOnJump: (() => void)[] = [];
  /** The latest epoch of any entry. */
  private lastEpoch = 0;
  private renewals = 0;
  private readonly entries = new WeakMap<object, Entry>();
  /** A look asks these lists in their order, and gets to the later ones only if nothing is out. See `Progress`. */
  private readonly active = new Set<Entry>();
  private readonly calm = new Set<Entry>();
  private readonly queued = new Set<Entry>();
  private readonly exchanges = new Set<Exchange>();
  private readonly budget = new OriginBudget();
  private resources: ResourceWatch | undefined = undefined;

  /**
   * `owns` tells the zones whose I/O is waited for, and `drives` those whose timers the waiting test runs itself.
   * `timeLimit` gives the real milliseconds that the runner allows the test.
   */
  constructor(
    readonly owns: ZoneTest,
    readonly drives: ZoneTest = owns,
    private readonly timeLimit = (): number | undefined => undefined,
  ) {}

  patience(): number {
    const limit = this.timeLimit() ?? DEFAULT_TIMEOUT_MS;
    return (limit === Infinity ? UNLIMITED_TIMEOUT_MS : limit) * UNSURE_SHARE;
  }

  /** Begins to watch for I/O that is no task of any zone. Calling it again does nothing. */
  start(): void {
    if (this.resources || !nodeHost) return;
    observeHost();
    this.resources = new ResourceWatch(this);
    openLedgers.add(this);
  }

  /** Gives a moment to the requests that Node has out already. The test may wait for one that a plain hook has made. */
  adoptEarlierRequests(): void {
    if (!hasRequests()) return;
    const silence = new Silence();
    const progress = (): Progress =>
      hasRequests() && !silence.hasLasted(UNWATCHED_REQUEST_MS) ? 'lingering' : 'over';
    this.add(this, { source: 'I/O from before the test', progress });
  }

  stop(): void {
    this.resources?.stop();
    if (openLedgers.delete(this) && openLedgers.size === 0) forgetSockets();
  }

  /** Notes a macrotask that runs on real time, before the host starts it. */
  track(task: Task): void {
    if (this.resources) this.resources.latestTask = task;
    const endsByItself = !(task instanceof TimerTask || isNetworkTask(task));
    this.add(task, { source: task.source, task, endsByItself, progress: () => progressOfTask(task) });
  }

  /** Begins an epoch, and gives its number. With that as `since`, a question leaves out what was set off before. */
  beginEpoch(): number {
    return ++this.epoch;
  }

  /** Whether any real work has been set off `since`, out or not. */
  hasStarted(since: number): boolean {
    return this.sawHostWork && this.lastEpoch >= since;
  }

  /** What is out now. */
  pending(since = 0): Work[] {
    const pending: Work[] = [];
    this.look(since, (entry) => (pending.push(workOf(entry)), false));
    return pending;
  }

  /** Whether anything that `counts` is out. It stops at the first, so that a wait costs the same for any amount of work. */
  isBusy(counts: (operation: Operation, progress: Progress) => boolean, since = 0): boolean {
    let isBusy = false;
    this.look(since, ({ operation }, progress) => {
      if (!counts(operation, progress)) return false;
      isBusy = true;
      // Asking starts an operation's stretch of real time, and those have to run side by side.
      return progress !== 'lingering';
    });
    return isBusy;
  }

  /** Whether any operation that `counts` was quiet or lingering at the last look. */
  hasQuiet(counts: (operation: Operation) => boolean): boolean {
    return [...this.calm].some(({ operation }) => counts(operation));
  }

  /** Call when time moves on because nothing is out. */
  noteJump(): void {
    this.jumps++;
    while (this.warningsOnJump.length > 0) this.warningsOnJump.shift()!();
  }

  /** Call at the end of an advance that cannot wait. */
  noteSyncAdvance(caller: string | undefined): void {
    if (this.active.size + this.calm.size + this.queued.size > 0)
      this.lastSyncAdvance = { caller, end: this.beginEpoch() };
  }

  /** What to add to an error of the test, if the latest such advance left work behind that is still out. */
  describeLeftBehind(): string | undefined {
    if (!this.lastSyncAdvance) return undefined;
    const { caller, end } = this.lastSyncAdvance;
    const left: Work[] = [];
    this.look(0, (entry) => {
      if (entry.epoch < end && entry.key !== this && holdsTime(entry.operation)) left.push(workOf(entry));
      return false;
    });
    return left.length > 0 ? leftBehindNote(caller, left) : undefined;
  }

  /** Grows with each sign of life from the test's real work. */
  get signs(): number {
    return this.renewals + (this.resources?.callbacks ?? 0);
  }

  ownsCaller(): boolean {
    return this.resources!.ownsCaller();
  }

  adopt(asyncId?: number): void {
    this.resources!.adopt(asyncId);
  }

  add(key: object, operation: Operation): void {
    this.sawHostWork = true;
    this.sawHttp2 ||= operation instanceof Http2Exchange;
    this.resources?.followPromises();
    const known = this.entries.get(key);
    if (known) known.operation = operation;
    else {
      const origin = this.budget.allows('budget') ? new Origin() : undefined;
      this.entries.set(key, { key, operation, origin, epoch: 0, list: undefined });
    }
    this.renew(key);
  }

  addUnsure(key: object, source: string, ownProgress: () => Progress, onGivingUp?: () => void): void {
    const silence = new Silence();
    const progress = (): Progress => {
      const [own, ms] = [ownProgress(), this.patience()];
      if (own !== 'out') return own;
      if (!silence.hasLasted(ms)) return 'lingering';
      const work = this.describe(key)!;
      this.warningsOnJump.push(() => ownProgress() === 'out' && warnOfUnendingWork(work, ms));
      onGivingUp?.();
      return 'over';
    };
    this.add(key, { source, progress });
  }

  get(key: object): Operation | undefined {
    return this.entries.get(key)?.operation;
  }

  describe(key: object): Work | undefined {
    const entry = this.entries.get(key);
    return entry && workOf(entry);
  }

  renew(key: object): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    // `fetch` makes its request some turns after the call, and that may never be answered. Other later steps end by themselves.
    entry.epoch =
      entry.operation instanceof Exchange ? (this.resources?.epochOfCaller() ?? this.epoch) : this.epoch;
    this.lastEpoch = Math.max(this.lastEpoch, entry.epoch);
    this.renewals++;
    this.wake(key);
  }

  wake(key: object): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    move(entry, this.active);
    if (entry.operation instanceof Exchange) this.exchanges.add(entry.operation);
  }

  /** Calls `onOut` for each operation that is out and has started `since`, until that returns `true`. */
  private look(since: number, onOut: (entry: Entry, progress: Progress) => boolean): void {
    // Whoever asks will set a timer to ask again, and must not end up waiting for that.
    this.resources?.disownCaller();
    const ask = (list: Set<Entry>, ...outAs: Progress[]): boolean => {
      for (const entry of list) {
        if (entry.epoch < since) continue;
        const progress = entry.operation.progress();
        this.file(entry, progress);
        if (outAs.includes(progress) && onOut(entry, progress)) return true;
      }
      return false;
    };
    if (ask(this.active, 'out') || ask(this.calm, 'out', 'lingering')) return;
    if (!this.hasOpenExchange()) ask(this.queued, 'out', 'queued');
  }

  private file(entry: Entry, progress: Progress): void {
    if (progress === 'out') move(entry, this.active);
    else if (progress === 'lingering' || progress === 'quiet') move(entry, this.calm);
    else move(entry, progress === 'queued' ? this.queued : undefined);
    if (progress === 'over') this.entries.delete(entry.key);
  }

  /** Whether a request is on a socket now. */
  private hasOpenExchange(): boolean {
    for (const exchange of this.exchanges) {
      if (exchange.isOpen) return true;
      // One that gets its socket later is woken.
      this.exchanges.delete(exchange);
    }
    return false;
  }
}
