import { setAfterOutermostTask, type Task } from '../zone/task';
import type { Zone } from '../zone/zone';
import { drainEngine, engineDrainWorks, throwStrayError } from './engine-drain';
import { announceSuspectedJob, engineJobs } from './engine-jobs';
import { lightJobs } from './light-jobs';
import { jobQueue, microtaskCounts, tickQueue, type Microtask, type MicrotaskQueue } from './microtask';
import { hasKnownRejections, reportKnownRejections } from './rejections';
import { trackEveryZoneWhile, tracksOnDemand } from './tracking';

/** Runs the tasks of `queue` that `accepts`, in order, until none is left or one `blocks`. */
function runQueue(
  queue: MicrotaskQueue,
  accepts: (task: Microtask) => boolean,
  blocks?: (zone: Zone) => boolean,
): 'blocked' | 'ran' | 'idle' {
  let outcome: 'ran' | 'idle' = 'idle';
  let skipped: Microtask | undefined;
  for (;;) {
    lightJobs.promoteAll();
    // A nested drain may have run the task that marks our place.
    const task: Microtask | undefined = skipped?.queue ? skipped.next : queue.first;
    if (!task) return outcome;
    if (task.engineOnly && blocks?.(task.zone)) return 'blocked';
    if (task.engineOnly || !accepts(task)) {
      skipped = task;
    } else {
      task.runEarly();
      outcome = 'ran';
    }
  }
}

const any = (): boolean => true;

/**
 * Runs every pending microtask now: through the engine where it can be drained, or else from the
 * zone's queue, which cannot resume a native `await`.
 *
 * Returns `false`, with later microtasks unrun, on reaching such an `await` in a zone that `blocks`. It throws what a
 * callback of an unpatched `process.nextTick` throws meanwhile.
 */
export function drainMicrotasks(blocks: (zone: Zone) => boolean): boolean {
  drainEngine();
  throwStrayError();
  lightJobs.promoteAll();
  while (tickQueue.first || jobQueue.first) {
    runQueue(tickQueue, any);
    const jobs = runQueue(jobQueue, any, blocks);
    if (jobs === 'blocked') return false;
    if (jobs === 'idle') break;
  }
  // The engine may hold a job that no hook announced, unless it can be drained from here.
  if (engineJobs.suspectedIn && !engineDrainWorks()) return !blocks(engineJobs.suspectedIn);
  if (!jobQueue.first) reportKnownRejections();
  return true;
}

/** Whether the code that is running now is known to be inside a microtask. Call it after a drain. */
export function insideMicrotask(): boolean {
  // A job that began before the promise hooks went on is not counted.
  return engineJobs.depth > 0 || microtaskCounts.running > 0 || (tracksOnDemand && !engineDrainWorks());
}

/**
 * While `isOn`, drains the zone's queue whenever the outermost task ends, as zone.js does, even with the caller's
 * code still on the stack. Tasks for which `isHeld` is true stay queued.
 */
export function drainAfterOutermostTask(isOn: () => boolean, isHeld: (task: Task) => boolean): void {
  const accepts = (task: Microtask): boolean => {
    if (isHeld(task)) return false;
    announceSuspectedJob();
    return true;
  };
  trackEveryZoneWhile(isOn);
  setAfterOutermostTask(() => {
    if (microtaskCounts.running > 0) return;
    if (!(jobQueue.first || lightJobs.first || hasKnownRejections()) || !isOn()) return;
    runQueue(jobQueue, accepts);
    if (!jobQueue.first && !engineJobs.suspectedIn) reportKnownRejections();
  });
}
