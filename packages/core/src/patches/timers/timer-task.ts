import type { HostFunction } from '../../host/patch-table';
import { inRootZone } from '../../zone/context';
import { invokeTask, Task } from '../../zone/task';
import type { Callback, TaskData } from '../../zone/types';

/** One of the host's pairs of functions that set and clear a timer. */
export interface TimerKind {
  /** The name of the function that sets it. */
  readonly source: string;
  readonly periodic: boolean;
  /** Whether the second argument is a delay. */
  readonly delayed: boolean;
  readonly set: HostFunction;
  readonly clear: HostFunction;
  /** Pending tasks by numeric id, shared by the kinds that can clear each other. */
  readonly byId: Map<number, TimerTask>;
  /** Whether the host returns objects, as Node does, rather than numbers. */
  hasObjectHandles(): boolean;
  /** Has the host give whatever warning it has for a timer with this delay. */
  warnOf(delay: unknown): void;
}

export interface TimerData extends TaskData {
  /** What came after the callback and the delay. */
  extraArgs: unknown[];
}

/** A timeout, interval, immediate, animation frame or idle callback. */
export class TimerTask extends Task {
  /**
   * A spec that takes a timer over may leave a step here, such as recording the caller's stack. It runs as `setTimeout`
   * returns, where the stack has the fewest frames of ours. It is no field of the task, as few tasks have one.
   */
  static readonly afterSet: { task?: TimerTask; step?: (task: TimerTask) => void } = {
    task: undefined,
    step: undefined,
  };
  declare data: TimerData;
  /** What the host returned, if the task reached it. */
  declare hostHandle?: unknown;

  constructor(
    readonly kind: TimerKind,
    callback: Callback,
    data: TimerData,
  ) {
    super('macroTask', kind.source, callback, data, setOnHost, clearOnHost);
  }

  /** Whether the timer has yet to fire, or is an interval that has not been cleared. */
  get isPending(): boolean {
    if (this.state !== 'scheduled' && this.state !== 'running') return false;
    // A `clearTimeout` that was taken before the patch goes past the zone, but leaves this mark.
    return !(this.hostHandle as { _destroyed?: boolean } | undefined)?._destroyed;
  }

  /** Whether the timer would keep Node running: it is pending and nobody has called `unref`. */
  get keepsAlive(): boolean {
    return this.isPending && ((this.data.handle as { hasRef?(): boolean } | undefined)?.hasRef?.() ?? true);
  }

  /** @internal */
  override ended(): void {
    const id = this.data.handleId;
    if (id !== undefined && this.kind.byId.get(id) === this) this.kind.byId.delete(id);
  }
}

/** Node's own handles, and the task that each stands for now. `refresh` replaces the task. */
export const taskByHostHandle = new WeakMap<object, TimerTask>();

function setOnHost(task: Task): void {
  const timer = task as TimerTask;
  const { kind, data } = timer;
  if (timer.hostHandle !== undefined) {
    (Object.getPrototypeOf(timer.hostHandle) as NodeJS.Timeout).refresh.call(timer.hostHandle);
    return;
  }
  function fire(this: unknown, ...args: unknown[]): void {
    invokeTask(taskByHostHandle.get(handle as object) ?? timer, data.handle ?? this, args);
  }
  const args = kind.delayed ? [fire, data.delay, ...data.extraArgs] : [fire, ...data.extraArgs];
  // `fire` keeps its own reference, because `refresh` takes the handle away from this task.
  const handle = (timer.hostHandle = inRootZone(() => kind.set.apply(globalThis, args)));
}

function clearOnHost(task: Task): void {
  const { kind, hostHandle } = task as TimerTask;
  if (hostHandle !== undefined) kind.clear.call(globalThis, hostHandle);
}
