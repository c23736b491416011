import type { Task } from '@tickzone/core';
import { declarePlumbing } from '../clock/ownership';
import { sourceText } from '../reports/source-text';

/** Node's copy is one file. It has no mock agent, and no retries. */
const IN_NODE = 'node:internal/deps/undici';
/** What looks after sockets. Its timeouts share one timer, which has to outlive the test. */
const TRANSPORT = /[\\/]undici[\\/]lib[\\/](?:core|dispatcher|api|util)[\\/]/;
const EVENT_SOURCE = /[\\/]undici[\\/]lib[\\/]web[\\/]eventsource[\\/]/;

/** An `EventSource` waits before it connects again, and `close` leaves that timer. */
function isReconnection(frame: string, { callback }: Task): boolean {
  return EVENT_SOURCE.test(frame) || (frame.includes(IN_NODE) && sourceText(callback).includes('CONNECTING'));
}

export function plugInUndici(): void {
  declarePlumbing({ isFrame: isReconnection, deferral: true });
  declarePlumbing({ isFrame: (frame) => frame.includes(IN_NODE) || TRANSPORT.test(frame) });
}
