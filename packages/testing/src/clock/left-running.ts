// The timers that a test has passed on to real time. Cancelling one would leave a dependency waiting for it in every later
// test. So they run on, and keep the process alive only while some test may be waiting for them.
import { host, TimerTask, type Zone, type ZoneSpec } from '@tickzone/core';
import { USER } from '../authors/author';
import { Origin } from '../reports/origin';
import { fateOf, lengthOf } from '../verdict/fate';
import { VirtualTimer } from './virtual-timer';

const timers = new Set<TimerTask>();
let runningTests = 0;

function applyRef(task: TimerTask): void {
  const handle = task.hostHandle as Partial<NodeJS.Timeout> | undefined;
  if (runningTests > 0) handle?.ref?.();
  else handle?.unref?.();
}

export function leaveRunning(task: TimerTask): void {
  timers.add(task);
  applyRef(task);
}

/** Call with 1 when a test begins, and with -1 when it ends. */
export function countRunningTests(change: 1 | -1): void {
  runningTests += change;
  for (const task of timers) {
    if (task.state === 'notScheduled') timers.delete(task);
    else applyRef(task);
  }
}

/** An animation library has one loop of frames for all its animations. So a loop that is left over goes on in `zone()`. */
export function moveFrameLoops(zone: () => Zone): void {
  for (const task of timers) {
    if (task.source !== 'requestAnimationFrame' || task.state !== 'scheduled') continue;
    const { claim } = host.moveTimer(task, zone());
    if (claim instanceof VirtualTimer) claim.firstAuthor = { ...USER, kind: 'dependency' };
  }
}

/** For the zone of a test that left timers running: so are the timers that those set. */
export const LEFT_RUNNING: ZoneSpec = {
  name: 'left running',
  onScheduleTask(delegate, _current, target, task) {
    const scheduled = delegate.scheduleTask(target, task);
    if (task instanceof TimerTask && task.hostHandle !== undefined) leaveRunning(task);
    return scheduled;
  },
  onInvokeTask(delegate, _current, target, task, applyThis, applyArgs) {
    if (task instanceof TimerTask && !task.kind.periodic) timers.delete(task);
    return delegate.invokeTask(target, task, applyThis, applyArgs);
  },
};

/** For a body that was given up on: if it resumes, its timers must not run beside later tests. */
export const ABANDONED: ZoneSpec = {
  ...LEFT_RUNNING,
  name: 'abandoned',
  onScheduleTask(delegate, current, target, task) {
    const isDropped = task instanceof TimerTask && endsWithItsTest(task);
    return isDropped ? task : LEFT_RUNNING.onScheduleTask!(delegate, current, target, task);
  },
};

/** For a real timer that is being set and that no test waits for: whether its fate is to be cancelled. */
export function endsWithItsTest(task: TimerTask): boolean {
  const author = new Origin(task).author.kind;
  return fateOf({ time: 'real', author, length: lengthOf(task), isBackground: true }).action === 'cancel';
}
