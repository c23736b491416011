import { context } from './context';
import type { Callback, TaskData, TaskState, TaskType, Untyped } from './types';
import type { Zone } from './zone';

let invocationDepth = 0;
let afterOutermostTask: (() => void) | undefined;

/** Sets what happens when a task that the host invoked ends with no other task beneath it. */
export function setAfterOutermostTask(action: (() => void) | undefined): void {
  afterOutermostTask = action;
}

/** A unit of asynchronous work that a zone can watch, take over or cancel. */
export class Task {
  /** Whether it is a microtask, a macrotask or an event task. */
  readonly type: TaskType;
  /** The API that made it, such as `setTimeout`. */
  source: string;
  /** The function that it runs. */
  callback: Callback;
  /** Details, such as a timer's delay. */
  data?: TaskData;
  /** Hands the task to the host. */
  scheduleFn?: (task: Task) => void;
  /** Takes the task back from the host. */
  cancelFn?: (task: Task) => void;
  /** Where the task is in its life. */
  state: TaskState = 'notScheduled';
  /** The zone that scheduled it, and in which it runs. */
  readonly zone: Zone = null as unknown as Zone;
  /** How often it has run. It is negative once the task is cancelled. */
  runCount = 0;
  /** @internal The outermost zone that saw the task scheduled. Zones beyond it do not count it. */
  countedUpTo: Zone | undefined = undefined;
  /** @internal Whatever the spec that answers for the task wants to find again. */
  claim: unknown = undefined;
  /** @internal */
  declare private boundInvoke?: Callback;

  /** @internal */
  constructor(
    type: TaskType,
    source: string,
    callback: Callback,
    data?: TaskData,
    scheduleFn?: (task: Task) => void,
    cancelFn?: (task: Task) => void,
  ) {
    if (!callback) throw new Error('callback is not defined');
    this.type = type;
    this.source = source;
    this.callback = callback;
    this.data = data;
    this.scheduleFn = scheduleFn;
    this.cancelFn = cancelFn;
  }

  /** Runs the task in its zone, passing on `this` and the arguments. Safe to hand to the host unbound. */
  get invoke(): Callback {
    return (this.boundInvoke ??= bindInvoke(this));
  }

  set invoke(replacement: Callback) {
    this.boundInvoke = replacement;
  }

  /** From `onScheduleTask`: withdraws the request, so that the task can be scheduled in another zone. */
  cancelScheduleRequest(): void {
    this.transition('notScheduled', 'scheduling');
  }

  /** A timer's numeric id, where it has one. */
  toString(): string {
    return this.data?.handleId === undefined ? '[object Object]' : String(this.data.handleId);
  }

  /** @internal */
  toJSON(): object {
    const { type, state, source, runCount } = this;
    return { type, state, source, zone: this.zone?.name, runCount };
  }

  /** @internal */
  transition(to: TaskState, from: TaskState, orFrom?: TaskState): void {
    if (this.state !== from && this.state !== orFrom) {
      const expected = orFrom ? `'${from}' or '${orFrom}'` : `'${from}'`;
      throw new Error(
        `${this.type} '${this.source}': can not transition to '${to}', expecting state ${expected}, was '${this.state}'.`,
      );
    }
    this.state = to;
  }

  /** @internal Whether to run a task that is not scheduled is an error, rather than a call that came too late. */
  get mustBeScheduled(): boolean {
    return false;
  }

  /** @internal Whether an error that the task throws to the host would reach nobody. */
  get hostDropsErrors(): boolean {
    return false;
  }

  /** @internal What the root does with a task that has no `scheduleFn`. */
  scheduleOnHost(): void {
    throw new Error('Task is missing scheduleFn.');
  }

  /** @internal Called once the task has run for the last time, or was cancelled. */
  ended(): void {}
}

/** A task that runs once, before any macrotask. */
export type MicroTask = Task & { readonly type: 'microTask' };
/** A timer or a request: it runs once or periodically, and can be cancelled. */
export type MacroTask = Task & { readonly type: 'macroTask' };
/** A listener: it runs any number of times, until it is cancelled. */
export type EventTask = Task & { readonly type: 'eventTask' };

/** Whether the task stays scheduled after it runs. */
export function isRepeating(task: Task): boolean {
  return task.type === 'eventTask' || (task.type === 'macroTask' && !!task.data?.isPeriodic);
}

/** `task.invoke`, without making a function for it. */
export function invokeTask(task: Task, applyThis?: unknown, applyArgs?: unknown[]): Untyped {
  invocationDepth++;
  try {
    task.runCount++;
    return task.zone.runTask(task, applyThis, applyArgs);
  } finally {
    endInvocation();
  }
}

/** A callback that runs without a task, and can make one for whoever asks for the current task. */
export interface LightCall {
  readonly zone: Zone;
  readonly callback: Callback;
  toTask(): Task;
}

/** The current task during a `LightCall`, until somebody asks for it. */
const UNMADE = new Task('eventTask', 'unmade', () => {});
let lightCall: LightCall | undefined;

/** The task that is running. */
export function currentTask(): Task | null {
  if (context.task === UNMADE) (context.task = lightCall!.toTask()).state = 'running';
  return context.task;
}

/** `invokeTask` past every hook but `onHandleError`. `caller` is the current zone. */
export function invokeLightly(
  call: LightCall,
  caller: Zone,
  applyThis: unknown,
  applyArgs: unknown[],
): unknown {
  const outerTask = context.task;
  const outerCall = lightCall;
  const { zone } = call;
  if (zone !== caller) context.zone = zone;
  context.task = UNMADE;
  lightCall = call;
  invocationDepth++;
  try {
    return Reflect.apply(call.callback, applyThis, applyArgs);
  } catch (error) {
    if (zone.delegate.handleError(zone, error)) throw error;
    return undefined;
  } finally {
    if (zone !== caller) context.zone = caller;
    context.task = outerTask;
    lightCall = outerCall;
    endInvocation();
  }
}

function endInvocation(): void {
  try {
    if (invocationDepth === 1) afterOutermostTask?.();
  } finally {
    invocationDepth--;
  }
}

function bindInvoke(task: Task): Callback {
  return function (this: unknown, ...args: unknown[]): unknown {
    return invokeTask(task, this, args);
  };
}
