// What `async_hooks` tells of the host's work. A resource holds time until it calls back, unless it is idle in one of
// the ways that this file lists. So work that nobody here has heard of, such as a native add-on's, holds time too.
import { nodeHost, patches, Zone, type HostFunction, type Task } from '@tickzone/core';
import { MAX_HOST_DEFERRAL_MS } from '../base/limits';
import { currentClockOwner, isBackground } from '../clock/zone-keys';
import { listenFully, listenLightly, type ResourceListener } from './async-hook';
import { Http2Exchange } from './exchanges';
import { isAbandoned, isTimerOver, oneShotDelayOf } from './node-internals';
import { tap } from './observe';
import type { IoLedger, Progress } from './operation';

/**
 * These are idle, and so is every handle of the event loop's, such as a server or a file watcher. Each is either
 * only open, or part of a socket or a worker, which has a file here that says when it is busy.
 */
const IDLE = new Set([
  ...['FILEHANDLE', 'DIRHANDLE', 'DNSCHANNEL', 'HEAPSNAPSHOT', 'LOCKS', 'WORKER'],
  ...['TCPCONNECTWRAP', 'PIPECONNECTWRAP', 'WRITEWRAP', 'SHUTDOWNWRAP', 'TLSWRAP', 'JSSTREAM', 'JSUDPWRAP'],
  // An agent announces a socket that it reuses in a wrapper, which is no handle.
  ...['TCPWRAP', 'PIPEWRAP'],
  ...['HTTPCLIENTREQUEST', 'HTTPINCOMINGMESSAGE', 'HTTP2SESSION', 'HTTP2SETTINGS', 'STREAMPIPE'],
]);
/** So are the connections of Node's experimental protocols, of which nothing here can tell when they are busy. */
const IDLE_FAMILIES = /^(?:QUIC|DTLS)_/;
/** A resource that has one of these methods is idle until that is called, as is a compressor, a crypto job or a blob's reader. */
const STARTERS = ['write', 'run', 'pull'];

/** What reports call the common types. Any other goes by its own name. */
const NAMES: [type: RegExp, name: string][] = [
  [/^FSREQCALLBACK/, 'fs'],
  [/^FSREQPROMISE|^FILEHANDLE/, 'fs.promises'],
  [/^GET....INFO|^QUERYWRAP/, 'dns'],
  [/^ZLIB/, 'zlib'],
  [/^[A-Z\d]+REQUEST$/, 'crypto'],
];

/** The types of add-ons' resources that were waited for in vain. They are subscriptions, and no work. */
const subscriptions = new Set<string>();

const asyncHooks = nodeHost?.builtin('async_hooks') as typeof import('node:async_hooks');
let isLoadingAddOn = false;

/** What an add-on sets up as it loads is its plumbing. */
export function observeAddOns(): void {
  patches.shared(nodeHost!.realProcess, 'dlopen', (dlopen) => {
    return function (this: unknown, ...args) {
      isLoadingAddOn = true;
      try {
        return dlopen.apply(this, args);
      } finally {
        isLoadingAddOn = false;
      }
    };
  });
}

function progressOfTimer(timer: NodeJS.Timeout): Progress {
  if (isTimerOver(timer)) return 'over';
  return timer.hasRef() ? 'out' : 'quiet';
}

/**
 * Follows the async resources that one test makes. Work goes on for the test outside its zone too: the host works in the
 * root zone, and a driver in the zone that connected it. So what is made in a callback of the test's resources counts.
 */
export class ResourceWatch implements ResourceListener {
  /** The task that the zone saw last. While its state is `scheduling`, the host is starting it. */
  latestTask: Task | undefined = undefined;
  /** How often the host has called back for the test's work, timers aside. */
  callbacks = 0;
  /** By id, the resources in whose callbacks work is done for the test, and the epoch in which that was set off. */
  private readonly adopted = new Map<number, number>();
  /** Those of them that the host's I/O calls back. */
  private readonly ioSources = new Set<number>();
  /** Ids of the requests that have yet to call back. */
  private readonly unanswered = new Set<number>();
  private stopListening = listenLightly(this);
  private mayFollowPromises = true;

  constructor(private readonly ledger: IoLedger) {}

  /** Call once there is real work, which may go on through promises outside the test's zone. */
  followPromises(): void {
    if (!this.mayFollowPromises) return;
    this.mayFollowPromises = false;
    this.stopListening();
    this.stopListening = listenFully(this);
  }

  stop(): void {
    this.mayFollowPromises = false;
    this.stopListening();
    if (this.adopted.size > 0) this.adopted.clear();
  }

  ownsCaller(): boolean {
    const zone = Zone.current;
    return (zone !== Zone.root && this.ledger.owns(zone)) || this.isCalledOnBehalf(zone);
  }

