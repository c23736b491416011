import { originalOf, patchMethod, type HostFunction } from '../../host/patch-table';
import { context, inRootZone } from '../../zone/context';
import type { Callback } from '../../zone/types';
import { clearTimer, handleFor, taskForHandle } from './handles';
import { TimerTask, type TimerKind } from './timer-task';

const timeoutsById = new Map<number, TimerTask>();
const NO_ARGS: unknown[] = [];

const TIMER_APIS = {
  setTimeout: { clear: 'clearTimeout', delayed: true, byId: timeoutsById },
  setInterval: { clear: 'clearInterval', delayed: true, byId: timeoutsById },
  setImmediate: { clear: 'clearImmediate', delayed: false, byId: new Map<number, TimerTask>() },
  requestAnimationFrame: {
    clear: 'cancelAnimationFrame',
    delayed: false,
    byId: new Map<number, TimerTask>(),
  },
  requestIdleCallback: { clear: 'cancelIdleCallback', delayed: false, byId: new Map<number, TimerTask>() },
};

let onRootTimer: ((task: TimerTask) => void) | undefined;

/** A timer of the root zone usually goes straight to the host. While there is a `listener`, it is a task, and that hears of it. */
export function watchRootTimers(listener: typeof onRootTimer): void {
  onRootTimer = listener;
}

export type TimerName = keyof typeof TIMER_APIS;

/** Describes the pair of functions on `target`, as they are before the patch. */
export function timerKind(target: object, source: TimerName): TimerKind | undefined {
  const { clear: clearName, delayed, byId } = TIMER_APIS[source];
  const functions = target as Record<string, HostFunction | undefined>;
  const set = originalOf(functions, source);
  const clear = originalOf(functions, clearName);
  if (typeof set !== 'function' || typeof clear !== 'function') return undefined;

  let objectHandles: boolean | undefined;
  const hasObjectHandles = (): boolean => {
    // Asked of the function itself, because Vitest's jsdom has a window with Node's timers on it.
    if (objectHandles !== undefined) return objectHandles;
    const handle = inRootZone(() => set.call(globalThis, () => {}));
    clear.call(globalThis, handle);
    return (objectHandles = typeof handle === 'object');
  };
  const warnOf = (delay: unknown): void => {
    if (delayed)
      inRootZone(() =>
        clear.call(
          globalThis,
          set.call(globalThis, () => {}, delay),
        ),
      );
  };
  return { source, periodic: source === 'setInterval', delayed, set, clear, byId, hasObjectHandles, warnOf };
}

/** Schedules a timer in the current zone and returns its handle. */
export function startTimer(
  kind: TimerKind,
  callback: Callback,
  delay: unknown,
  extraArgs: unknown[],
): unknown {
  // The task's delay is 0 for this one, of which Node would not warn.
  if (Number.isNaN(delay)) kind.warnOf(delay);
  const data = {
    isPeriodic: kind.periodic,
    delay: (kind.delayed ? delay || 0 : undefined) as number | undefined,
    handle: undefined,
    extraArgs: extraArgs.length === 0 ? NO_ARGS : extraArgs,
  };
  const task = context.zone.scheduleTask(new TimerTask(kind, callback, data));
  if (TimerTask.afterSet.task === task) TimerTask.afterSet.step!(task);
  const handle = handleFor(task);
  if (task.zone === context.root) onRootTimer?.(task);
  return handle;
}

/** Makes the timers that `target[name]` sets tasks of the calling zone. Returns the pair that it patched. */
export function patchTimer(target: object, name: TimerName): TimerKind | undefined {
  const kind = timerKind(target, name);
  if (!kind) return undefined;

  patchMethod(target, name, (set) => {
    return function (this: unknown, ...args) {
      const callback = args[0];
      if ((context.zone === context.root && !onRootTimer) || typeof callback !== 'function')
        return set.apply(this, args);
      const ownArgs = kind.delayed ? 2 : 1;
      return startTimer(kind, callback, args[1], args.length > ownArgs ? args.slice(ownArgs) : NO_ARGS);
    };
  });
  patchMethod(target, TIMER_APIS[name].clear, (clear) => {
    return function (this: unknown, ...args) {
      const task = taskForHandle(args[0], kind.byId);
      if (!task) return clear.apply(this, args);
      if (task.kind.byId === kind.byId) clearTimer(task);
      return undefined;
    };
  });
  return kind;
}
