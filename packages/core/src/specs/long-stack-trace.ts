import { rejectionWatch } from '../microtasks/rejections';
import { context } from '../zone/context';
import { hostTime } from '../zone/host-time';
import type { Task } from '../zone/task';
import type { ZoneSpec } from '../zone/types';
import { Zone } from '../zone/zone';

/** The type of `longStackTraceZoneSpec`. */
export interface LongStackTraceZoneSpec extends ZoneSpec {
  /** How many tasks back a stack reaches. */
  longStackTraceLimit: number;
  /** The error's stack, with the places that scheduled its task where they are known. */
  getLongStackTrace(error: Error | undefined): string | undefined;
}

interface Origin {
  /** Its `stack` is formatted only when read. */
  readonly location: Error;
  readonly time: number;
}

/** Where each task was scheduled, then where the task that scheduled it was, and so on. */
const originsOfTask = new WeakMap<Task, Origin[]>();
const originsOfError = new WeakMap<object, Origin[]>();
const lengthened = new WeakSet<object>();

function currentOrigins(): Origin[] {
  return (context.task && originsOfTask.get(context.task)) ?? [];
}

function hasStack(error: unknown): error is Error {
  return typeof error === 'object' && typeof (error as Error | null)?.stack === 'string';
}

/** The first task that an error comes out of is the one that threw it. */
function noteOrigins(error: unknown): void {
  const origins = currentOrigins();
  if (origins.length > 0 && hasStack(error) && !originsOfError.has(error)) originsOfError.set(error, origins);
}

function longStackOf(error: Error): string | undefined {
  const origins = originsOfError.get(error);
  if (!origins || lengthened.has(error)) return error.stack;
  const lines = [error.stack];
  let later = hostTime.wallNow();
  for (const { location, time } of origins) {
    // Shaped like a frame, so that tools which parse stacks keep it.
    const heading = `Elapsed ${later - time} ms; At: ${new Date(time).toString()}`.replace(/\W/g, '_');
    lines.push(`    at ____________________${heading}`, (location.stack ?? '').replace(/^Error.*\n/, ''));
    later = time;
  }
  return lines.join('\n');
}

/** Returns whether it could: an error may be frozen, or have a setter that throws. */
function trySet(error: object, key: string, value: unknown): boolean {
  try {
    return Reflect.set(error, key, value);
  } catch {
    return false;
  }
}

/** Adds to the stack of each uncaught error the places that scheduled its task, and the tasks before that. */
export const longStackTraceZoneSpec: LongStackTraceZoneSpec = {
  name: 'long-stack-trace',
  longStackTraceLimit: 10,

  getLongStackTrace: (error) => (error ? longStackOf(error) : undefined),

  onScheduleTask(delegate, _current, target, task) {
    if (Error.stackTraceLimit !== 0) {
      // A rejection that is handled never reaches a hook.
      rejectionWatch.listener = noteOrigins;
      const location = new Error();
      Error.captureStackTrace?.(location, Zone.prototype.scheduleTask);
      const origins = [{ location, time: hostTime.wallNow() }, ...currentOrigins()];
      originsOfTask.set(task, origins.slice(0, this.longStackTraceLimit));
    }
    return delegate.scheduleTask(target, task);
  },

  // What a promise reaction throws reaches `onHandleError` only after its task has ended.
  onInvoke(delegate, _current, target, callback, applyThis, applyArgs, source) {
    try {
      return delegate.invoke(target, callback, applyThis, applyArgs, source);
    } catch (error) {
      noteOrigins(error);
      throw error;
    }
  },

  onHandleError(delegate, _current, target, error) {
    noteOrigins(error);
    if (Error.stackTraceLimit !== 0 && originsOfError.has(error)) {
      const stack = longStackOf(error);
      if (trySet(error, 'stack', stack)) lengthened.add(error);
      trySet(error, 'longStack', stack);
    }
    return delegate.handleError(target, error);
  },
};
