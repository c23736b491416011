import type { Callback } from '@tickzone/core';
import { STACK_BUDGET } from '../base/limits';

/** For which tasks to record where they were scheduled. */
export type StackMode = 'budget' | 'all' | 'none';

/**
 * Decides which tasks get an origin, because a capture costs many times what a timer does. The first
 * tasks all get one. After that only a task of a new kind does, so a late leak in a busy test is still named.
 */
export class OriginBudget {
  private first = STACK_BUDGET.firstTasks;
  private later = STACK_BUDGET.laterKinds;
  private delaysByName: Map<string, unknown[]> | undefined = undefined;
  /** Reading a name is slow, and loops pass one callback again and again. */
  private lastRefused: Callback | undefined = undefined;

  allows(mode: StackMode, callback?: Callback, delay?: unknown): boolean {
    if (mode !== 'budget') return mode === 'all';
    if (this.first > 0) return this.first-- > 0;
    if (this.later === 0 || callback === undefined || callback === this.lastRefused) return false;
    const { name } = callback;
    const delays = (this.delaysByName ??= new Map()).get(name) as unknown[] | undefined;
    if (delays === undefined) this.delaysByName.set(name, [delay]);
    else if (delays.length < STACK_BUDGET.delaysPerName && !delays.includes(delay)) delays.push(delay);
    else {
      this.lastRefused = callback;
      return false;
    }
    return this.later-- > 0;
  }
}
