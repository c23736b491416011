// A plain `beforeEach` runs on real time, also before a body in `fakeAsync`. No advance runs its timers, so a test that
// advances past one and sees nothing happen has proved nothing.
import type { TimerTask } from '@tickzone/core';
import { isShort } from '../authors/author';
import type { Goal } from '../clock/goals';
import type { VirtualClock } from '../clock/virtual-clock';
import { isBackground } from '../clock/zone-keys';
import { isAllowed } from '../reports/allowed-leaks';
import { passedHookTimerWarning } from '../reports/messages';
import type { Origin } from '../reports/origin';
import { isNewInFile, warn } from '../reports/warnings';
import type { Settings } from '../settings/policy';

/** The latest deadline at which the advance would run a timer. */
function reachOf({ end, stopsAt }: Goal, clock: VirtualClock): number {
  if (stopsAt === 'deadlines') return clock.next()?.due ?? Infinity;
  return stopsAt === 'last deadline' ? Infinity : (end ?? Infinity);
}

/** Whether a test may count on its advances to run the timer. A library's scheduler, and what is meant to idle, it does not. */
function isCountedOn(task: TimerTask, origin: Origin, { allowLeaks }: Settings): boolean {
  const { kind } = origin.author;
  if (kind === 'plumbing' || task.data.weak || isBackground(task.zone)) return false;
  if (kind === 'dependency' && (!task.keepsAlive || isShort(task))) return false;
  return !isAllowed(origin, task.data.delay, allowLeaks);
}

/** Call before an advance by hand. It warns once in a file for each line that set one of `timers`. */
export function warnOfHookTimers(
  timers: Map<TimerTask, Origin | undefined>,
  goal: Goal,
  { clock, settings }: { clock: VirtualClock; settings: Settings },
): void {
  const reach = reachOf(goal, clock);
  for (const [task, origin] of timers) {
    const delay = Number(task.data.delay) || 0;
    if (!origin || delay > reach) continue;
    timers.set(task, undefined);
    if (!task.isPending || !isCountedOn(task, origin, settings)) continue;
    const work = {
      source: task.source,
      callback: task.callback,
      delay,
      periodic: task.data.isPeriodic,
      origin,
    };
    if (isNewInFile(`hook ${origin.blame.join()}`)) warn(passedHookTimerWarning(work));
  }
}
