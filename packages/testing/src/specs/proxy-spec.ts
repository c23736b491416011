import {
  engine,
  Zone,
  type Callback,
  type HasTaskState,
  type JobAllowance,
  type Task,
  type Untyped,
  type ZoneDelegate,
  type ZoneSpec,
} from '@tickzone/core';
import { ABANDONED, LEFT_RUNNING } from '../clock/left-running';
import { misuse } from '../reports/misuse';

/**
 * A spec whose behaviour can be swapped after the fork. Zones that descend from it, such as an
 * `NgZone` made in a `beforeEach`, come under whichever spec is its delegate at the time.
 */
export class ProxyZoneSpec implements ZoneSpec {
  readonly name: string = 'ProxyZone';
  readonly properties: Record<string, Untyped> = { ProxyZoneSpec: this };
  /** What `onHasTask` last heard. */
  lastTaskState: HasTaskState | null = null;
  /** @internal The delegate's. */
  jobAllowance: JobAllowance | undefined = undefined;
  private ownZone: Zone | undefined = undefined;
  private delegateSpec: ZoneSpec | null = null;
  /** A new delegate has missed the news that tasks are pending. */
  private delegateIsBehind = false;

  constructor(private readonly defaultDelegate: ZoneSpec | null = null) {
    if (defaultDelegate) this.setDelegate(defaultDelegate);
  }

  /** The proxy of the current zone. */
  static get(): ProxyZoneSpec | undefined {
    return Zone.current.get('ProxyZoneSpec');
  }

  /** Whether the current zone has a proxy. */
  static isLoaded(): boolean {
    return ProxyZoneSpec.get() instanceof ProxyZoneSpec;
  }

  /** The proxy of the current zone. Throws if there is none. */
  static assertPresent(): ProxyZoneSpec {
    const proxy = ProxyZoneSpec.get();
    if (proxy) return proxy;
    throw misuse(
      "Expected to be running in 'ProxyZone', but it was not found. " +
        "Add Tickzone's set-up file to the runner, or wrap the function in withProxyZone().",
    );
  }

  /** @internal Forks the proxy's one zone. Its promises cost little while no delegate has to hear of their jobs. */
  forkFrom(parent: Zone): Zone {
    this.ownZone = parent.fork(this);
    engine.setDormant(this.ownZone, true);
    return this.ownZone;
  }

  /** The spec that is in charge now. */
  getDelegate(): ZoneSpec | null {
    return this.delegateSpec;
  }

  /** Puts `spec`, with its hooks and properties, in charge. */
  setDelegate(spec: ZoneSpec | null): void {
    engine.promoteLightJobs();
    // The specs of a test that has ended see only to its timers.
    if (this.ownZone) engine.setDormant(this.ownZone, !spec || spec === LEFT_RUNNING || spec === ABANDONED);
    this.jobAllowance = spec?.jobAllowance;
    for (const key in this.delegateSpec?.properties) delete this.properties[key];
    this.delegateSpec = spec;
    for (const key in spec?.properties) this.properties[key] = spec.properties[key];
    this.delegateIsBehind = Boolean(this.lastTaskState?.macroTask || this.lastTaskState?.microTask);
  }

  /** Goes back to the delegate that the constructor was given. */
  resetDelegate(): void {
    this.setDelegate(this.defaultDelegate);
  }

  onFork(delegate: ZoneDelegate, current: Zone, target: Zone, spec: ZoneSpec): Zone {
    const own = this.delegateSpec;
    return own?.onFork ? own.onFork(delegate, current, target, spec) : delegate.fork(target, spec);
  }

  onIntercept(
    delegate: ZoneDelegate,
    current: Zone,
    target: Zone,
    callback: Callback,
    source: string,
  ): Callback {
    const own = this.delegateSpec;
    if (own?.onIntercept) return own.onIntercept(delegate, current, target, callback, source);
    return delegate.intercept(target, callback, source);
  }

  onInvoke(
    delegate: ZoneDelegate,
    current: Zone,
    target: Zone,
    callback: Callback,
    applyThis: Untyped,
    applyArgs?: Untyped[],
    source?: string,
  ): Untyped {
    const own = this.catchUp(delegate, current);
    if (own?.onInvoke) return own.onInvoke(delegate, current, target, callback, applyThis, applyArgs, source);
    return delegate.invoke(target, callback, applyThis, applyArgs, source);
  }

  onHandleError(delegate: ZoneDelegate, current: Zone, target: Zone, error: Untyped): boolean {
    const own = this.delegateSpec;
    return own?.onHandleError
      ? own.onHandleError(delegate, current, target, error)
      : delegate.handleError(target, error);
  }

  onScheduleTask(delegate: ZoneDelegate, current: Zone, target: Zone, task: Task): Task {
    const own = this.delegateSpec;
    return own?.onScheduleTask
      ? own.onScheduleTask(delegate, current, target, task)
      : delegate.scheduleTask(target, task);
  }

  onInvokeTask(
    delegate: ZoneDelegate,
    current: Zone,
    target: Zone,
    task: Task,
    applyThis: Untyped,
    applyArgs?: Untyped[],
  ): Untyped {
    const own = this.catchUp(delegate, current);
    if (own?.onInvokeTask) return own.onInvokeTask(delegate, current, target, task, applyThis, applyArgs);
    return delegate.invokeTask(target, task, applyThis, applyArgs);
  }

  onCancelTask(delegate: ZoneDelegate, current: Zone, target: Zone, task: Task): Untyped {
    const own = this.delegateSpec;
    return own?.onCancelTask
      ? own.onCancelTask(delegate, current, target, task)
      : delegate.cancelTask(target, task);
  }

  onHasTask(delegate: ZoneDelegate, current: Zone, target: Zone, state: HasTaskState): void {
    this.lastTaskState = state;
    this.delegateIsBehind = false;
    const own = this.delegateSpec;
    if (own?.onHasTask) own.onHasTask(delegate, current, target, state);
    else delegate.hasTask(target, state);
  }

  private catchUp(delegate: ZoneDelegate, current: Zone): ZoneSpec | null {
    if (this.delegateIsBehind) {
      this.delegateIsBehind = false;
      this.delegateSpec?.onHasTask?.(delegate, current, current, this.lastTaskState!);
    }
    return this.delegateSpec;
  }
}

let sharedZone: Zone | undefined;

/** Returns a function that runs `fn` in a proxy zone: the current one, or else one that all such functions share. */
export function withProxyZone<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  return function (this: This, ...args: Args): Result {
    if (ProxyZoneSpec.get()) return fn.apply(this, args);
    return (sharedZone ??= Zone.root.fork(new ProxyZoneSpec())).run(fn, this, args);
  };
}
