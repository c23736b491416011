import { originalOf } from '../patch-table';
import type { Runtime } from './runtime';

export function browserRuntime(): Runtime {
  // Browsers clamp nested timeouts to 4 ms, but not messages. The task that reports unhandled rejections is queued
  // after the microtasks, behind any message, so each callback waits for one round trip after the last.
  const callbacks: (() => void)[] = [];
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = () => port2.postMessage(null);
  port1.onmessage = () => {
    const callback = callbacks.shift()!;
    if (callbacks.length > 0) port1.postMessage(null);
    callback();
  };
  return {
    timers: globalThis,
    performance: originalOf(globalThis, 'performance'),
    nextMacrotask(callback) {
      if (callbacks.push(callback) === 1) port1.postMessage(null);
    },
    reportsByEvents: true,
  };
}
