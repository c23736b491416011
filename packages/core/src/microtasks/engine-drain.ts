import { repairAsyncStack } from '../host/async-stack';
import { runtime } from '../host/runtimes/current';
import { context, inRootZone } from '../zone/context';
import { hostTime } from '../zone/host-time';
import { drainInRootZone } from './async-context';
import { queueEngineJob } from './intrinsics';

let depth = 0;
/** What callbacks of an unpatched `process.nextTick` have thrown out of a drain. */
const strayErrors: unknown[] = [];
/** Callbacks of `beforeEventLoop` that came due inside a drain. They wait until it ends, as its caller is on the stack. */
const overtaken: (() => void)[] = [];

/** Throws what a callback of an unpatched `process.nextTick` threw during a drain, if nobody has been given it yet. */
export function throwStrayError(): void {
  if (strayErrors.length > 0) throw strayErrors.shift();
}

function drainPastErrors(): void {
  for (;;) {
    try {
      return runtime.drain!();
    } catch (error) {
      if (!repairAsyncStack(error)) throw error;
      strayErrors.push(error);
      hostTime.nextMacrotask(throwStrayError);
    }
  }
}

/** Runs the engine's queues until they are empty, where the host allows it. */
export function drainEngine(): void {
  if (!runtime.drain) return;
  const { task } = context;
  context.task = null;
  depth++;
  try {
    drainInRootZone(drainPastErrors);
  } finally {
    depth--;
    context.task = task;
    if (depth === 0 && overtaken.length > 0) overtaken.splice(0).forEach(beforeEventLoop);
  }
}

/** Whether the code that is running now was called by `drainEngine`. */
export function isDrainingEngine(): boolean {
  return depth > 0;
}

/** Probes whether `drainEngine` runs microtasks from here. It drains as it does so. */
export function engineDrainWorks(): boolean {
  let ran = false;
  queueEngineJob(() => (ran = true));
  drainEngine();
  return ran;
}

/** Calls back outside any microtask, with the engine drained, and if it can before the event loop runs a timer. */
export function beforeEventLoop(callback: () => void): void {
  const { nextTick } = runtime;
  if (!nextTick) return hostTime.nextMacrotask(callback);
  const attempt = (): void => {
    if (isDrainingEngine()) overtaken.push(callback);
    else if (engineDrainWorks()) callback();
    else hostTime.nextMacrotask(callback);
  };
  inRootZone(() => nextTick(attempt));
}
