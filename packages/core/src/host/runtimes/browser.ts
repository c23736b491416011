import { originalOf } from '../patch-table';
import type { Runtime } from './runtime';

export function browserRuntime(): Runtime {
  // Browsers clamp nested timeouts to 4 ms, but not messages.
  const callbacks: (() => void)[] = [];
  const channel = new MessageChannel();
  channel.port1.onmessage = () => callbacks.shift()?.();
  return {
    timers: globalThis,
    performance: originalOf(globalThis, 'performance'),
    nextMacrotask(callback) {
      callbacks.push(callback);
      channel.port2.postMessage(null);
    },
  };
}
