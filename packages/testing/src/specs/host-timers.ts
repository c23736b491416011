import type { Callback } from '@tickzone/core';
import { callingFile, isHostCode } from '../reports/frames';
import { sourceText } from '../reports/source-text';

const LOOKS_PER_CALLBACK = 20;

/** Tells the timers that the host's own code sets. Where Node shares our globals, its HTTP client's must outlive the test. */
export class HostTimers {
  /** By a callback's source text, how often in a row it was the user's. Reading the stack is too slow for a loop. */
  private readonly streaks = new Map<string, number>();

  /** Whether the host is making the call that schedules `callback`. */
  isBeingSetByHost(callback: Callback): boolean {
    const text = sourceText(callback);
    const streak = this.streaks.get(text) ?? 0;
    if (streak >= LOOKS_PER_CALLBACK) return false;
    const isHosts = isHostCode(callingFile());
    this.streaks.set(text, isHosts ? 0 : streak + 1);
    return isHosts;
  }
}