  adopt(id = asyncHooks.executionAsyncId()): void {
    if (id <= 0) return;
    this.adopted.set(id, this.ledger.epoch);
    this.ioSources.add(id);
  }

  /** What is done on the test's behalf is as old as the work that it goes on with. */
  epochOfCaller(): number {
    const { epoch } = this.ledger;
    const zone = Zone.current;
    if (epoch === 0 || this.latestTask?.state === 'scheduling' || !this.isCalledOnBehalf(zone)) return epoch;
    return this.adopted.get(asyncHooks.executionAsyncId())!;
  }

  disownCaller(): void {
    if (this.adopted.size > 0) this.adopted.delete(asyncHooks.executionAsyncId());
  }

  /** Whether code outside the test's zone is working for it. */
  private isCalledOnBehalf(zone: Zone): boolean {
    const inRoot = zone === Zone.root;
    // Any other task than a network request stands for all the work beneath it.
    if (inRoot && this.latestTask?.state === 'scheduling') return isNetworkTask(this.latestTask);
    if (this.adopted.size === 0 || !this.adopted.has(asyncHooks.executionAsyncId())) return false;
    // A task of the test's goes to the root zone only for what is not its work.
    if (inRoot) return !Zone.currentTask || !this.ledger.drives(Zone.currentTask.zone);
    return !isBackground(zone) && !currentClockOwner() && !this.ledger.owns(zone);
  }

  before(id: number): void {
    if (!this.ioSources.has(id)) return;
    this.unanswered.delete(id);
    this.callbacks++;
  }

  init(id: number, type: string, resource: object): void {
    // Code that was only put off. Zones carry it themselves, but for the microtasks of Node's modules. This is the hot path.
    if (type === 'PROMISE' || type === 'TickObject' || resource instanceof asyncHooks.AsyncResource) {
      if (type === 'Microtask' ? this.ownsCaller() : this.isCalledOnBehalf(Zone.current))
        this.adopted.set(id, this.epochOfCaller());
      return;
    }
    if (!this.ownsCaller()) return;
    const isTimer = type === 'Timeout' || type === 'Immediate';
    this.adopted.set(id, this.epochOfCaller());
    if (!isTimer) this.ioSources.add(id);
    if (isTimer) this.watchTimer(resource as NodeJS.Timeout);
    else if (type === 'HTTP2STREAM') this.ledger.add(resource, new Http2Exchange(this.ledger, resource));
    // Bun and Deno only imitate some of Node's resources.
    else if (nodeHost!.name === 'node') this.watchNative(id, type, resource);
  }

  private watchNative(id: number, type: string, resource: object): void {
    if (!(type in asyncHooks.asyncWrapProviders)) return this.watchAddOn(id, type);
    if (IDLE.has(type) || 'hasRef' in resource || IDLE_FAMILIES.test(type)) return;
    const starter = STARTERS.find((name) => name in resource);
    if (!starter) {
      this.unanswered.add(id);
      return this.watchRequest(id, type, resource);
    }
    const start = (method: HostFunction, args: unknown[]): unknown => {
      this.unanswered.add(id);
      const outcome = method.apply(resource, args);
      // It may have called back on the spot. A synchronous crypto job returns its outcome as an array.
      if (Array.isArray(outcome)) this.unanswered.delete(id);
      else if (this.unanswered.has(id)) this.watchRequest(id, type, resource);
      return outcome;
    };
    tap(resource, starter, start);
  }

  private watchRequest(id: number, type: string, resource: object): void {
    this.ledger.add(resource, {
      get source() {
        return NAMES.find(([pattern]) => pattern.test(type))?.[1] ?? type;
      },
      endsByItself: true,
      progress: () => (this.unanswered.has(id) && !isAbandoned(type, resource) ? 'out' : 'over'),
    });
  }

  /** Node does not tell an add-on's job from a callback that it only keeps for later. */
  private watchAddOn(id: number, type: string): void {
    if (isLoadingAddOn || subscriptions.has(type)) return;
    this.unanswered.add(id);
    const progress = (): Progress => (this.unanswered.has(id) ? 'out' : 'over');
    this.ledger.addUnsure({}, `${type} of a native add-on`, progress, () => subscriptions.add(type));
  }

  private watchTimer(timer: NodeJS.Timeout): void {
    if ((oneShotDelayOf(timer) ?? Infinity) > MAX_HOST_DEFERRAL_MS) return;
    this.ledger.add(timer, { source: "a timer of the host's own", progress: () => progressOfTimer(timer) });
  }
}

/** `fetch`, the readers of its body, and XHR. */
export function isNetworkTask(task: Task): boolean {
  return typeof task.data?.url === 'string';
}
