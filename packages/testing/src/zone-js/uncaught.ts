// How zone.js shows the errors of promises and microtasks.
import { Zone, type Rejection } from '@tickzone/core';
import { describeValue } from '../reports/misuse';

/** The property of `Zone` that silences `logUncaught`. */
export const SILENCE_KEY = Zone.__symbol__('ignoreConsoleErrorUncaughtError');

function textOf(reason: unknown): string {
  if (!reason) return Object.prototype.toString.call(reason);
  const { toString, constructor, stack } = reason as Error;
  const hasOwnText = typeof toString === 'function' && toString !== Object.prototype.toString;
  const text = hasOwnText ? String(reason) : `${constructor?.name ?? ''}: ${describeValue(reason)}`;
  return stack ? `${text}\n${stack}` : text;
}

const wrappers = new WeakSet<object>();

/** The error that a drain throws for an unhandled rejection. */
export function wrapAsZoneJsDoes({ reason, promise, zone }: Rejection): Error {
  if (wrappers.has(reason as object)) return reason as Error;
  const error = new Error(`Uncaught (in promise): ${textOf(reason)}`);
  wrappers.add(error);
  // zone.js often throws the reason itself, so suites match on its class.
  if (reason instanceof Error) {
    Object.defineProperty(error, 'name', { value: 'Error', configurable: true, writable: true });
    Object.setPrototypeOf(error, Object.getPrototypeOf(reason) as object);
  }
  // Without `toJSON`, Vitest would print all that the zone leads to.
  Object.defineProperties(error, { zone: { value: zone }, toJSON: { value: () => ({ ...error }) } });
  return Object.assign(error, { rejection: reason, promise });
}

/** On real time zone.js logs such an error, and lets the test go on. */
export function logUncaught(reason: unknown, zone: Zone): void {
  if (Reflect.get(Zone, SILENCE_KEY)) return;
  const message = reason instanceof Error ? reason.message : reason;
  console.error('Unhandled Promise rejection:', message, '; Zone:', zone.name, '; Value:', reason);
}

/** zone.js treats what a `queueMicrotask` callback throws as it does a rejection. Returns whether `error` is that. */
export function takeMicrotaskError(error: unknown): boolean {
  if (Zone.currentTask?.source !== 'queueMicrotask') return false;
  logUncaught(error, Zone.current);
  return true;
}
