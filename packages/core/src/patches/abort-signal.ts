import { nodeHost } from '../host/node';
import { onUninstall, patchMethod, type HostFunction } from '../host/patch-table';
import { patchShared } from '../host/shared';
import { context, inRootZone } from '../zone/context';
import { handleFor } from './timers/handles';
import { timerKind } from './timers/patch-timers';
import { TimerTask, type TimerKind } from './timers/timer-task';

const MAX_NODE_DELAY = 2 ** 32 - 1;
/** Real timers that have yet to fire. They are cancelled when a Jest file ends, or they would keep its sandbox alive. */
const onHost = new Set<TimerTask>();

function timeoutMessage(signalClass: typeof AbortSignal): string {
  if (!nodeHost) return 'signal timed out';
  const isNodes = Symbol.for('nodejs.util.inspect.custom') in signalClass.prototype;
  return isNodes ? 'The operation was aborted due to timeout' : 'The operation timed out.';
}

function startTimeout(kind: TimerKind, delay: number, abort: () => void): void {
  const abortSignal = (): void => {
    onHost.delete(task);
    abort();
  };
  // `weak` tells a spec that nothing waits for this timer.
  const task = new TimerTask(kind, abortSignal, { isPeriodic: false, delay, weak: true, extraArgs: [] });
  const handle = handleFor(context.zone.scheduleTask(task));
  (handle as { unref?(): void }).unref?.();
  if (task.hostHandle !== undefined) onHost.add(task);
}

/** Makes `AbortSignal.timeout` a timer task of the calling zone. It needs the host's `setTimeout`, unpatched. */
export function patchAbortSignalTimeout(): void {
  const timeouts = timerKind(globalThis, 'setTimeout');
  if (!timeouts || typeof AbortSignal !== 'function') return;
  const kind = { ...timeouts, source: 'AbortSignal.timeout' };
  const [Signal, Controller] = [AbortSignal, AbortController];

  const patch = (timeout: HostFunction): HostFunction => {
    return function (this: unknown, ...args) {
      if (context.zone === context.root) return timeout.apply(this, args);
      const [delay] = args as [number];
      // The host throws its own error for a delay that it will not coerce.
      if (!Number.isInteger(delay) || delay < 0 || delay > MAX_NODE_DELAY)
        inRootZone(() => timeout.apply(this, args));
      const controller = new Controller();
      startTimeout(kind, Math.trunc(Number(delay)), () => {
        controller.abort(new DOMException(timeoutMessage(Signal), 'TimeoutError'));
      });
      return controller.signal;
    };
  };
  (nodeHost ? patchShared : patchMethod)(Signal, 'timeout', patch);
  onUninstall(() => onHost.forEach((task) => task.cancelFn!(task)));
}
