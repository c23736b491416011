import type { Callback } from '@tickzone/core';
import type { Settings } from '../settings/policy';
import { foreignFrames, goBetweens, isLibrary, isWorthShowing } from './frames';

// Deep enough to get through an RxJS pipeline. A capture costs by the frames there are, not by the limit.
const DEPTH = 100;
const USER_FRAMES_SHOWN = 4;

/** Where some work was started. Capturing is eager; formatting and source-mapping wait for a report. */
export class Origin {
  declare private readonly stack?: string;
  private parsed: string[] | undefined = undefined;
  private readonly isGoBetween = goBetweens();
  private readonly cause: Origin | undefined;

  /** `cause` is where the task that is running now came from. */
  constructor(cause?: Origin) {
    // A chain of timers keeps only its start.
    this.cause = cause?.cause ?? cause;
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = DEPTH;
    if (Error.captureStackTrace) Error.captureStackTrace(this, Origin);
    else this.stack = new Error().stack;
    Error.stackTraceLimit = stackTraceLimit;
  }

  private get frames(): string[] {
    return (this.parsed ??= foreignFrames(this.stack ?? '').filter((frame) => !this.isGoBetween(frame)));
  }

  /** The frame that made the call. */
  get caller(): string {
    return this.frames[0] ?? '';
  }

  /** The frames to show: where the user's code entered a library, if it did, and then the user's own. */
  get blame(): string[] {
    const frames = this.frames.filter(isWorthShowing);
    const firstOfUser = frames.findIndex((frame) => !isLibrary(frame));
    if (firstOfUser < 0) {
      // A library re-armed itself, so the user's call is behind an earlier task.
      return [...frames.slice(0, 1), ...(this.cause?.blame.filter((frame) => !isLibrary(frame)) ?? [])];
    }
    const ofUser = frames.filter((frame) => !isLibrary(frame)).slice(0, USER_FRAMES_SHOWN);
    return firstOfUser > 0 ? [frames[firstOfUser - 1]!, ...ofUser] : ofUser;
  }
}

const FIRST_TASKS = 100;
const LATER_KINDS = 100;
const DELAYS_PER_NAME = 4;

/**
 * Decides which tasks get an origin, because a capture costs many times what a timer does. The first
 * tasks all get one. After that only a task of a new kind does, so a late leak in a busy test is still named.
 */
export class OriginBudget {
  private first = FIRST_TASKS;
  private later = LATER_KINDS;
  private delaysByName: Map<string, unknown[]> | undefined = undefined;

  allows(mode: Settings['stacks'], callback?: Callback, delay?: unknown): boolean {
    if (mode !== 'budget') return mode === 'all';
    if (this.first > 0) return this.first-- > 0;
    if (this.later === 0 || callback === undefined) return false;
    const { name } = callback;
    const delays = (this.delaysByName ??= new Map()).get(name) as unknown[] | undefined;
    if (delays === undefined) this.delaysByName.set(name, [delay]);
    else if (delays.length < DELAYS_PER_NAME && !delays.includes(delay)) delays.push(delay);
    else return false;
    return this.later-- > 0;
  }
}
