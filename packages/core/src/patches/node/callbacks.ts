import type { HostFunction } from '../../host/patch-table';
import { patchShared } from '../../host/shared';
import { context, inRootZone, withZone } from '../../zone/context';
import { invokeTask, Task } from '../../zone/task';
import type { Callback } from '../../zone/types';
import type { Zone } from '../../zone/zone';

function callbackIndex(args: unknown[]): number {
  if (context.zone === context.root) return -1;
  let index = args.length - 1;
  while (index >= 0 && typeof args[index] !== 'function') index--;
  return index;
}

function callAsMacrotask(
  source: string,
  original: HostFunction,
  target: unknown,
  args: unknown[],
  index: number,
): unknown {
  const callback = args[index] as HostFunction;
  let result: unknown;
  let thrown: { error: unknown } | undefined;
  let answeredAtOnce = false;

  const task: Task = new Task('macroTask', source, callback, { target, args }, () => {
    const hostArgs = args.with(index, function (this: unknown, ...results: unknown[]) {
      if (task.state !== 'scheduling') return invokeTask(task, this, results);
      answeredAtOnce = true;
      return task.zone.run(callback, this, results, source);
    });
    try {
      // In the root zone, or the `open`, `write` and `close` inside a `writeFile` would be tasks too.
      result = inRootZone(() => original.apply(target, hostArgs));
    } catch (error) {
      // A bad argument is the caller's error. Thrown from here, it would go to `onHandleError` as well.
      thrown = { error };
    }
  });
  context.zone.scheduleTask(task);

  if (thrown || answeredAtOnce) {
    task.cancelFn = () => {};
    task.zone.cancelTask(task);
  }
  if (thrown) throw thrown.error;
  return result;
}

/** Makes each call of `target[name]` that has a callback a macrotask of the calling zone. */
export function patchAsMacrotask(target: object, name: string, source: string): void {
  patchShared(target, name, (original) => {
    return function (this: unknown, ...args) {
      const index = callbackIndex(args);
      return index < 0 ? original.apply(this, args) : callAsMacrotask(source, original, this, args, index);
    };
  });
}

// A stream calls back in one tick for consecutive writes, if they have the very same callback.
const lastBound = new WeakMap<Callback, { zone: Zone; bound: Callback }>();

function bindToZone(callback: HostFunction, zone: Zone, source: string): Callback {
  const last = lastBound.get(callback);
  if (last?.zone === zone) return last.bound;
  function bound(this: unknown, ...args: unknown[]): unknown {
    // Where the zone was never left, its hooks have nothing to hear: every log line passes here.
    return context.zone === zone ? callback.apply(this, args) : zone.runGuarded(callback, this, args, source);
  }
  lastBound.set(callback, { zone, bound });
  lastBound.set(bound, { zone, bound });
  return bound;
}

/** Changes `args` so that its last function runs in the calling zone. */
export function bindLastCallback(args: unknown[], source: string): unknown[] {
  const index = callbackIndex(args);
  if (index >= 0) args[index] = bindToZone(args[index] as HostFunction, context.zone, source);
  return args;
}

/** Makes the callback of `target[name]` run in the calling zone. It is no task, as it may never be called. */
export function patchToKeepZone(target: object, name: string, source: string): void {
  patchShared(target, name, (original) => {
    return function (this: unknown, ...args) {
      return Reflect.apply(original, this, bindLastCallback(args, source));
    };
  });
}

/** `value`, or a copy in which the function at `path` runs in `zone`. What that throws is the host's to handle. */
function bindAt(value: unknown, [key, ...rest]: string[], zone: Zone): unknown {
  if (key === undefined) {
    if (typeof value !== 'function') return value;
    return function (this: unknown, ...args: unknown[]): unknown {
      return withZone(zone, () => value.apply(this, args));
    };
  }
  // A path may be a Buffer, which has a `filter` too.
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  const member = (value as Record<string, unknown>)[key];
  const bound = bindAt(member, rest, zone);
  return bound === member
    ? value
    : Object.setPrototypeOf({ ...value, [key]: bound }, Object.getPrototypeOf(value));
}

/** Makes the functions among the options of `target[name]` run in the calling zone. A path is like `onread.callback`. */
export function patchOptionsToKeepZone(target: object, name: string, paths: string[]): void {
  patchShared(target, name, (original) => {
    return function (this: unknown, ...args) {
      const { zone } = context;
      if (zone !== context.root)
        for (const path of paths) args = args.map((arg) => bindAt(arg, path.split('.'), zone));
      return original.apply(this, args);
    };
  });
}
