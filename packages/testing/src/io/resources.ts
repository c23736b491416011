// What `async_hooks` tells of the host's work: requests to the thread pool, and short timers of its own.
import type { AsyncHook } from 'node:async_hooks';
import { engine, nodeHost, Zone, type HostFunction, type Task } from '@tickzone/core';
import { Http2Exchange } from './exchanges';
import { isAbandoned, isTimerOver, oneShotDelayOf } from './node-internals';
import type { IoLedger, Progress } from './operation';

/** Resources that call back once, by type. */
const REQUEST_SOURCES: Record<string, string | undefined> = {
  FSREQCALLBACK: 'fs',
  FSREQPROMISE: 'fs.promises',
  FILEHANDLECLOSEREQ: 'fs.promises',
  GETADDRINFOREQWRAP: 'dns.lookup',
  GETNAMEINFOREQWRAP: 'dns.lookupService',
  QUERYWRAP: 'dns.resolve',
  UDPSENDWRAP: 'dgram.send',
};

/** jsdom defers its events by a zero delay. A longer timer of the host's is a timeout, which nothing waits for. */
const MAX_DEFERRAL_MS = 1;

function progressOfTimer(timer: NodeJS.Timeout): Progress {
  if (isTimerOver(timer)) return 'over';
  return timer.hasRef() ? 'out' : 'quiet';
}

/** Calls `observer` with the result of each call of a native resource's method. */
function tap(resource: object, name: string, observer: (result: unknown) => void): void {
  const method = (resource as Record<string, HostFunction | undefined>)[name];
  if (!method) return;
  function value(this: unknown, ...args: unknown[]): unknown {
    const result = method!.apply(this, args);
    observer(result);
    return result;
  }
  Object.defineProperty(resource, name, { value, configurable: true, writable: true });
}

/**
 * Follows the async resources that one test makes. The host does much of its work in the root zone, so what
 * it makes there in a callback of the test's resources, or while it starts one of the test's requests, counts too.
 */
export class ResourceWatch {
  /** The task that the zone saw last. While its state is `scheduling`, the host is starting it. */
  latestTask: Task | undefined = undefined;
  private readonly asyncHooks = nodeHost!.builtin('async_hooks');
  /** Ids of the resources in whose callbacks the host works for the test. */
  private readonly hostWork = new Set<number>();
  /** Ids of the requests that have yet to call back. */
  private readonly unanswered = new Set<number>();
  private readonly hook: AsyncHook;

  constructor(private readonly ledger: IoLedger) {
    this.hook = this.asyncHooks.createHook({
      init: (id, type, _, resource) => this.init(id, type, resource),
      before: (id) => void (this.unanswered.size > 0 && this.unanswered.delete(id)),
    });
    engine.hideAsyncIds();
    this.hook.enable();
  }

  stop(): void {
    this.hook.disable();
    this.hostWork.clear();
  }

  ownsCaller(): boolean {
    if (Zone.current !== Zone.root) return this.ledger.owns(Zone.current);
    // Any other task than a network request stands for all the work beneath it.
    if (this.latestTask?.state === 'scheduling') return isNetworkTask(this.latestTask);
    return (
      this.hostWork.size > 0 && !Zone.currentTask && this.hostWork.has(this.asyncHooks.executionAsyncId())
    );
  }

  adoptCaller(): void {
    this.hostWork.add(this.asyncHooks.executionAsyncId());
  }

  disownCaller(): void {
    this.hostWork.delete(this.asyncHooks.executionAsyncId());
  }

  private init(id: number, type: string, resource: object): void {
    const inRoot = Zone.current === Zone.root;
    // Zones carry these themselves. This is the hot path.
    if (!inRoot && (type === 'PROMISE' || type === 'TickObject')) return;
    if (!this.ownsCaller()) return;

    const source = REQUEST_SOURCES[type];
    const isTimer = type === 'Timeout' || type === 'Immediate';
    if (inRoot || source || isTimer) this.hostWork.add(id);
    const watchAs = (name: string): void => this.watchRequest(id, type, resource, name);
    if (isTimer) this.watchTimer(resource as NodeJS.Timeout);
    else if (type === 'HTTP2STREAM') this.ledger.add(resource, new Http2Exchange(this.ledger, resource));
    else if (type === 'ZLIB') tap(resource, 'write', () => watchAs('zlib'));
    else if (source) watchAs(source);
    // A synchronous crypto job is a resource too, and returns its outcome as an array.
    else if (type.endsWith('REQUEST'))
      tap(resource, 'run', (outcome) => Array.isArray(outcome) || watchAs('crypto'));
  }

  private watchRequest(id: number, type: string, resource: object, source: string): void {
    const isOut = (): boolean => this.unanswered.has(id) && !isAbandoned(type, resource);
    this.unanswered.add(id);
    this.ledger.add(resource, { source, progress: () => (isOut() ? 'out' : 'over') });
  }

  private watchTimer(timer: NodeJS.Timeout): void {
    if ((oneShotDelayOf(timer) ?? Infinity) > MAX_DEFERRAL_MS) return;
    this.ledger.add(timer, { source: "a timer of the host's own", progress: () => progressOfTimer(timer) });
  }
}

/** `fetch`, the readers of its body, and XHR. */
export function isNetworkTask(task: Task): boolean {
  return typeof task.data?.url === 'string';
}
