// Who listens on `process` for errors that no code has caught. A harness must not keep those from a test that does.
import { callerFiles } from '../../host/callers';
import { nodeHost } from '../../host/node';
import type { HostFunction } from '../../host/patch-table';
import { currentRejection } from '../../microtasks/rejections';
import { context } from '../../zone/context';
import type { Zone } from '../../zone/zone';
import type { Listener } from './listener-wrappers';

/** A listener for `uncaughtException` or `unhandledRejection`. */
export interface ErrorListener {
  /** The zone that added it last. */
  zone: Zone;
  /** The files on the stack when it was first added, innermost first. None if that was before Tickzone loaded. */
  readonly files: readonly string[];
}

const EVENTS: unknown[] = ['uncaughtException', 'unhandledRejection'];
const FRAMES = 8;
const known = new WeakMap<object, ErrorListener>();

function listenersOf(process: NodeJS.Process, event: unknown): object[] {
  return process.listeners(event as 'uncaughtException');
}

export function noteEarlyProcessListeners(process: NodeJS.Process): void {
  for (const event of EVENTS)
    for (const listener of listenersOf(process, event))
      known.set(listener, { zone: context.root, files: [] });
}

/** Call from `adder`, the running function that adds `given` to `process`. */
export function noteProcessListener(event: unknown, given: Listener, adder: HostFunction): void {
  if (!EVENTS.includes(event)) return;
  const listener = given.listener ?? given;
  // A test may take the runner's listeners off, and put them back.
  const files = known.get(listener)?.files ?? callerFiles(adder, FRAMES);
  known.set(listener, { zone: context.zone, files });
}

/** From `onHandleError`: who would hear of `error` if no zone took it, in order. */
export function listenersFor(error: unknown): ErrorListener[] {
  const process = nodeHost?.realProcess;
  if (!process) return [];
  // Node raises a rejection that nobody listens for as an exception.
  const isRejection = currentRejection(error) && process.listenerCount('unhandledRejection') > 0;
  const listeners = listenersOf(process, isRejection ? 'unhandledRejection' : 'uncaughtException');
  return listeners.flatMap((listener) => known.get(listener) ?? []);
}
