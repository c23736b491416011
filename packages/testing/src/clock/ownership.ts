// Whose timer it is. A timer is the test's unless a runner or a library has declared it here as plumbing. The answer
// comes from a look of its own at the stack, so it depends on neither the option `stacks` nor the stack budget.
import { TimerTask, type Callback, type Task } from '@tickzone/core';
import {
  callingFiles,
  currentGoBetweens,
  isLibrary,
  knowsOwnFrames,
  type FrameTest,
} from '../reports/frames';
import type { Origin } from '../reports/origin';
import { sourceText } from '../reports/source-text';
import type { VirtualTimer } from './virtual-timer';

/** Timers that the host, or a library that stands in for it, sets for itself. */
export interface Plumbing {
  /** Whether `task` is one, given a frame that set it, or that frame's file. A package's name alone does not tell. */
  isFrame(frame: string, task: Task): boolean;
  /** It only puts work off, which the test may wait for, so it goes on the clock. Other plumbing keeps real time. */
  readonly deferral?: boolean;
}

/** `upkeep` and `deferral` are plumbing. What a `dependency` sets is the test's, but the next test may need it too. */
export type Setter = 'upkeep' | 'deferral' | 'dependency' | 'user';

const declared: Plumbing[] = [];

export function declarePlumbing(plumbing: Plumbing): void {
  declared.push(plumbing);
}

function setterAmong(frames: string[], isGoBetween: FrameTest, task: Task): Setter {
  for (const frame of frames) {
    const plumbing = declared.find((each) => each.isFrame(frame, task));
    if (plumbing) return plumbing.deferral ? 'deferral' : 'upkeep';
    if (!isGoBetween(frame)) return isLibrary(frame) ? 'dependency' : 'user';
  }
  return 'user';
}

/** Who is setting `task` now. */
export function currentSetter(task: Task): Setter {
  return setterAmong(callingFiles(), currentGoBetweens(), task);
}

/** Who set `task`, given its own origin. */
export function setterAt(origin: Origin, task: Task): Setter {
  return knowsOwnFrames() ? setterAmong(origin.calls, origin.isGoBetween, task) : 'user';
}

export function isPlumbing(setter: Setter | undefined): boolean {
  return setter === 'upkeep' || setter === 'deferral';
}

/** Whether a timer on the clock is plumbing. */
export function isUpkeep(timer: VirtualTimer): boolean {
  return isPlumbing(timer.setter);
}

/** Whether the timer only asks for a turn: an immediate, a frame, an idle callback, or a timeout of 1 ms or less. */
export function isTurn(task: Task): task is TimerTask {
  return task instanceof TimerTask && !task.kind.periodic && !(task.data.delay! > 1);
}

const LOOKS_PER_CALLBACK = 50;

/** `currentSetter` for a clock, where a look for each round of a loop would cost many times what the loop does. */
export class SetterWatch {
  /** By a callback's name and code, how often in a row the user set it. A wrong guess of that hides no leak. */
  private readonly streaks = new Map<string, number>();
  private lastOfUser: Callback | undefined = undefined;
  private lastTextOfUser: string | undefined = undefined;

  setterOf(task: Task): Setter {
    const { callback } = task;
    if (callback === this.lastOfUser) return 'user';
    const text = sourceText(callback);
    // A loop that makes a closure for each round, as `await sleep(1)` does.
    if (text === this.lastTextOfUser) return 'user';
    const key = text.endsWith('[native code] }') ? String(callback.name) : text;
    const streak = this.streaks.get(key) ?? 0;
    if (streak >= LOOKS_PER_CALLBACK) {
      this.lastOfUser = callback;
      if (key === text) this.lastTextOfUser = text;
      return 'user';
    }
    const setter = currentSetter(task);
    this.streaks.set(key, setter === 'user' ? streak + 1 : 0);
    return setter;
  }
}
