// The only use of `process._tickCallback`, Node's private way to run its `nextTick` and microtask
// queues on the spot (DEP0134). Inside a microtask it runs no microtask, silently.
import { queueEngineJob } from '../promise/intrinsics';
import { context, inRootZone } from '../zone/context';
import { keepingStores } from './async-context';
import { nodeHost } from './node';
import { realTime } from './real-time';

const process = nodeHost?.process as { _tickCallback?: () => void } | undefined;
// Under --pending-deprecation Node wraps the function in one that warns.
const warns = process?._tickCallback?.name === 'deprecated';
let depth = 0;

function callQuietly(tickCallback: () => void): void {
  const flags = nodeHost!.realProcess as { noDeprecation?: boolean };
  if (flags.noDeprecation) return tickCallback();
  flags.noDeprecation = true;
  try {
    tickCallback();
  } finally {
    flags.noDeprecation = false;
  }
}

/** Runs the engine's queues until they are empty, where the host allows it. */
export function drainEngine(): void {
  const tickCallback = process?._tickCallback;
  if (typeof tickCallback !== 'function') return;
  const drain = warns ? () => callQuietly(tickCallback) : tickCallback;
  const { zone, task } = context;
  // Jobs that belong to no zone must not inherit the caller's.
  context.zone = context.root;
  context.task = null;
  depth++;
  try {
    keepingStores(drain);
  } finally {
    depth--;
    context.zone = zone;
    context.task = task;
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
  if (!nodeHost) return realTime.nextMacrotask(callback);
  // Someone else's drain may get to the tick first, with their code still on the stack.
  const attempt = (): void =>
    !isDrainingEngine() && engineDrainWorks() ? callback() : realTime.nextMacrotask(callback);
  inRootZone(() => nodeHost!.realProcess.nextTick(attempt));
}
