// A dependency's timers that outlive their test. Cancelling one would leave its scheduler waiting for it in every
// later test. So they run on real time, and keep the process alive only while some test may be waiting for them.
import { TimerTask, type Task, type ZoneSpec } from '@tickzone/core';
import { currentSetter, isTurn, type Setter } from './ownership';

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
    const isDropped = task instanceof TimerTask && !outlivesTest(task, currentSetter(task));
    return isDropped ? task : LEFT_RUNNING.onScheduleTask!(delegate, current, target, task);
  },
};

/** Whether a timer must not be cancelled, even where the test has asked for that. */
export function outlivesTest(task: Task, setter: Setter): boolean {
  return setter === 'upkeep' || (setter !== 'user' && isTurn(task));
}
