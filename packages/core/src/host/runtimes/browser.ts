import { originalOf } from '../patch-table';
import type { Runtime } from './runtime';

export function browserRuntime(): Runtime {
  // Browsers clamp nested timeouts to 4 ms, but not messages.
  const callbacks: (() => void)[] = [];
  const channel = new MessageChannel();
  channel.port1.onmessage = () => callbacks.shift()?.();
  const post = (callback: () => void): void => {
    callbacks.push(callback);
    channel.port2.postMessage(null);
  };
  return {
    timers: globalThis,
    performance: originalOf(globalThis, 'performance'),
    nextMacrotask(callback) {
      // The task that reports unhandled rejections is queued after the microtasks, and so behind a first message.
      post(() => post(callback));
    },
    reportsByEvents: true,
  };
}
