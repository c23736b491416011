import { nodeHost, type Builtins } from '../../host/node';
import { originalOf, type HostFunction } from '../../host/patch-table';
import { ZonePromise } from '../../microtasks/promise-constructor';
import { context, inRootZone, withZone } from '../../zone/context';
import type { Zone } from '../../zone/zone';
import { clearTimer, taskForHandle } from '../timers/handles';
import { startTimer } from '../timers/patch-timers';
import type { TimerKind } from '../timers/timer-task';

export type NodeTimerKinds = Record<'setTimeout' | 'setInterval' | 'setImmediate', TimerKind>;

interface TimerOptions {
  signal?: AbortSignal;
  ref?: boolean;
}

export interface PromisedTimers {
  setTimeout(delay?: unknown, value?: unknown, options?: unknown): Promise<unknown>;
  setImmediate(value?: unknown, options?: unknown): Promise<unknown>;
  setInterval(delay?: unknown, value?: unknown, options?: unknown): unknown;
}

/** Node's own `AbortError`. It exports no such class, but `events.on` throws one on the spot. */
function abortErrorFor(signal: AbortSignal): unknown {
  const events = nodeHost!.builtin('events');
  try {
    return events.on(new events(), 'never', { signal });
  } catch (error) {
    return error;
  }
}

function areValid(options: unknown): options is TimerOptions | undefined {
  if (options === undefined) return true;
  if (typeof options !== 'object' || options === null || Array.isArray(options)) return false;
  const { signal, ref } = options as Record<string, unknown>;
  const isSignal = typeof signal === 'object' && signal !== null && 'aborted' in signal;
  return (signal === undefined || isSignal) && (ref === undefined || typeof ref === 'boolean');
}

/** Node 20 coerces a delay that is no number. Later versions reject it before they look at the options. */
function coercesDelays(setTimeout: HostFunction): boolean {
  let reached = false;
  const options = {
    get signal(): AbortSignal {
      reached = true;
      return { aborted: true } as AbortSignal;
    },
  };
  inRootZone(() => (setTimeout('1', undefined, options) as Promise<unknown>).catch(() => {}));
  return reached;
}

/** Starts a timer in the current zone, which an abort clears. Returns a function that clears it too. */
function startAbortable(
  kind: TimerKind,
  delay: unknown,
  { signal, ref }: TimerOptions,
  onTime: () => void,
  onAbort: (error: unknown) => void,
): () => void {
  const settlePromise = (): void => {
    if (!kind.periodic) signal?.removeEventListener('abort', abort);
    onTime();
  };
  const stop = (): void => {
    signal?.removeEventListener('abort', abort);
    clearTimer(task);
  };
  const abort = (): void => {
    stop();
    withZone(task.zone, () => onAbort(abortErrorFor(signal!)));
  };
  const handle = startTimer(kind, settlePromise, delay, []) as NodeJS.Timeout;
  const task = taskForHandle(handle, kind.byId)!;
  if (ref === false) handle.unref();
  // Unlike a plain listener, this one is deaf to `stopImmediatePropagation`.
  if (signal) inRootZone(() => nodeHost!.builtin('events').addAbortListener(signal, abort));
  return stop;
}

function once(kind: TimerKind, delay: unknown, value: unknown, options: TimerOptions = {}): Promise<unknown> {
  const { signal } = options;
  if (signal?.aborted) return ZonePromise.reject(abortErrorFor(signal));
  const timed = new ZonePromise((resolve, reject) => {
    startAbortable(kind, delay, options, () => resolve(value), reject);
  });
  // Node takes its listener off the signal in a `finally` between two more promises. This takes as many microtasks.
  return signal
    ? timed
        .then()
        .finally(() => {})
        .then()
    : timed;
}

async function* repeatedly(
  zone: Zone,
  kind: TimerKind,
  delay: unknown,
  value: unknown,
  options: TimerOptions = {},
): AsyncGenerator<unknown> {
  const { signal } = options;
  if (signal?.aborted) throw abortErrorFor(signal);
  let owed = 0;
  let wake: ((outcome?: Promise<void>) => void) | undefined;
  const countBeat = (): void => {
    owed++;
    wake?.();
    wake = undefined;
  };
  const abort = (error: unknown): void => wake?.(ZonePromise.reject(error));
  const stop = withZone(zone, () => startAbortable(kind, delay, options, countBeat, abort));
  try {
    while (!signal?.aborted) {
      if (owed === 0) await new ZonePromise<void>((resolve) => (wake = resolve));
      for (; owed > 0; owed--) yield value;
    }
    throw abortErrorFor(signal);
  } finally {
    stop();
  }
}

/** The functions of `node:timers/promises` over timer tasks. Bad arguments go to Node's, for its own errors. */
export function promisedTimers(kinds: NodeTimerKinds, module: Builtins['timers/promises']): PromisedTimers {
  const setTimeout = originalOf(module, 'setTimeout') as HostFunction;
  const setImmediate = originalOf(module, 'setImmediate') as HostFunction;
  const setInterval = originalOf(module, 'setInterval') as HostFunction;
  const isDelay = (delay: unknown): boolean =>
    delay === undefined || typeof delay === 'number' || coercesDelays(setTimeout);

  return {
    setTimeout: (delay, value, options) =>
      isDelay(delay) && areValid(options)
        ? once(kinds.setTimeout, delay, value, options)
        : ZonePromise.resolve(setTimeout(delay, value, options)),
    setImmediate: (value, options) =>
      areValid(options)
        ? once(kinds.setImmediate, undefined, value, options)
        : ZonePromise.resolve(setImmediate(value, options)),
    setInterval: (delay, value, options) =>
      isDelay(delay) && areValid(options)
        ? repeatedly(context.zone, kinds.setInterval, delay, value, options)
        : setInterval(delay, value, options),
  };
}
