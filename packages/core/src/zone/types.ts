/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type --
   Specs written against zone.js's types must compile against these. */
import type { ZoneDelegate } from './delegate';
import type { Task } from './task';
import type { Zone } from './zone';

/** A value that zone.js's public types leave as `any`. */
export type Untyped = any;
/** Any function, as zone.js's public types spell it. */
export type Callback = Function;

/** A microtask runs once, a macrotask once or periodically, and an event task until it is cancelled. */
export type TaskType = 'microTask' | 'macroTask' | 'eventTask';
/** Where a task is in its life. It is `unknown` after scheduling or cancelling threw. */
export type TaskState = 'notScheduled' | 'scheduling' | 'scheduled' | 'running' | 'canceling' | 'unknown';

/** What the patch that made a task says about it. */
export interface TaskData {
  /** The task stays scheduled after it runs, until it is cancelled. */
  isPeriodic?: boolean;
  /** The task's handle can arm it again, as a Node timer's `refresh` does. */
  isRefreshable?: boolean;
  /** The milliseconds that were asked for. */
  delay?: number;
  /** The number that clears the task. */
  handleId?: number;
  /** The object that clears the task. */
  handle?: any;
  [key: string]: any;
}

/** Which kinds of task a zone and its descendants have pending, and which kind has just changed. */
export interface HasTaskState {
  /** Whether a microtask is pending. */
  microTask: boolean;
  /** Whether a macrotask is pending. */
  macroTask: boolean;
  /** Whether an event task is pending. */
  eventTask: boolean;
  /** The type whose count has just left or reached zero. */
  change: TaskType;
}

/** @internal How many promise jobs of its own zone a spec can do without hearing of. It raises `until` as it likes. */
export interface JobAllowance {
  /** How many have run unheard. */
  used: number;
  until: number;
}

/**
 * What a forked zone does differently from its parent.
 *
 * Each hook gets the parent's delegate, the zone that the spec belongs to, and the zone that the
 * operation is for. Hooks are looked up on every call, so they can be replaced after the fork.
 */
export interface ZoneSpec {
  /** The zone's name, for messages. */
  name: string;
  /** Values for `zone.get`, held by reference. */
  properties?: { [key: string]: any };
  /** @internal */
  jobAllowance?: JobAllowance;
  /** Called to make a child zone. */
  onFork?(delegate: ZoneDelegate, current: Zone, target: Zone, spec: ZoneSpec): Zone;
  /** Called once for each `wrap`. Returns the function to call in place of `callback`. */
  onIntercept?(
    delegate: ZoneDelegate,
    current: Zone,
    target: Zone,
    callback: Function,
    source: string,
  ): Function;
  /** Called for `run`, `runGuarded`, wrapped functions and promise handlers. */
  onInvoke?(
    delegate: ZoneDelegate,
    current: Zone,
    target: Zone,
    callback: Function,
    applyThis: any,
    applyArgs?: any[],
    source?: string,
  ): any;
  /** Returns `false` to swallow the error. Unhandled rejections arrive here too. */
  onHandleError?(delegate: ZoneDelegate, current: Zone, target: Zone, error: any): boolean;
  /** A hook that does not delegate takes the task over, and runs it with `task.invoke()`. */
  onScheduleTask?(delegate: ZoneDelegate, current: Zone, target: Zone, task: Task): Task;
  /** Called when a task runs. */
  onInvokeTask?(
    delegate: ZoneDelegate,
    current: Zone,
    target: Zone,
    task: Task,
    applyThis: any,
    applyArgs?: any[],
  ): any;
  /** Called when a task is cancelled. */
  onCancelTask?(delegate: ZoneDelegate, current: Zone, target: Zone, task: Task): any;
  /** Called when the count of one type of task, descendants included, leaves or reaches zero. */
  onHasTask?(delegate: ZoneDelegate, current: Zone, target: Zone, state: HasTaskState): void;
}
